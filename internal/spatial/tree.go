// Package spatial finds near points with a k-d tree (Bentley, "K-d Trees for
// Semidynamic Point Sets").
//
// Every answer is fixed by the points and their order alone, ties included.
package spatial

// A Point has three coordinates. In the plane the last is 0.
type Point = [3]float64

// A Norm says how far apart two points are.
type Norm int

// The norms.
const (
	Euclidean Norm = iota
	Manhattan
	Maximum
)

// leafSize is the most points in a leaf.
const leafSize = 10

// A Tree indexes points by their place in the slice that it was built from.
// Queries are safe for concurrent use, and Remove is not.
type Tree struct {
	norm    Norm
	entries []entry // in tree order
	slot    []int32 // of each point in entries
	nodes   []node  // a complete binary tree whose root is nodes[1]
}

type entry struct {
	at      Point
	id      int32
	removed bool
}

type node struct {
	low, high  Point // the tight bounds of its points
	start, end int32 // its entries
	present    int32 // how many of them have not been removed
}

// New returns the tree of n > 0 points.
func New(n int, point func(i int) Point, norm Norm) *Tree {
	leaves := 1
	for leaves*leafSize < n {
		leaves *= 2
	}
	t := &Tree{norm: norm, entries: make([]entry, n), slot: make([]int32, n), nodes: make([]node, 2*leaves)}
	for i := range t.entries {
		t.entries[i] = entry{at: point(i), id: int32(i)}
	}
	t.build(1, 0, n)
	for slot := range t.entries {
		t.slot[t.entries[slot].id] = int32(slot)
	}
	return t
}

// Order returns the points in an order in which near ones mostly stand
// together. Queries made in this order find the tree in the processor's cache.
func (t *Tree) Order() []int32 {
	order := make([]int32, len(t.entries))
	for slot := range order {
		order[slot] = t.entries[slot].id
	}
	return order
}

// Remove hides point i from later queries. They may still start from it.
func (t *Tree) Remove(i int32) {
	e := &t.entries[t.slot[i]]
	if e.removed {
		return
	}
	e.removed = true
	for at := t.leafOf(t.slot[i]); at > 0; at /= 2 {
		t.nodes[at].present--
	}
}

func (t *Tree) isLeaf(at int) bool { return 2*at >= len(t.nodes) }

func (t *Tree) leafOf(slot int32) int {
	at, start, end := 1, int32(0), int32(len(t.entries))
	for !t.isLeaf(at) {
		if middle := (start + end) / 2; slot < middle {
			at, end = 2*at, middle
		} else {
			at, start = 2*at+1, middle
		}
	}
	return at
}

// build halves the points by count, so duplicates cannot unbalance the tree.
func (t *Tree) build(at, start, end int) {
	entries := t.entries[start:end]
	low, high := entries[0].at, entries[0].at
	for i := range entries {
		for axis := range low {
			if v := entries[i].at[axis]; v < low[axis] {
				low[axis] = v
			} else if v > high[axis] {
				high[axis] = v
			}
		}
	}
	t.nodes[at] = node{low, high, int32(start), int32(end), int32(end - start)}
	if t.isLeaf(at) {
		return
	}
	widest := 0
	for axis := range low {
		if high[axis]-low[axis] > high[widest]-low[widest] {
			widest = axis
		}
	}
	middle := (start + end) / 2
	partition(entries, middle-start, widest)
	t.build(2*at, start, middle)
	t.build(2*at+1, middle, end)
}

// partition moves the k entries that are lowest on an axis to the front, by
// Hoare's selection. Pivots are scattered so that patterned files stay linear.
func partition(entries []entry, k, axis int) {
	scatter := uint64(len(entries))
	for left, right := 0, len(entries)-1; left < right; {
		scatter = scatter*6364136223846793005 + 1442695040888963407
		pivot := entries[left+int(scatter>>32*uint64(right-left+1)>>32)].at[axis]
		i, j := left, right
		for i <= j {
			for entries[i].at[axis] < pivot {
				i++
			}
			for entries[j].at[axis] > pivot {
				j--
			}
			if i <= j {
				entries[i], entries[j] = entries[j], entries[i]
				i, j = i+1, j-1
			}
		}
		if j < k {
			left = i
		}
		if k < i {
			right = j
		}
	}
}
