package spatial

import (
	"slices"
	"testing"

	"formica/internal/portable"
)

func scatter(n int, place func(r *portable.Rand) Point) []Point {
	r := portable.NewRand(1)
	points := make([]Point, n)
	for i := range points {
		points[i] = place(&r)
	}
	return points
}

var shapes = map[string]func(r *portable.Rand) Point{
	"space": func(r *portable.Rand) Point { return Point{r.Float64(), r.Float64(), r.Float64()} },
	"grid":  func(r *portable.Rand) Point { return Point{float64(r.Intn(9)), float64(r.Intn(9))} },
	"line":  func(r *portable.Rand) Point { return Point{3, r.Float64()} },
	"point": func(*portable.Rand) Point { return Point{1, 2} },
}

func inQuadrant(quadrant int, x, y float64) bool {
	for range quadrant {
		x, y = y, -x
	}
	return x > 0 && y >= 0
}

func TestQueriesMatchBruteForce(t *testing.T) {
	for name, shape := range shapes {
		for norm := Euclidean; norm <= Maximum; norm++ {
			for _, n := range []int{1, 2, 11, 150} {
				t.Run(name, func(t *testing.T) { checkQueries(t, scatter(n, shape), norm) })
			}
		}
	}
}

// checkQueries asks about each point and then removes it.
func checkQueries(t *testing.T, points []Point, norm Norm) {
	const k = 5
	tree := New(len(points), func(i int) Point { return points[i] }, norm)
	searcher := tree.Searcher()
	for i, from := range points {
		measure := func(to Point) float64 { return norm.measure(to[0]-from[0], to[1]-from[1], to[2]-from[2]) }
		for quadrant := -1; quadrant < 4; quadrant++ {
			var got, want []float64
			for _, to := range points[i+1:] {
				if quadrant < 0 || inQuadrant(quadrant, to[0]-from[0], to[1]-from[1]) {
					want = append(want, measure(to))
				}
			}
			slices.Sort(want)
			found := searcher.Nearest(int32(i), k)
			if quadrant >= 0 {
				found = searcher.NearestInQuadrant(int32(i), quadrant, k)
			}
			for _, j := range found {
				got = append(got, measure(points[j]))
			}
			if want = want[:min(k, len(want))]; !slices.Equal(got, want) {
				t.Fatalf("norm %d, point %d, quadrant %d: distances %v, want %v", norm, i, quadrant, got, want)
			}
		}
		tree.Remove(int32(i))
	}
}

func BenchmarkNearest(b *testing.B) {
	for name, shape := range shapes {
		points := scatter(1_000_000, shape)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				tree := New(len(points), func(i int) Point { return points[i] }, Euclidean)
				searcher := tree.Searcher()
				for _, i := range tree.Order() {
					searcher.Nearest(i, 8)
				}
			}
		})
	}
}
