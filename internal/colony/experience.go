package colony

import (
	"math"
	"math/bits"
	"slices"
)

// experience finds the weights w of Randall and Montgomery's Equation 8. With
// the score 2·(c_max − c)/(c_max − c_min) for a tour of cost c, w is the mean
// score of the tours that use an edge.
//
// Each edge notes its users in one word for each group of ants, and each step
// tabulates the scores of subsets of a group, so w costs a few look-ups.
type experience struct {
	colony   *colony
	estimate bool // an unused edge gets the weight of all that left its city
	brief    bool // briefly gives w: there is one group, and no estimate or chronicle

	groups        int
	users, passed []uint16   // by record and by node: the ants that have crossed or left it
	subsets       []subsets  // by group
	borrowed      [][2]int32 // edges that may have a record only to note their users
	history       *chronicle // if not nil, it takes the place of the partial tours
}

const groupSize = 12

// subsets holds the sum of the scores of each subset of each third of a group.
type subsets [3][16]float64

func (s *subsets) sum(ants uint16) float64 {
	return s[0][ants&15] + s[1][ants>>4&15] + s[2][ants>>8&15]
}

func groupsOf(ants int) int { return (ants + groupSize - 1) / groupSize }

// means turns the sum of so many scores into w, as sum·share + unused.
var means = func() (table [17]struct{ share, unused float64 }) {
	table[0].unused = 1
	for count := 1; count < len(table); count++ {
		table[count].share = 1 / float64(count)
	}
	return table
}()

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
	x.users = make([]uint16, len(c.edges)*x.groups, cap(c.edges)*x.groups)
	x.subsets = make([]subsets, x.groups)
	x.borrowed = make([][2]int32, 0, c.N)
	x.brief = x.groups == 1 && !x.estimate
	if x.estimate {
		x.passed = make([]uint16, c.N*x.groups)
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
	if x.brief && e != none {
		return x.briefly(e)
	}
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

// briefly is weight without a branch, for a record that is not none.
func (x *experience) briefly(e int32) float64 {
	ants := x.users[e]
	mean := &means[bits.OnesCount16(ants)]
	return float64(x.subsets[0].sum(ants)*mean.share) + mean.unused
}

func (x *experience) score(groups []uint16) (w float64, used bool) {
	sum, count := 0.0, 0
	for group, ants := range groups {
		sum += x.subsets[group].sum(ants)
		count += bits.OnesCount16(ants)
	}
	if count == 0 {
		return 1, false
	}
	return float64(sum * (1 / float64(count))), true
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
	reuses := c.room < c.N // making one ant's record may take away another's
	for group := range x.groups {
		ants, bit := x.group(group), uint16(1)
		for i := range ants {
			a := &ants[i]
			e := a.next.edge
			if e == none || reuses && c.unlisted(&c.edges[e]) {
				e = c.record(a.from, a.at)
				x.borrowed = append(x.borrowed, [2]int32{a.from, a.at})
			}
			x.users[int(e)*x.groups+group] |= bit
			if x.estimate {
				x.passed[int(a.from)*x.groups+group] |= bit
			}
			shortest, longest, bit = min(shortest, a.length), max(longest, a.length), bit<<1
		}
	}
	if shortest == longest { // all score 1
		shortest, longest = shortest-1, longest+1
	}
	for group := range x.subsets {
		x.subsets[group].tabulate(x.group(group), longest, 2/float64(longest-shortest))
	}
}

func (x *experience) group(group int) []ant {
	ants := x.colony.ants[group*groupSize:]
	return ants[:min(groupSize, len(ants))]
}

func (s *subsets) tabulate(ants []ant, longest int64, scale float64) {
	var scores [groupSize]float64
	for i := range ants {
		scores[i] = float64(float64(longest-ants[i].length) * scale)
	}
	for third := range s {
		t, own := &s[third], scores[4*third:]
		a, b, p, q := own[0], own[1], own[2], own[3]
		ab, pq := a+b, p+q
		t[1], t[2], t[3] = a, b, ab
		t[4], t[5], t[6], t[7] = p, p+a, p+b, p+ab
		t[8], t[9], t[10], t[11] = q, q+a, q+b, q+ab
		t[12], t[13], t[14], t[15] = pq, pq+a, pq+b, pq+ab
	}
}

// conclude ends an iteration: it forgets the partial tours, or adds the complete ones to the chronicle.
func (x *experience) conclude() stage {
	c, h := x.colony, x.history
	if h == nil {
		return x.forget()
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

// forget clears the users, and gives back the records that nothing else needs, which keeps fallbacks quick.
func (x *experience) forget() stage {
	c := x.colony
	return sequence(
		inChunks(func() []uint16 { return x.users }, 64*chunk, func(users []uint16) int {
			clear(users)
			return len(users) / 128
		}),
		inChunks(func() [][2]int32 { return x.borrowed }, chunk, func(borrowed [][2]int32) int {
			for _, ends := range borrowed {
				if at, found := c.findExtra(ends[0], ends[1]); found {
					if l := c.extras[ends[0]][at]; c.unlisted(&c.edges[l.edge]) && c.edges[l.edge].trail == c.rest {
						c.forget(ends[0], l)
					}
				}
			}
			return 2 * len(borrowed)
		}),
		once(func() int {
			clear(x.passed)
			x.borrowed = x.borrowed[:0]
			return len(x.passed) / 128
		}))
}
