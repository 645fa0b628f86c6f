package colony

import (
	"math"
	"slices"
)

// experience finds the weights w of Randall and Montgomery's Equation 8. With
// the score 2·(c_max − c)/(c_max − c_min) for a tour of cost c, w is the mean
// score of the tours that use an edge.
//
// Each edge notes its users in one byte for each group of ants, and each step
// tabulates the scores of every subset of a group, so w costs a few look-ups.
type experience struct {
	colony   *colony
	estimate bool // an unused edge gets the weight of all that left its city

	groups        int
	users, passed []uint8    // by record and by node: the ants that have crossed or left it
	subsets       []subsets  // by group
	scale         float64    // from c_max − c to a score; 0 if all tours cost the same
	history       *chronicle // if not nil, it takes the place of the partial tours
}

const groupSize = 4

// subsets holds, for each subset of a group, the sum of c_max − c.
type subsets [1 << groupSize]float64

var subsetSizes = [1 << groupSize]float64{0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4}

func groupsOf(ants int) int { return (ants + groupSize - 1) / groupSize }

// A chronicle holds the complete tours of all iterations (the paper's Section 5).
type chronicle struct {
	edges             []average // by record: the length of the tours that used it
	all               average
	shortest, longest float64
}

func newExperience(c *colony) *experience {
	x := &experience{colony: c, estimate: c.values.Bool("estimate-unused")}
	if c.values["experience"] == "run" {
		h := &chronicle{edges: make([]average, len(c.edges), cap(c.edges)), shortest: math.MaxFloat64}
		c.added = func(e int32) { h.edges = renew(h.edges, int(e), 1) }
		x.history = h
		return x
	}
	x.groups = groupsOf(len(c.ants))
	x.users = make([]uint8, len(c.edges)*x.groups, cap(c.edges)*x.groups)
	x.subsets = make([]subsets, x.groups)
	if x.estimate {
		x.passed = make([]uint8, c.N*x.groups)
	}
	c.added = func(e int32) { x.users = renew(x.users, int(e), x.groups) }
	return x
}

// renew clears a record's items in a table, which grows if the record is new.
func renew[T any](table []T, record, size int) []T {
	if end := (record + 1) * size; end > len(table) {
		table = slices.Grow(table, size)[:end]
	}
	clear(table[record*size:][:size])
	return table
}

// weight returns w for an edge that leaves a node. Its record may be none.
func (x *experience) weight(from, e int32) float64 {
	if w, used := x.known(e); used || !x.estimate {
		return w
	}
	if x.history != nil {
		w, _ := x.history.score(x.history.all)
		return w
	}
	w, _ := x.score(x.passed[int(from)*x.groups:][:x.groups])
	return w
}

// known returns w for a record that has been used, and otherwise 1.
func (x *experience) known(e int32) (w float64, used bool) {
	switch {
	case e == none:
		return 1, false
	case x.history != nil:
		return x.history.score(x.history.edges[e])
	}
	return x.score(x.users[int(e)*x.groups:][:x.groups])
}

func (x *experience) score(ants []uint8) (w float64, used bool) {
	var sum, count float64
	for group, subset := range ants {
		sum += x.subsets[group][subset%(1<<groupSize)]
		count += subsetSizes[subset%(1<<groupSize)]
	}
	if count == 0 || x.scale == 0 {
		return 1, count > 0
	}
	return sum * x.scale / count, true
}

func (h *chronicle) score(lengths average) (w float64, used bool) {
	if lengths.count == 0 || h.longest == h.shortest {
		return 1, lengths.count > 0
	}
	return min(max(2*(h.longest-lengths.value)/(h.longest-h.shortest), 0), 2), true
}

// step notes the edges that the ants have just crossed, and scores their partial tours.
func (x *experience) step() {
	if x.history != nil {
		return
	}
	c := x.colony
	shortest, longest := int64(math.MaxInt64), int64(0)
	for i := range c.ants {
		a := &c.ants[i]
		e := a.next.edge
		if e == none || c.room < c.N && c.edges[e].cell == [2]int32{none, none} { // its record may have been reused
			e = c.record(a.from, a.at)
		}
		x.users[int(e)*x.groups+i/groupSize] |= 1 << (i % groupSize)
		if x.estimate {
			x.passed[int(a.from)*x.groups+i/groupSize] |= 1 << (i % groupSize)
		}
		shortest, longest = min(shortest, a.length), max(longest, a.length)
	}
	if x.scale = 0; longest > shortest {
		x.scale = 2 / float64(longest-shortest)
	}
	for group := range x.subsets {
		var lead [groupSize]float64
		for i := range min(groupSize, len(c.ants)-group*groupSize) {
			lead[i] = float64(longest - c.ants[group*groupSize+i].length)
		}
		a, b, ab, p, q, pq := lead[0], lead[1], lead[0]+lead[1], lead[2], lead[3], lead[2]+lead[3]
		s := &x.subsets[group]
		s[1], s[2], s[3] = a, b, ab
		s[4], s[5], s[6], s[7] = p, p+a, p+b, p+ab
		s[8], s[9], s[10], s[11] = q, q+a, q+b, q+ab
		s[12], s[13], s[14], s[15] = pq, pq+a, pq+b, pq+ab
	}
}

// conclude ends an iteration: it forgets the partial tours, or adds the complete ones to the chronicle.
func (x *experience) conclude() stage {
	c, h := x.colony, x.history
	if h == nil {
		const span = 64 * chunk
		return times(func() int { return 1 + len(x.users)/span }, func(i int) int {
			if i == 0 {
				clear(x.passed)
			}
			part := x.users[i*span : min((i+1)*span, len(x.users))]
			clear(part)
			return len(part) / 256
		})
	}
	return c.eachAnt(func(a *ant) int {
		length := float64(a.length)
		h.shortest, h.longest = min(h.shortest, length), max(h.longest, length)
		h.all.add(length)
		for from, to := range a.edges {
			e := c.record(from, to)
			h.edges[e].add(length)
		}
		return c.N
	})
}
