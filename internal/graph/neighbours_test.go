package graph_test

import (
	"slices"
	"testing"

	"formica/internal/graph"
	"formica/internal/graph/graphtest"
	"formica/internal/portable"
	"formica/solver/tsp"
)

// eachGraph visits random graphs of many metrics, sizes, routes and fixed edges.
func eachGraph(t *testing.T, visit func(g *graph.Graph)) {
	t.Helper()
	r := portable.NewRand(1)
	numbers := func(n int) []float64 {
		values := make([]float64, n)
		for i := range values {
			values[i] = float64(r.Intn(60))
		}
		return values
	}
	for _, metric := range []tsp.Metric{tsp.Explicit, tsp.Euc2D, tsp.Euc3D, tsp.Man2D, tsp.Max3D, tsp.ATT, tsp.XRay1, tsp.Geo, tsp.GreatCircle} {
		for _, n := range []int{1, 2, 3, 5, 90} {
			for _, fixed := range [][][2]int{nil, {{3, 0}, {0, 2}}, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}}} {
				in, err := tsp.New(tsp.Spec{Metric: metric, X: numbers(n), Y: numbers(n), Z: numbers(n), Weights: numbers(n * n), Fixed: fixed})
				if err != nil {
					continue // these edges do not fit this size
				}
				for _, route := range []graph.Route{graph.Closed, {Open: true, Start: graph.None, End: graph.None},
					{Open: true, Start: graph.None, End: n - 1}, {Open: true, Start: n / 3, End: n - 1}} {
					if g, err := graph.New(in, route); err == nil {
						visit(g)
					}
				}
			}
		}
	}
}

func TestNeighboursMatchBruteForce(t *testing.T) {
	eachGraph(t, func(g *graph.Graph) {
		lists, width := g.Neighbours(7)
		for from := range g.N {
			var got, want []int64
			for to := range g.Instance.Cities() {
				if to != from {
					want = append(want, g.Dist(from, to))
				}
			}
			slices.Sort(want)
			row := lists[from*width:][:width]
			for i, to := range row {
				if int(to) == from || int(to) == g.Hub || slices.Index(row, to) != i {
					t.Fatalf("%s: node %d has the row %v", g.Instance.Metric, from, row)
				}
				got = append(got, g.Dist(from, int(to)))
			}
			if want = want[:min(7, g.Instance.Cities()-1)]; !slices.Equal(got, want) {
				t.Fatalf("%s: node %d has neighbours at %v, want %v", g.Instance.Metric, from, got, want)
			}
		}
	})
}

func TestNearestNeighbourTour(t *testing.T) {
	eachGraph(t, func(g *graph.Graph) {
		tour := g.NearestNeighbourTour()
		if err := g.Check(tour); err != nil {
			t.Fatalf("%s, %+v: %v", g.Instance.Metric, g.Route, err)
		}
		for i := 1; i < len(tour) && g.Fixed == nil; i++ {
			for _, later := range tour[i:] {
				if from := int(tour[i-1]); g.Dist(from, int(later)) < g.Dist(from, int(tour[i])) {
					t.Fatalf("%s: from %d it passes over the nearer %d", g.Instance.Metric, from, later)
				}
			}
		}
	})
}

func TestQuadrantsAreTheSameWhicheverNearestAreGiven(t *testing.T) {
	random, spec := portable.NewRand(1), tsp.Spec{Metric: tsp.Euc2D}
	for range 400 { // on a small grid, for ties, duplicates and cities on each other's axes
		spec.X, spec.Y = append(spec.X, float64(random.Intn(25))), append(spec.Y, float64(random.Intn(25)))
	}
	finder := graphtest.New(t, spec, graph.Closed).Finder()
	for city := range int32(len(spec.X)) {
		searched := finder.AppendQuadrants(nil, city, 2, nil)
		for _, k := range []int{3, 12, 40} {
			if got := finder.AppendQuadrants(nil, city, 2, slices.Clone(finder.Nearest(city, k))); !slices.Equal(got, searched) {
				t.Fatalf("city %d with its %d nearest: %v, want %v", city, k, got, searched)
			}
		}
	}
}
