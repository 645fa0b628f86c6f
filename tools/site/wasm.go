package main

import (
	"encoding/binary"
	"errors"
)

// From the WebAssembly specification's binary format.
const (
	wasmHeader  = 8
	dataSection = 11
	i32Const    = 0x41
	endOfCode   = 0x0b
)

var errLayout = errors.New("the module's layout is not the one that Go's linker writes")

// shrink strips a module's initial memory and rewrites it as one segment. Go's linker cuts it
// at each run of zeros, into some 100,000 segments whose headers compress far
// worse than the zeros would: joined, the download is about 8% smaller.
func shrink(module []byte) ([]byte, error) {
	c := cursor{rest: module}
	out := append([]byte(nil), c.take(wasmHeader)...)
	for len(c.rest) > 0 && !c.failed {
		id := c.take(1)[0]
		section := c.take(c.number())
		if id == dataSection {
			var err error
			if section, err = joinSegments(section); err != nil {
				return nil, err
			}
		}
		out = append(binary.AppendUvarint(append(out, id), uint64(len(section))), section...)
	}
	if c.failed {
		return nil, errLayout
	}
	return out, nil
}

func joinSegments(section []byte) ([]byte, error) {
	c := cursor{rest: section}
	var memory []byte
	for range c.number() {
		c.expect(0, i32Const) // an active segment, at a constant address
		at := c.number()
		c.expect(endOfCode)
		content := c.take(c.number())
		if c.failed {
			return nil, errLayout
		}
		memory = append(memory, make([]byte, max(0, at+len(content)-len(memory)))...)
		copy(memory[at:], content)
	}
	stripTracebacks(memory)
	oneAtZero := []byte{1, 0, i32Const, 0, endOfCode}
	return append(binary.AppendUvarint(oneAtZero, uint64(len(memory))), memory...), nil
}

type cursor struct {
	rest   []byte
	failed bool
}

func (c *cursor) take(n int) []byte {
	if n > len(c.rest) {
		c.failed = true
		return []byte{0}
	}
	taken := c.rest[:n]
	c.rest = c.rest[n:]
	return taken
}

// number reads a LEB128 number that is not negative.
func (c *cursor) number() int {
	n, size := binary.Uvarint(c.rest)
	c.failed = c.failed || size <= 0
	c.take(max(size, 0))
	return int(n)
}

func (c *cursor) expect(bytes ...byte) {
	c.failed = string(c.take(len(bytes))) != string(bytes) || c.failed
}
