package focused

import (
	"cmp"
	"slices"

	"formica/internal/graph"
	"formica/internal/portable"
)

// A survey lists a district's candidates, one node at a time.
type survey struct {
	*task
	*ring
	finder   *graph.Finder    // nil for a matrix
	quadrant quadrantSearcher // nil without a geometry
}

type quadrantSearcher = interface {
	NearestInQuadrant(i int32, quadrant, k int) []int32
}

// faintest is the trail of an edge that no colony has used, where one that all use has 1 more.
var faintest = knob("faint", 0.1)
var perQuadrant = int(knob("quad", 1))
var scentMin = float32(knob("scentmin", 0.1))

func newSurvey(t *task, r *ring, cities *graph.Graph) *survey {
	s := &survey{task: t, ring: r}
	if cities != nil {
		s.finder = cities.Finder()
		if tree := s.finder.Tree(); tree != nil {
			s.quadrant = tree.Searcher()
		}
	}
	r.first = make([]int32, 1, r.size+1)
	r.near = make([]candidate, 0, int(r.size)*min(t.Settings.Candidates+1, int(r.size)))
	r.work += 10 * int(r.size)
	return s
}

// step lists the next node's candidates, and reports whether it was the last.
func (s *survey) step() (done bool) {
	node := int32(len(s.first) - 1)
	s.addNearest(node)
	s.add(node, s.stops[node].link[:]...)
	for _, scent := range scentsOf(s.Scents, node) {
		if scent.Level > scentMin {
			s.add(node, scent.To)
		}
	}
	s.first = append(s.first, int32(len(s.near)))
	listed := s.candidates(node)
	slices.SortStableFunc(listed, func(a, b candidate) int { return cmp.Compare(a.cost, b.cost) })
	for i, c := range listed {
		little := s.little(node)
		listed[i].weight = s.Settings.weigh(s.trail(node, c.to), float64(listed[0].cost+little)/float64(c.cost+little))
	}
	s.work += 8 * len(listed)
	return node+1 == s.size
}

// addNearest takes the nearest node in each quadrant, so that clusters are
// linked to each other, and fills the list with the nearest of all.
func (s *survey) addNearest(node int32) {
	if s.finder == nil {
		s.add(node, s.nearest(node)...)
		return
	}
	hub, width := int32(len(s.Cities.X)), s.Settings.Candidates
	if node == hub {
		return
	}
	for quadrant := 0; quadrant < 4 && s.quadrant != nil && width > 4; quadrant++ {
		s.add(node, s.quadrant.NearestInQuadrant(node, quadrant, perQuadrant)...)
	}
	for _, to := range s.finder.Nearest(node, width) {
		if len(s.near)-int(s.first[node]) < width {
			s.add(node, to)
		}
	}
	if hub < s.size {
		s.add(node, hub)
	}
}

func (s *survey) add(node int32, others ...int32) {
	stop := &s.stops[node]
	for _, to := range others {
		listed := slices.ContainsFunc(s.near[s.first[node]:], func(c candidate) bool { return c.to == to })
		if !listed && (!stop.has(to) || stop.span[stop.slot(to)] != pinned) {
			s.near = append(s.near, candidate{to: to, cost: s.ring.cost(node, to)})
		}
	}
}

// trail returns τ for an edge.
func (t *task) trail(from, to int32) float64 {
	for _, scent := range scentsOf(t.Scents, from) {
		if scent.To == to {
			return faintest + float64(scent.Level)
		}
	}
	return faintest
}

// little is added to a node's costs in closeness, since they may be 0.
func (d *district) little(node int32) int64 {
	listed := d.candidates(node)
	return listed[len(listed)/2].cost>>4 + 1
}

// weigh returns τ^α · η^β, kept above 0 so that some choice is always possible.
func (s *settings) weigh(trail, closeness float64) float32 {
	return float32(max(portable.Pow(trail, s.Alpha)*portable.Pow(closeness, s.Beta), 1e-30))
}
