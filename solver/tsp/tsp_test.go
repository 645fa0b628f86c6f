package tsp_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"formica/internal/testfiles"
	"formica/solver/tsp"
)

var inf = math.Inf(1)

func instance(t *testing.T, spec tsp.Spec) *tsp.Instance {
	t.Helper()
	in, err := tsp.New(spec)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// rectangle is 3 by 4 times a scale.
func rectangle(scale float64, exact bool) tsp.Spec {
	return tsp.Spec{Metric: tsp.Euc2D, Exact: exact, X: []float64{0, 3 * scale, 3 * scale, 0}, Y: []float64{0, 0, 4 * scale, 4 * scale}}
}

func matrix(weights ...float64) tsp.Spec { return tsp.Spec{Metric: tsp.Explicit, Weights: weights} }

func TestLengthsAtEveryScale(t *testing.T) {
	for _, c := range []struct {
		spec         tsp.Spec
		closed, open string
	}{
		{rectangle(1, false), "14", "10"},
		{rectangle(0.5, false), "8", "6"},
		{rectangle(0.5, true), "7", "5"},
		{rectangle(0, true), "0", "0"},
		{rectangle(1e9, false), "14000000000", "10000000000"},
		{rectangle(1e9, true), "14000000000", "10000000000"},
		{rectangle(1e-9, false), "0", "0"},
		{rectangle(1e-9, true), "0.000000014", "0.00000001"},
		{rectangle(1e18, true), "14000000000000000000", "10000000000000000000"},
		{matrix(7), "0", "0"},
		{matrix(9, 0.1, 0.2, 9), "0.3", "0.1"},
		{matrix(0, 1<<55, 1, 0), "36028797018963969", "36028797018963968"},
		{matrix(0, 2, inf, 0), "inf", "2"},
		{matrix(0, 0, inf, 0), "inf", "0"},
		{matrix(0, 0.25, 1e14, 1e14, 0, 0.125, 0.5, 1e14, 0), "0.875", "0.375"},
		{matrix(0, 0.25, 1e9, inf, 0, 0.001, 0.5, 1e9, 0), "0.751", "0.251"},
	} {
		in := instance(t, c.spec)
		tour := []int{0, 1, 2, 3}[:in.Cities()]
		if closed, open := in.Text(in.TourLength(tour)), in.Text(in.PathLength(tour)); closed != c.closed || open != c.open {
			t.Errorf("%v%v: %s closed and %s open, want %s and %s", c.spec.X, c.spec.Weights, closed, open, c.closed, c.open)
		}
	}
}

func TestForbiddenEdgesCostMoreThanAnyTour(t *testing.T) {
	const n = 50
	weights := slices.Repeat([]float64{inf}, n*n)
	forwards := make([]int, n)
	for i := range n {
		forwards[i], weights[i*n+(i+1)%n] = i, 1e9+0.5
	}
	in := instance(t, matrix(weights...))
	allowed := in.TourLength(forwards)
	slices.Reverse(forwards)
	if worst := in.TourLength(forwards); !in.Feasible(allowed) || in.Distance(1, 0) <= allowed || in.Feasible(worst) || worst/n != in.Distance(1, 0) || in.Symmetric() {
		t.Errorf("the allowed tour is %d, a forbidden edge %d and the worst tour %d", allowed, in.Distance(1, 0), worst)
	}
}

// The geographic distances use another formula than TSPLIB's, which must not change a single one.
func TestGeoEqualsTheSpecification(t *testing.T) {
	radians := func(v float64) float64 { return 3.141592 * (math.Trunc(v) + 5*(v-math.Trunc(v))/3) / 180 }
	for _, name := range []string{"burma14", "ulysses22", "gr96", "gr137", "gr202", "gr229", "gr431", "ali535", "gr666"} {
		in := testfiles.Instance(t, name)
		for i := range in.Cities() {
			for j := range i {
				a, b := radians(in.X[i]), radians(in.X[j])
				q1, q2, q3 := math.Cos(radians(in.Y[i])-radians(in.Y[j])), math.Cos(a-b), math.Cos(a+b)
				want := int64(6378.388*math.Acos(min(1, 0.5*((1+q1)*q2-(1-q1)*q3))) + 1)
				if in.Distance(i, j) != want || in.Distance(j, i) != want {
					t.Fatalf("%s %d-%d: %d, want %d", name, i+1, j+1, in.Distance(i, j), want)
				}
			}
		}
	}
}

func TestGreatCircleAtTheExtremes(t *testing.T) {
	in := instance(t, tsp.Spec{Metric: tsp.GreatCircle, X: []float64{0, 0, 0, 90, 90}, Y: []float64{0, 180, 0.00001, 0, 77}})
	const degree = 6371.0088 * math.Pi / 180
	for pair, want := range map[[2]int]float64{{0, 0}: 0, {0, 1}: 180 * degree, {0, 2}: 0.00001 * degree, {3, 4}: 0, {1, 4}: 90 * degree} {
		if got := in.Value(in.Distance(pair[0], pair[1])); math.Abs(got-want) > 1e-6 {
			t.Errorf("%v: %v km, want %v", pair, got, want)
		}
	}
}

func TestNewRefuses(t *testing.T) {
	with := func(change func(*tsp.Spec)) tsp.Spec {
		spec := rectangle(1, false)
		change(&spec)
		return spec
	}
	for cause, spec := range map[string]tsp.Spec{
		"unknown distance type": {Metric: "WALKING"},
		"no cities":             {Metric: tsp.Euc2D},
		"on one axis":           with(func(s *tsp.Spec) { s.Metric = tsp.Euc3D }),
		"city 2 has the":        with(func(s *tsp.Spec) { s.Y[1] = math.NaN() }),
		"too far apart":         rectangle(1e18, false),
		"display data":          with(func(s *tsp.Spec) { s.DisplayX = s.X }),
		"have 1 names":          with(func(s *tsp.Spec) { s.Names = []string{"a"} }),
		"edge 1-5 names a city": with(func(s *tsp.Spec) { s.Fixed = [][2]int{{0, 4}} }),
		"leaves cities out":     with(func(s *tsp.Spec) { s.Fixed = [][2]int{{0, 1}, {1, 2}, {2, 0}} }),
		"square":                matrix(1, 2, 3),
		"city 2 to city 1":      matrix(0, 1, -1, 0),
		"too large":             matrix(0, 1e30, 1, 0),
		"too wide a range":      matrix(0, 0.25, 1e30, 0),
	} {
		if _, err := tsp.New(spec); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("the error is %v, want %q", err, cause)
		}
	}
}

func TestCheckTour(t *testing.T) {
	in := instance(t, rectangle(1, false))
	if err := in.CheckTour([]int{2, 0, 3, 1}); err != nil {
		t.Error(err)
	}
	for cause, tour := range map[string][]int{"has 3 cities": {0, 1, 2}, "city 2 twice": {0, 1, 1, 3}, "city 5, but": {0, 1, 2, 4}, "city 0, but": {-1, 1, 2, 3}} {
		if err := in.CheckTour(tour); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("the error is %v, want %q", err, cause)
		}
	}
}

func TestFingerprintFollowsWhatARunDependsOn(t *testing.T) {
	plain := instance(t, rectangle(1, false)).Fingerprint()
	for i, c := range []struct {
		change func(*tsp.Spec)
		same   bool
	}{
		{func(s *tsp.Spec) { s.Name, s.Comment, s.Names = "a", "b", make([]string, 4) }, true},
		{func(s *tsp.Spec) { s.DisplayX, s.DisplayY, s.Z = s.X, s.Y, s.X }, true},
		{func(s *tsp.Spec) { s.X[0] = math.Copysign(0, -1) }, true},
		{func(s *tsp.Spec) { s.X[0] = 1e-9 }, false},
		{func(s *tsp.Spec) { slices.Reverse(s.Y) }, false},
		{func(s *tsp.Spec) { s.Exact = true }, false},
		{func(s *tsp.Spec) { s.Metric = tsp.Ceil2D }, false},
		{func(s *tsp.Spec) { s.Fixed = [][2]int{{0, 1}} }, false},
	} {
		spec := rectangle(1, false)
		if c.change(&spec); (instance(t, spec).Fingerprint() == plain) != c.same {
			t.Errorf("change %d: the same fingerprint should be %v", i, c.same)
		}
	}
	if instance(t, matrix(0, 1, 2, 0)).Fingerprint() != instance(t, matrix(99, 1, 2, inf)).Fingerprint() {
		t.Error("a matrix's diagonal counts")
	}
}
