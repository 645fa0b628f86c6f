package main

import "testing"

func TestShrinkKeepsMemoryAndOtherSections(t *testing.T) {
	const (
		head   = "\x00asm\x01\x00\x00\x00" + "\x05\x03\x01\x00\x01"
		tail   = "\x00\x02\x01a"
		split  = "\x0b\x0e\x02" + "\x00\x41\x06\x0b\x01z" + "\x00\x41\x01\x0b\x02xy"
		joined = "\x0b\x0d\x01" + "\x00\x41\x00\x0b\x07\x00xy\x00\x00\x00z"
	)
	if got, err := shrink([]byte(head + split + tail)); string(got) != head+joined+tail {
		t.Errorf("got %q, %v", got, err)
	}
	for _, other := range []string{head + split[:9], head + "\x0b\x04\x01\x01\x01z"} {
		if _, err := shrink([]byte(other)); err == nil {
			t.Errorf("%q was accepted", other)
		}
	}
}
