// Package construct builds tours from nothing: by [NearestMerger] for a whole
// instance, and by an [Ant] for each new individual of a population.
package construct

import (
	"slices"

	"formica/internal/graph"
	"formica/solver/internal/sorting"
	"formica/solver/internal/tour"
	"formica/solver/internal/unionfind"
)

const none = tour.None

// subtours is a set of subtours that cover the nodes. Node a has the ends 2a
// and 2a+1, and each end is joined to one other.
type subtours struct {
	graph *graph.Graph
	mate  []int32
	sets  unionfind.Sets // the nodes of each subtour
	tree  int64          // the length of the edges at which subtours were merged, which span the cities
}

// NearestMerger returns a tour of the hub and some cities, which have
// coordinates (Rosenkrantz, Stearns and Lewis, 1977, "An Analysis of Several
// Heuristics for the Traveling Salesman Problem"). Each city starts as a subtour,
// and the closest subtours are merged. The tour is longer than a greedy one, but
// all its faults are local, so they can be mended one region at a time.
//
// A skeleton, if there is one, is a first subtour through three or more of the cities, none of them on a fixed edge.
func NearestMerger(g *graph.Graph, cities, skeleton []int32) []int32 {
	s := newSubtours(g)
	for i, city := range skeleton {
		next := skeleton[(i+1)%len(skeleton)]
		s.mate[2*city+1], s.mate[2*next] = 2*next, 2*city+1
		s.sets.Union(city, next)
		s.tree += g.Dist(int(city), int(next))
	}
	open := slices.DeleteFunc(slices.Clone(cities), func(city int32) bool { return s.isFixed(2*city + 1) })
	for len(open) > 1 {
		s.mergeNear(open)
		seen := map[int32]bool{}
		open = slices.DeleteFunc(open, func(city int32) (repeated bool) { // one city stands for each subtour
			root := s.sets.Find(city)
			repeated, seen[root] = seen[root], true
			return repeated
		})
	}
	size := len(cities)
	if g.Hub != none {
		size++
		if len(open) > 0 {
			s.merge(int32(g.Hub), open[0])
		}
	}
	order := make([]int32, size)
	for i, end := 0, 2*cities[0]; i < size; i, end = i+1, s.mate[end]^1 {
		order[i] = end >> 1
	}
	return s.orNearestNeighbour(order)
}

// orNearestNeighbour returns the nearest-neighbour tour instead if that is far shorter.
// Merging goes twice round cities that lie along a closed curve, a fault that no one region shows.
func (s *subtours) orNearestNeighbour(order []int32) []int32 {
	g := s.graph
	length := g.Length(order)
	if length < s.tree/4*7 {
		return order
	}
	visited := make([]bool, g.N)
	for _, node := range order {
		visited[node] = true
	}
	other := slices.DeleteFunc(g.NearestNeighbourTour(), func(node int32) bool { return !visited[node] })
	if g.Length(other) < length/4*3 {
		return other
	}
	return order
}

// newSubtours makes a subtour of each lone node, and of each path of fixed edges.
func newSubtours(g *graph.Graph) *subtours {
	s := &subtours{graph: g, mate: make([]int32, 2*g.N), sets: unionfind.New(g.N)}
	for end := range s.mate {
		s.mate[end] = int32(end ^ 1)
	}
	for end := range int32(len(s.mate)) {
		if !s.isFixed(end) {
			continue
		}
		a := end >> 1
		if b := g.Fixed.Links[a][end&1]; a < b {
			s.exchange(end, 2*b+int32(slices.Index(g.Fixed.Links[b][:], a)))
			s.sets.Union(a, b)
		}
	}
	return s
}

func (s *subtours) isFixed(end int32) bool {
	return s.graph.Fixed != nil && s.graph.Fixed.Links[end>>1][end&1] != none
}

// exchange joins two ends, and the two that they were joined to.
func (s *subtours) exchange(p, q int32) {
	looseP, looseQ := s.mate[p], s.mate[q]
	s.mate[looseP], s.mate[looseQ] = looseQ, looseP
	s.mate[p], s.mate[q] = q, p
}

// mergeNear merges subtours at the edges between near cities, from the shortest up.
func (s *subtours) mergeNear(cities []int32) {
	const nearest, width = 3, 3 + 4 // and one in each quadrant
	part := graph.OfSubset(graph.Subset(s.graph.Instance, cities))
	finder := part.Finder()
	near, keys := make([]int32, 0, width*len(cities)), make([]uint64, 0, 5*len(cities))
	order := finder.Order()
	for _, from := range order {
		found := near[len(near):] // the next row
		found = append(found, finder.Nearest(from, nearest)...)
		found = finder.AppendQuadrants(found, from, 1, found)
		for i, to := range found {
			if slices.Index(found, to) == i {
				keys = append(keys, sorting.Key(float32(part.Dist(int(from), int(to))), len(near)+i))
			}
		}
		near = near[:len(near)+width]
	}
	keys, _ = sorting.Radix(keys, make([]uint64, len(keys)))
	for _, key := range keys {
		s.merge(cities[order[uint32(key)/width]], cities[near[uint32(key)]])
	}
}

// merge joins the subtours of two nodes, if they differ, by the cheapest 2-opt move that adds the edge between them.
func (s *subtours) merge(a, b int32) {
	if !s.sets.Union(a, b) {
		return
	}
	cost := func(p, q int32) int64 { return s.graph.Dist(int(p>>1), int(q>>1)) }
	var best [2]int32
	least := int64(tour.Infinite)
	for sides := range int32(4) {
		p, q := 2*a+sides&1, 2*b+sides>>1
		if extra := cost(s.mate[p], s.mate[q]) - cost(p, s.mate[p]) - cost(q, s.mate[q]); extra < least && !s.isFixed(p) && !s.isFixed(q) {
			best, least = [2]int32{p, q}, extra
		}
	}
	s.exchange(best[0], best[1])
	s.tree += cost(best[0], best[1])
}
