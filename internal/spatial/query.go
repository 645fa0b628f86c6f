package spatial

import "math"

// A Searcher makes queries of a tree without allocating. Each goroutine needs its own.
type Searcher struct {
	tree      *Tree
	from      Point
	self      int32
	low, high Point // only points within these bounds count, if bounded
	bounded   bool
	want      int
	found     []int32
	distances []float64 // of found, squared if Euclidean
	reach     float64   // what a point must beat to be found
}

// Searcher returns a new searcher of t.
func (t *Tree) Searcher() *Searcher { return &Searcher{tree: t} }

// Nearest returns the k other points nearest to point i, nearest first, or all
// if there are fewer. The slice is valid until the next query.
func (s *Searcher) Nearest(i int32, k int) []int32 {
	s.bounded = false
	return s.search(i, k)
}

// NearestInQuadrant is Nearest within one of the four quadrants around point i
// on the first two axes. They are numbered anticlockwise from the north-east.
// Each holds the half-axis at which it begins, and none holds i's duplicates.
func (s *Searcher) NearestInQuadrant(i int32, quadrant, k int) []int32 {
	at, far := s.tree.entries[s.tree.slot[i]].at, math.Inf(1)
	s.low, s.high, s.bounded = Point{-far, -far}, Point{far, far}, true
	switch quadrant {
	case 0:
		s.low[0], s.low[1] = math.Nextafter(at[0], far), at[1]
	case 1:
		s.high[0], s.low[1] = at[0], math.Nextafter(at[1], far)
	case 2:
		s.high[0], s.high[1] = math.Nextafter(at[0], -far), at[1]
	default:
		s.low[0], s.high[1] = at[0], math.Nextafter(at[1], -far)
	}
	return s.search(i, k)
}

// Quadrant returns that around point i in which point j lies, as NearestInQuadrant numbers them, or −1 if it is in none.
func (t *Tree) Quadrant(i, j int32) int {
	from, to := &t.entries[t.slot[i]].at, &t.entries[t.slot[j]].at
	switch {
	case to[0] > from[0] && to[1] >= from[1]:
		return 0
	case to[0] <= from[0] && to[1] > from[1]:
		return 1
	case to[0] < from[0] && to[1] <= from[1]:
		return 2
	case to[1] < from[1]:
		return 3
	}
	return -1
}

// search works upwards from the point's own leaf, so that each of many
// duplicates finds those beside it instead of all finding the same few.
func (s *Searcher) search(i int32, k int) []int32 {
	t := s.tree
	s.from, s.self, s.want, s.reach = t.entries[t.slot[i]].at, i, k, math.Inf(1)
	s.found, s.distances = s.found[:0], s.distances[:0]
	if k <= 0 {
		return s.found
	}
	at := t.leafOf(t.slot[i])
	s.descend(at)
	for ; at > 1; at /= 2 {
		if s.distanceTo(at^1) < s.reach {
			s.descend(at ^ 1)
		}
	}
	return s.found
}

func (s *Searcher) descend(at int) {
	if s.tree.isLeaf(at) {
		s.scan(&s.tree.nodes[at])
		return
	}
	near, far := 2*at, 2*at+1
	toNear, toFar := s.distanceTo(near), s.distanceTo(far)
	if toFar < toNear {
		near, far, toNear, toFar = far, near, toFar, toNear
	}
	if toNear < s.reach {
		s.descend(near)
	}
	if toFar < s.reach {
		s.descend(far)
	}
}

func (s *Searcher) scan(leaf *node) {
	entries, norm := s.tree.entries[leaf.start:leaf.end], s.tree.norm
	for i := range entries {
		e := &entries[i]
		distance := norm.measure(e.at[0]-s.from[0], e.at[1]-s.from[1], e.at[2]-s.from[2])
		if distance < s.reach && !e.removed && e.id != s.self && !s.excludes(&e.at, &e.at) {
			s.insert(e.id, distance)
		}
	}
}

func (s *Searcher) insert(id int32, distance float64) {
	if len(s.found) < s.want {
		s.found, s.distances = append(s.found, 0), append(s.distances, 0)
	}
	found, distances := s.found, s.distances
	at := len(found) - 1
	for ; at > 0 && distances[at-1] > distance; at-- {
		found[at], distances[at] = found[at-1], distances[at-1]
	}
	found[at], distances[at] = id, distance
	if len(found) == s.want {
		s.reach = distances[s.want-1]
	}
}

// excludes reports whether a box lies wholly outside the query's bounds.
func (s *Searcher) excludes(low, high *Point) bool {
	return s.bounded && (high[0] < s.low[0] || low[0] > s.high[0] || high[1] < s.low[1] || low[1] > s.high[1])
}

// distanceTo returns a lower bound on the distance of a node's eligible points.
func (s *Searcher) distanceTo(at int) float64 {
	n := &s.tree.nodes[at]
	if n.present == 0 || s.excludes(&n.low, &n.high) {
		return math.Inf(1)
	}
	return s.tree.norm.measure(outside(s.from[0], n.low[0], n.high[0]),
		outside(s.from[1], n.low[1], n.high[1]), outside(s.from[2], n.low[2], n.high[2]))
}

func outside(v, low, high float64) float64 {
	if v < low {
		return low - v
	}
	if v > high {
		return v - high
	}
	return 0
}

// measure returns a number that grows with the length of a vector.
func (n Norm) measure(x, y, z float64) float64 {
	if n == Euclidean {
		return float64(x*x) + float64(y*y) + float64(z*z)
	}
	x, y, z = math.Abs(x), math.Abs(y), math.Abs(z)
	if n == Manhattan {
		return x + y + z
	}
	return max(x, y, z)
}
