package chain

import (
	"errors"
	"slices"
	"testing"
)

func TestJoin(t *testing.T) {
	for _, c := range []struct {
		name     string
		directed bool
		edges    [][2]int
		want     error // of the last edge
	}{
		{"path", false, [][2]int{{0, 1}, {3, 2}, {2, 1}}, nil},
		{"repeat", false, [][2]int{{0, 1}, {1, 0}}, nil},
		{"whole tour", false, [][2]int{{0, 1}, {2, 3}, {1, 2}, {0, 3}}, nil},
		{"whole directed tour", true, [][2]int{{0, 1}, {2, 3}, {1, 2}, {3, 0}}, nil},
		{"unknown", false, [][2]int{{0, 4}}, errUnknown},
		{"negative", false, [][2]int{{-1, 0}}, errUnknown},
		{"loop", false, [][2]int{{2, 2}}, errLoop},
		{"branch", false, [][2]int{{0, 1}, {0, 2}, {3, 0}}, errBranch},
		{"two ways out", true, [][2]int{{0, 1}, {0, 2}}, errBranch},
		{"two ways in", true, [][2]int{{1, 0}, {2, 0}}, errBranch},
		{"short cycle", false, [][2]int{{0, 1}, {2, 1}, {0, 2}}, errCycle},
		{"there and back", true, [][2]int{{0, 1}, {1, 0}}, errCycle},
	} {
		chains := New(4, c.directed)
		var err error
		for _, edge := range c.edges {
			if err != nil {
				t.Fatalf("%s: refused too early: %v", c.name, err)
			}
			if err = chains.Join(edge[0], edge[1]); err == nil && !chains.Has(edge[0], edge[1]) {
				t.Errorf("%s: %v was not joined", c.name, edge)
			}
		}
		if !errors.Is(err, c.want) {
			t.Errorf("%s: %v, want %v", c.name, err, c.want)
		}
	}
}

func TestWalk(t *testing.T) {
	for _, directed := range []bool{false, true} {
		chains := New(5, directed)
		if err := errors.Join(chains.Join(1, 3), chains.Join(0, 1), chains.Join(3, 2)); err != nil {
			t.Fatal(err)
		}
		var walk []int32
		for previous, node := int32(4), int32(0); node != None; previous, node = node, chains.Next(previous, node) {
			walk = append(walk, node)
		}
		if !slices.Equal(walk, []int32{0, 1, 3, 2}) {
			t.Errorf("directed %v: walked %v", directed, walk)
		}
		for node, want := range []bool{true, false, !directed, false, true} {
			if chains.CanEnter(node) != want {
				t.Errorf("directed %v: CanEnter(%d) is not %v", directed, node, want)
			}
		}
	}
}
