package eax

import (
	"maps"
	"math"
	"slices"
	"testing"

	"formica/internal/portable"
	"formica/solver/internal/lk"
	"formica/solver/internal/tour"
	"formica/solver/internal/tour/tourtest"
)

type edgeSet map[[2]int32]int

func (s edgeSet) add(a, b int32, count int) {
	edge := [2]int32{min(a, b), max(a, b)}
	if s[edge] += count; s[edge] == 0 {
		delete(s, edge)
	}
}

func edgesOf(orders ...tour.Compact) edgeSet {
	s := edgeSet{}
	for _, order := range orders {
		for i := range order {
			s.add(int32(order[i]), int32(order[(i+1)%len(order)]), 1)
		}
	}
	return s
}

func TestAllABCyclesTurnAIntoB(t *testing.T) {
	random := portable.NewRand(1)
	for n := 5; n < 60; n++ {
		a := tourtest.New(tourtest.Uniform(t, n, &random), random.Perm(n))
		b := a.Store(nil)
		tour.Load(a, random.Perm(n))
		edges := edgesOf(a.Store(nil))
		for _, cycle := range NewDecomposition(a.Size).Between(a, b, &random) {
			if !Applies(cycle, a) {
				t.Fatalf("%v does not alternate between the parents", cycle)
			}
			for i := range cycle {
				edges.add(cycle[i], cycle[(i+1)%len(cycle)], i%2*2-1)
			}
		}
		if !maps.Equal(edges, edgesOf(b)) {
			t.Fatalf("%d nodes: the cycles give %v, not %v", n, edges, b)
		}
	}
}

func TestEntropyFallsWhenIndividualsComeToAgree(t *testing.T) {
	f := CountEdges(Individual{Order: tour.Compact{0, 1, 2, 3, 4}}, Individual{Order: tour.Compact{0, 2, 1, 3, 4}})
	// Two edges go from one individual to two, and each then adds −2·log 2.
	if got := f.entropyChange(ABCycle{0, 1, 3, 2}); math.Abs(got+4*math.Ln2) > 1e-12 {
		t.Errorf("ΔH is %v", got)
	}
}

func TestAPopulationEndsBelowItsBestParent(t *testing.T) {
	const n, size = 400, 12
	random := portable.NewRand(1)
	search := lk.New(tourtest.New(tourtest.Uniform(t, n, &random), random.Perm(n)), 2)
	var p Population
	crossover := NewCrossover(&search.Exchange)
	for range size {
		tour.Load(search.Tour, random.Perm(n))
		for search.Start(lk.Greedy); !search.Done(); {
			search.Improve()
		}
		p.Individuals = append(p.Individuals, Individual{search.Store(nil), search.Length})
	}
	first := p.Best().Length
	for p.Begin(0.85); !p.Converged(); {
		parents, offspring := random.Perm(size), []Offspring(nil)
		for i, a := range parents {
			length := p.Individuals[a].Length
			offspring = append(offspring, crossover.Cross(p.Individuals[a].Order, p.Individuals[parents[(i+1)%size]].Order, p.Selection, &random, func(_ ABCycle, accepted bool) {
				if search.Length > length || !accepted && search.Length != length {
					t.Fatalf("an offspring of %d leaves %d, accepted: %v", length, search.Length, accepted)
				}
				length = search.Length
			}))
			tourtest.Check(t, search.Tour, 0)
		}
		p.Replace(parents, offspring)
	}
	if p.Best().Length >= first {
		t.Errorf("the best length goes from %d to %d", first, p.Best().Length)
	}
	counted := edgeSet{}
	p.Frequencies.Each(func(a, b int32, share float32) { counted.add(a, b, -int(share*size+0.5)) })
	for _, individual := range p.Individuals {
		for edge := range edgesOf(individual.Order) {
			counted.add(edge[0], edge[1], 1)
		}
	}
	if len(counted) > 0 {
		t.Errorf("the frequencies are off by %v", counted)
	}
}

func TestTheIndexFindsAsGoodAConnectorAsTryingEveryCycle(t *testing.T) {
	random, found := portable.NewRand(1), map[bool]int{}
	for n := 100; n < 400; n += 10 {
		search := lk.New(tourtest.New(tourtest.Uniform(t, n, &random), random.Perm(n)), 2)
		var parents [2]tour.Compact
		for i := range parents {
			tour.Load(search.Tour, random.Perm(n))
			for search.Start(lk.Greedy); !search.Done(); {
				search.Improve()
			}
			parents[i] = search.Store(nil)
		}
		c := NewCrossover(&search.Exchange)
		c.evaluate(c.decomposition.Between(c.Tour, parents[0], &random), 0)
		c.listConnectors()
		for first, cycle := range c.cycles {
			if c.Alternate(cycle); c.FindSubtours() > 1 {
				const budget = 1 << 40
				smallest, want, got := c.SmallestSubtour(), int64(-budget), int64(-budget)
				inside := func(node int32) bool { return c.SubtourAt(c.Position[node]) == smallest }
				outside := func(node int32) bool { return !inside(node) }
				for i, other := range c.cycles {
					if i != first && len(other) <= longestConnector && slices.ContainsFunc(other, inside) && slices.ContainsFunc(other, outside) {
						want = max(want, c.value[i])
					}
				}
				if i := c.connectingCycle([]int{first}, budget); i != none {
					got = c.value[i]
					found[c.sorted]++
				}
				if got != want {
					t.Fatalf("%d nodes: the connector is worth %d, and the best %d", n, got, want)
				}
			}
			c.Undo()
		}
	}
	if found[false] == 0 || found[true] == 0 {
		t.Errorf("not both ways of searching were tried: %v", found)
	}
}
