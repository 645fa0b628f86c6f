package focused

import (
	"formica/solver/internal/eax"
	"formica/solver/internal/lk"
	"formica/solver/internal/partition"
	"formica/solver/tsp"
)

// An effort says how hard a round works in each region.
type effort struct {
	// Shallow keeps Lin-Kernighan to short chains of near edges. Deep chains from a
	// rough tour gain enough to jump between clusters, and such edges are hard to get rid of.
	Shallow bool
	// Greedy gives every edge of the best tour a greedy chain. Once the tour is locally optimal, that finds little.
	Greedy bool
	// Ants is how many individuals ants build for the population, and Cooling how slowly it converges.
	Ants    int
	Cooling float64
	// Kicks is the number of double-bridge kicks for each node.
	Kicks float64
	// Largest is the most vertices in a region. Larger regions give shorter tours, but later.
	Largest int
}

// efforts holds the effort of each round. The last goes on for ever.
var efforts = []effort{
	{Largest: 15000, Shallow: true, Greedy: true},
	{Largest: 15000, Kicks: 0.3, Greedy: true},
	{Largest: 10000, Kicks: 0.05, Ants: 7, Cooling: 0.7},
	{Largest: 12000, Kicks: 0.1, Ants: 22, Cooling: 0.85},
	{Largest: 15000, Kicks: 0.1, Ants: 44, Cooling: 0.85},
	{Largest: 20000, Kicks: 0.1, Ants: 80, Cooling: 0.88},
	{Largest: 20000, Kicks: 0.1, Ants: 150, Cooling: 0.9},
	{Largest: largestRegion, Kicks: 0.1, Ants: 300, Cooling: 0.92},
}

// longEdgeRound comes third on a large map whose tour has long edges. Those need wide regions, and new borders,
// more than kicks or a population. To reach it sooner, a region with such edges gets only fewKicks in the second round.
var longEdgeRound = effort{Largest: largestRegion, Kicks: 0.15}

const (
	fewKicks      = 0.1
	longEdgeParts = 40 // as hasLongEdges counts them
)

// effortOf returns the effort of a round, counted from 0. Without the genetic algorithm, kicks get its time.
func effortOf(round int, genetic bool) effort {
	e := efforts[min(round, len(efforts)-1)]
	if !genetic && e.Ants > 0 {
		return effort{Largest: e.Largest, Kicks: 2}
	}
	return e
}

// firstStrategy returns how Lin-Kernighan searches the best tour, the only one worth a best-first search.
func (e effort) firstStrategy() (s lk.Strategy) {
	if e.Greedy {
		s |= lk.Greedy
	}
	if !e.Shallow {
		s |= lk.BestFirst
	}
	return s
}

func (e effort) depth() int {
	if e.Shallow {
		return shortChain
	}
	return lk.FullDepth
}

// shortChain is the depth of Lin-Kernighan on a rough tour, such as an ant's.
const shortChain = 10

// kicks returns how many a subproblem gets. The last of them ends its task, so a round with ants must have some.
func (e effort) kicks(nodes int) int {
	if e.Kicks == 0 {
		return 0
	}
	return 1 + int(e.Kicks*float64(nodes))
}

// Sizes in vertices.
const (
	largestRegion = 30000
	// A round without a population cannot share a region's work, so above this it has two regions at least.
	largestUndivided = 8000
)

// These fail to compile if a region, or an asymmetric matrix with its hub, could outgrow a subproblem.
const (
	_ = uint(partition.MaxNodes - 2*largestRegion)
	_ = uint(partition.MaxNodes - 2*(tsp.MaxMatrixCities+1))
)

// regions returns into how many regions a round divides the vertices.
func (e effort) regions(vertices int, matrix bool) int {
	count := (vertices + e.Largest - 1) / e.Largest
	switch {
	case matrix:
		return 1
	case e.Ants == 0 && vertices > largestUndivided:
		return count + count%2
	}
	return count
}

// iterations returns about how many a round takes.
func (e effort) iterations(vertices int, matrix bool, batch int) int {
	each := 2 + e.Ants
	if e.Ants > 0 {
		each += eax.Generations(e.Cooling)
	}
	return each*e.regions(vertices, matrix) + int(e.Kicks*float64(vertices))/batch
}
