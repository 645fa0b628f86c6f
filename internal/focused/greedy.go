package focused

import (
	"math"
	"slices"

	"formica/internal/chain"
	"formica/internal/graph"
)

// greedyTour returns a tour of some cities and the hub that takes edges from
// the shortest up, whenever they leave a tour possible. Each pass offers only
// the edges between near ends of the paths so far.
func greedyTour(g *graph.Graph, cities []int32) []int32 {
	paths := chain.New(g.N, false)
	for node := 0; node < g.N && g.Fixed != nil; node++ {
		for _, to := range g.Fixed.Links[node] {
			if to != none {
				_ = paths.Join(node, int(to)) // they were joined once already
			}
		}
	}
	inside := func(node int32) bool { return !paths.CanEnter(int(node)) }
	ends := slices.DeleteFunc(slices.Clone(cities), inside)
	for len(ends) > 1 && joinNear(g, paths, ends) {
		ends = slices.DeleteFunc(ends, inside)
	}
	// One path is left, and perhaps the hub on its own or at one end.
	size := len(cities)
	if g.Hub != none {
		size++
		if ends = append(ends, int32(g.Hub)); inside(int32(g.Hub)) {
			ends = ends[:len(ends)-1]
		}
		for _, end := range ends {
			_ = paths.Join(g.Hub, int(end)) // refused if that would close a loop
		}
		ends = slices.DeleteFunc(ends, inside)
	}
	tour := make([]int32, 0, size)
	for previous, node := int32(none), append(ends, cities[0])[0]; len(tour) < size; {
		tour = append(tour, node)
		previous, node = node, paths.Next(previous, node)
	}
	return tour
}

// joinNear makes one pass over the ends of paths, and reports whether it joined any.
func joinNear(g *graph.Graph, paths *chain.Chains, ends []int32) (joined bool) {
	const width = 5
	part := graphOf(some(g.Instance, ends))
	near, count := part.Neighbours(width)
	edges := make([]uint64, 0, len(near)*2/3) // a rough cost above an index into near
	for at, to := range near {
		if from := at / count; from < int(to) || !slices.Contains(near[int(to)*count:][:count], int32(from)) {
			edges = append(edges, uint64(math.Float32bits(float32(part.Dist(from, int(to)))))<<32|uint64(at))
		}
	}
	slices.Sort(edges)
	for _, edge := range edges {
		at := int(edge & math.MaxUint32)
		a, b := int(ends[at/count]), int(ends[near[at]])
		joined = !paths.Has(a, b) && paths.Join(a, b) == nil || joined
	}
	return joined
}
