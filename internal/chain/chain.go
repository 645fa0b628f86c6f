// Package chain joins edges into paths, and refuses those that no tour could hold.
package chain

import "errors"

// None marks a free side of a node.
const None = -1

// Reasons why an edge cannot be joined. Each completes "the edge …".
var (
	errUnknown = errors.New("names a city that does not exist")
	errLoop    = errors.New("joins a city to itself")
	errBranch  = errors.New("meets too many other fixed edges at one city")
	errCycle   = errors.New("closes a loop that leaves cities out")
)

// Chains is a set of disjoint paths that may finally close into one tour.
type Chains struct {
	// Links holds each node's joined neighbours, or None. If directed, [0] is
	// the successor and [1] the predecessor. If not, [0] is filled first.
	Links [][2]int32

	directed bool
	far      []int32 // for a path's end, its other end
	edges    int
}

// New returns n nodes with no edges.
func New(n int, directed bool) *Chains {
	c := &Chains{Links: make([][2]int32, n), far: make([]int32, n), directed: directed}
	for i := range n {
		c.Links[i], c.far[i] = [2]int32{None, None}, int32(i)
	}
	return c
}

// Has reports whether the edge from a to b is joined.
func (c *Chains) Has(a, b int) bool {
	return c.Links[a][0] == int32(b) || !c.directed && c.Links[a][1] == int32(b)
}

// Join adds the edge from a to b. Adding an edge again does nothing.
func (c *Chains) Join(a, b int) error {
	n := len(c.Links)
	switch {
	case a < 0 || b < 0 || a >= n || b >= n:
		return errUnknown
	case a == b:
		return errLoop
	case c.Has(a, b):
		return nil
	}
	sideA, sideB := 0, 1
	if !c.directed {
		sideA, sideB = c.freeSide(a), c.freeSide(b)
	}
	switch {
	case c.Links[a][sideA] != None || c.Links[b][sideB] != None:
		return errBranch
	case c.far[a] == int32(b) && c.edges < n-1:
		return errCycle
	}
	c.Links[a][sideA], c.Links[b][sideB] = int32(b), int32(a)
	farA, farB := c.far[a], c.far[b]
	c.far[farA], c.far[farB] = farB, farA
	c.edges++
	return nil
}

func (c *Chains) freeSide(node int) int {
	if c.Links[node][0] == None {
		return 0
	}
	return 1
}

// CanEnter reports whether a walk may arrive at node over an edge that is not joined.
func (c *Chains) CanEnter(node int) bool { return c.Links[node][1] == None }

// Next returns where a walk that came to node from previous (or None) must go on to, or None.
func (c *Chains) Next(previous, node int32) int32 {
	links := c.Links[node]
	if c.directed || links[0] != previous {
		return links[0]
	}
	return links[1]
}
