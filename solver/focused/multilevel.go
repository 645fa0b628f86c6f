package focused

import (
	"math"
	"slices"

	"formica/internal/engine"
	"formica/internal/graph"
	"formica/solver/internal/construct"
)

// A multilevel is the engine for a clustered map, after Walshaw (2002), "A
// Multilevel Approach to the Travelling Salesman Problem".
//
// The order in which a tour visits the clusters is settled early, and a better
// order differs over more of the map than any region holds. So the hybrid first
// solves outlines: thin samples of the cities, coarsest first. Each one's tour is
// the skeleton of the next one's first tour, and at last of the whole map's.
// Before all that comes one round on the whole map, so that there is a fair tour early.
type multilevel struct {
	*hybrid // the level in hand
	graph   *graph.Graph
	samples [][]int32 // the outlines that are yet to be solved, coarsest last

	early            []int32 // the tour of that first round, until there is a shorter one
	stats            engine.Stats
	rounds, built    int // of the levels that are over
	toursBeforeLevel int64
}

// outlines returns the samples of a graph's cities that are worth solving first, finest first. Each is a part of the one before.
func outlines(g *graph.Graph) (samples [][]int32) {
	const fewest, thinning = 5000, 12 // below the fewest cities, one region holds the whole map
	if g.Instance.X == nil || g.N < fewest {
		return nil
	}
	var cities []int32
	for city := range int32(g.Instance.Cities()) {
		if g.Fixed == nil || g.Fixed.Links[city] == [2]int32{graph.None, graph.None} {
			cities = append(cities, city)
		}
	}
	for len(cities) >= fewest {
		sample := construct.Sample(g, cities, len(cities)/thinning)
		if len(sample) < fewest/thinning/2 || len(sample) > len(cities)/2 || !isClustered(graph.OfSubset(graph.Subset(g.Instance, sample))) {
			break
		}
		samples, cities = append(samples, sample), sample
	}
	return samples
}

// isClustered reports whether an outline's tour has long edges even after Lin-Kernighan search.
func isClustered(outline *graph.Graph) bool {
	const parts = 16
	problem, order := firstTour(outline, nil)
	if !hasLongEdges(edgesOf(outline, order), parts) {
		return false
	}
	h := newHybrid(problem, order, engine.Host{Threads: 1}, 1, settings{Batch: largestBatch, Candidates: 8}, 2)
	for !h.isOver() {
		h.Advance(math.MaxInt32)
	}
	return hasLongEdges(edgesOf(outline, h.Best()), parts)
}

// hasLongEdges reports whether some edges exceed twice their mean by one of so many parts of their length in all. For uniform cities that is about a seventieth.
func hasLongEdges(edges []int64, parts int64) bool {
	var length, beyond int64
	for _, edge := range edges {
		length += edge
	}
	for _, edge := range edges {
		beyond += max(edge-2*(length/int64(len(edges))), 0)
	}
	return beyond > length/parts
}

// edgesOf returns the lengths of a tour's edges.
func edgesOf(g *graph.Graph, order []int32) []int64 {
	edges := make([]int64, len(order))
	for i, city := range order {
		edges[i] = g.Dist(int(city), int(order[(i+1)%len(order)]))
	}
	return edges
}

// outlineRounds returns how many rounds an outline of so many cities gets.
func outlineRounds(cities int) int {
	if cities > 3000 {
		return 4
	}
	return 5
}

func newMultilevel(first *hybrid, samples [][]int32) *multilevel {
	return &multilevel{hybrid: first, graph: first.best.Graph, samples: samples, stats: first.stats}
}

func (m *multilevel) Advance(work int) (used int, ended bool) {
	m.nextLevelIfDue()
	used, ended = m.hybrid.Advance(work)
	return used, m.record(ended)
}

func (m *multilevel) Step() (ended bool) {
	m.nextLevelIfDue()
	return m.record(m.hybrid.Step())
}

// nextLevelIfDue starts the next level once this one's rounds are over.
func (m *multilevel) nextLevelIfDue() {
	old := m.hybrid
	if !old.isOver() {
		return
	}
	var skeleton []int32
	if old.sample == nil {
		m.early = old.Best()
	} else {
		for _, node := range old.Best() {
			skeleton = append(skeleton, old.sample[node])
		}
	}
	g, rounds, sample := m.graph, math.MaxInt, []int32(nil)
	if last := len(m.samples) - 1; last >= 0 {
		sample, m.samples = m.samples[last], m.samples[:last]
		g, rounds = graph.OfSubset(graph.Subset(g.Instance, sample)), outlineRounds(len(sample))
		for i, city := range skeleton {
			node, _ := slices.BinarySearch(sample, city)
			skeleton[i] = int32(node)
		}
	}
	problem, order := firstTour(g, skeleton)
	m.hybrid = newHybrid(problem, order, old.host, old.seed, old.settings, rounds)
	m.sample, m.rounds, m.built, m.toursBeforeLevel = sample, m.rounds+old.round, m.built+old.individuals, m.stats.Tours
}

// record restates the level's figures as the run's, if an iteration has ended.
func (m *multilevel) record(ended bool) bool {
	if !ended {
		return false
	}
	level := m.hybrid.stats
	if m.sample == nil && level.Best < m.stats.Best {
		m.early = nil
	}
	if m.early == nil {
		m.stats = level
	} else {
		m.stats.IterationBest, m.stats.Mean = m.stats.Best, m.stats.Best
	}
	m.stats.Tours = m.toursBeforeLevel + level.Tours
	return true
}

func (m *multilevel) Best() []int32 {
	if m.early != nil {
		return m.early
	}
	return m.hybrid.Best()
}

func (m *multilevel) Stats() engine.Stats { return m.stats }

func (m *multilevel) Counts() []engine.Figure { return counts(m.rounds+m.round, m.built+m.individuals) }
