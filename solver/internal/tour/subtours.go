package tour

import (
	"iter"
	"math"
	"slices"
)

// FindSubtours numbers the subtours that the edges now form, and returns how many there are.
func (x *Exchange) FindSubtours() int {
	x.sortCuts()
	x.subtour, x.segments, x.sizes = x.subtour[:0], x.segments[:0], x.sizes[:0]
	for i := range x.cuts {
		x.subtour, x.segments = append(x.subtour, None), append(x.segments, x.segment(int32(i)))
	}
	for start := range int32(len(x.cuts)) {
		if x.subtour[start] != None {
			continue
		}
		size := int32(0)
		for segment, e := x.cross(x.entrance(start)); x.subtour[segment] == None; segment, e = x.cross(e) {
			x.subtour[segment] = int32(len(x.sizes))
			size += x.segments[segment].Count
		}
		x.sizes = append(x.sizes, size)
	}
	x.Work += 2 * len(x.cuts)
	return len(x.sizes)
}

// SmallestSubtour returns the subtour with the fewest nodes, as FindSubtours numbered it.
func (x *Exchange) SmallestSubtour() int32 { return int32(slices.Index(x.sizes, slices.Min(x.sizes))) }

// SubtourSize returns the number of nodes in a subtour.
func (x *Exchange) SubtourSize(subtour int32) int32 { return x.sizes[subtour] }

// SegmentsOf yields the stretches of the order that make up a subtour.
func (x *Exchange) SegmentsOf(subtour int32) iter.Seq[Segment] {
	return func(yield func(Segment) bool) {
		for i, s := range x.subtour {
			if s == subtour && !yield(x.segments[i]) {
				return
			}
		}
	}
}

// SubtourAt returns the subtour of the node at a position, as FindSubtours numbered it.
func (x *Exchange) SubtourAt(position int32) int32 {
	low, high := 0, len(x.subtour)
	for low < high {
		if middle := (low + high) >> 1; x.cuts[middle].position() < position {
			low = middle + 1
		} else {
			high = middle
		}
	}
	if low == 0 {
		low = len(x.subtour)
	}
	return x.subtour[low-1]
}

// A patch joins two subtours by a 2-opt move: it cuts one edge at a and one at
// b, joins a to b, and joins the loose ends.
type patch struct {
	a, slotA, b, slotB int32
	extra              int64 // what it adds to the length
}

// MergeSubtours joins the subtours that FindSubtours has just found into one tour,
// smallest first, each by its cheapest patch within reach nodes of a cut. This is the last step
// of edge assembly crossover. It fails if there is no patch, or as soon as the length passes limit.
func (x *Exchange) MergeSubtours(limit int64, reach int32) bool {
	for range len(x.sizes) - 1 {
		smallest := x.SmallestSubtour()
		best := patch{a: None, extra: limit - x.Length + 1}
		for segment, subtour := range x.subtour {
			if subtour == smallest {
				x.scan(int32(segment), reach, &best)
			}
		}
		if best.a == None {
			return false
		}
		// A patch moves no node out of its subtour, so the segments still serve.
		other := x.SubtourAt(x.Position[best.b])
		x.sizes[other], x.sizes[smallest] = x.sizes[other]+x.sizes[smallest], math.MaxInt32
		for segment, subtour := range x.subtour {
			if subtour == smallest {
				x.subtour[segment] = other
			}
		}
		a, b := x.cutAgain(best.a, best.slotA), x.cutAgain(best.b, best.slotB)
		looseA, looseB := x.Ends[a].Mate, x.Ends[b].Mate
		x.Join(a, b)
		x.Join(looseA, looseB)
		x.Work += len(x.subtour) / 4
	}
	return x.Length <= limit
}

// scan looks for a better patch from the nodes of one segment.
func (x *Exchange) scan(segment, reach int32, best *patch) {
	own, subtour := x.segments[segment], x.subtour[segment]
	order, position, near, first, size := x.Order, x.Position, x.Near, x.First, x.Size
	for i := int32(0); i < own.Count; i++ {
		if i == reach && own.Count-reach > reach {
			i = own.Count - reach
		}
		at := own.Start + i
		if at >= size {
			at -= size
		}
		a := order[at]
		longer := max(x.Edges[a].Cost[0], x.Edges[a].Cost[1])
		for _, c := range near[first[a]:first[a+1]] {
			if c.Cost-longer >= best.extra/2 { // a better patch is likely to be cheaper from its other new edge
				break
			}
			offset := position[c.To] - own.Start
			if offset < 0 {
				offset += size
			}
			if offset >= own.Count && x.SubtourAt(position[c.To]) != subtour {
				x.tryPatches(a, c, best)
			}
		}
		x.Work++
	}
}

// tryPatches tries the four patches that join a to a candidate in another subtour.
func (x *Exchange) tryPatches(a int32, c Candidate, best *patch) {
	edgesA, edgesB := &x.Edges[a], &x.Edges[c.To]
	for sides := range int32(4) {
		slotA, slotB := sides&1, sides>>1&1
		if edgesA.Cost[slotA] == Fixed || edgesB.Cost[slotB] == Fixed {
			continue
		}
		extra := c.Cost - edgesA.Cost[slotA] - edgesB.Cost[slotB]
		looseA, looseB := edgesA.To[slotA], edgesB.To[slotB]
		if CostsAtLeast(x.Points[looseA], x.Points[looseB], best.extra-extra) {
			continue
		}
		if extra += x.Cost(looseA, looseB); extra < best.extra {
			*best = patch{a, slotA, c.To, slotB, extra}
		}
	}
	x.Work++
}

// cutAgain removes a node's edge, whether old or just joined, and returns its end there, whose mate is the other end.
func (x *Exchange) cutAgain(node, slot int32) int32 {
	for e, end := range x.Ends {
		if end.Node == node && end.Slot == slot {
			x.Length -= x.Edges[node].Cost[slot]
			return int32(e)
		}
	}
	e := x.Cut(node, x.Edges[node].To[slot])
	x.Ends[e].Mate = e ^ 1
	return e
}
