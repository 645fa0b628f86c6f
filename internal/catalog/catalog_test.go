package catalog_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"formica/internal/catalog"
	"formica/internal/testfiles"
	"formica/solver/tsp"
)

func changed(t *testing.T, in *tsp.Instance, change func(*tsp.Spec)) *tsp.Instance {
	t.Helper()
	spec := in.Spec
	spec.X, spec.Y, spec.Weights = slices.Clone(in.X), slices.Clone(in.Y), slices.Clone(in.Weights)
	change(&spec)
	in, err := tsp.New(spec)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func reversed(s *tsp.Spec) {
	slices.Reverse(s.X)
	slices.Reverse(s.Y)
	fixed := s.Fixed
	s.Name, s.Fixed = "mine", nil
	for _, edge := range fixed {
		s.Fixed = append(s.Fixed, [2]int{len(s.X) - 1 - edge[1], len(s.X) - 1 - edge[0]})
	}
}

func TestEveryTSPLIBInstanceIsKnownByContent(t *testing.T) {
	for _, e := range catalog.TSPLIB {
		in := testfiles.Instance(t, e.Name)
		if found, _ := catalog.Identify(in); found != e || e.Cities != in.Cities() || e.Kind != in.Metric || e.Asymmetric == in.Symmetric() {
			t.Errorf("%s was taken for %+v", e.Name, found)
		}
		if optimum, _ := catalog.Optimum(changed(t, in, reversed)); optimum != e.Optimum {
			t.Errorf("%s, renamed and reordered, has the optimum %d", e.Name, optimum)
		}
	}
}

func TestOptimaAreThePublishedOnes(t *testing.T) {
	rows := strings.Split(strings.TrimSpace(string(testfiles.Read(t, "tsplib/optima.tsv"))), "\n")[1:]
	if len(rows) != len(catalog.TSPLIB) {
		t.Errorf("%d entries for %d instances", len(catalog.TSPLIB), len(rows))
	}
	for _, row := range rows {
		cells := strings.Split(row, "\t")
		if cells[0] == "linhp318" {
			cells[5] = fmt.Sprint(41345 + testfiles.Instance(t, "linhp318").Distance(0, 213))
		}
		if e, _ := catalog.Lookup(cells[0]); fmt.Sprint(e.Optimum) != cells[5] {
			t.Errorf("%s: %d, want %s", cells[0], e.Optimum, cells[5])
		}
	}
}

func TestAnEditedInstanceClaimsNoOptimum(t *testing.T) {
	berlin, grid := testfiles.Instance(t, "berlin52"), generate(t, "grid-64")
	for _, in := range []*tsp.Instance{berlin, grid} {
		for i, change := range []func(*tsp.Spec){
			func(s *tsp.Spec) { s.X[7]++ },
			func(s *tsp.Spec) { s.X, s.Y = s.X[1:], s.Y[1:] },
			func(s *tsp.Spec) { s.Exact = true },
			func(s *tsp.Spec) { s.Metric = tsp.Ceil2D },
			func(s *tsp.Spec) { s.Fixed = [][2]int{{0, 1}} },
		} {
			if optimum, ok := catalog.Optimum(changed(t, in, change)); ok {
				t.Errorf("%s claims %d after change %d", in.Name, optimum, i)
			}
		}
	}
	if _, ok := catalog.Optimum(changed(t, testfiles.Instance(t, "br17"), func(s *tsp.Spec) { s.Weights[1]++ })); ok {
		t.Error("an edited br17 claims an optimum")
	}
}

func generate(t *testing.T, name string) *tsp.Instance {
	t.Helper()
	in, err := catalog.Generate(name)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// heldKarp solves a small instance exactly, by dynamic programming over sets of cities.
func heldKarp(in *tsp.Instance) int64 {
	n := in.Cities()
	rest := slices.Repeat([]int64{math.MaxInt32}, n<<n) // from a city, through the cities outside a set, to city 0
	for set := 1<<n - 1; set >= 1; set -= 2 {
		for at := range n {
			if set == 1<<n-1 {
				rest[set*n+at] = in.Distance(at, 0)
			}
			for next := range n {
				if set>>next&1 == 0 {
					rest[set*n+at] = min(rest[set*n+at], in.Distance(at, next)+rest[(set|1<<next)*n+next])
				}
			}
		}
	}
	return rest[n]
}

func TestGeneratedOptimaAreOptimal(t *testing.T) {
	for n := 1; n <= 15; n++ {
		for _, kind := range catalog.Kinds {
			in := generate(t, catalog.GeneratedName(kind, n, 3))
			optimum, known := catalog.Optimum(in)
			if want := kind == "circle" || kind == "grid" && slices.Contains([]int{1, 2, 4, 6, 8, 9, 12, 15}, n); known != want {
				t.Errorf("%s: known is %v", in.Name, known)
			} else if known && optimum != heldKarp(in) {
				t.Errorf("%s: %d, but the shortest tour is %d", in.Name, optimum, heldKarp(in))
			}
		}
	}
}

// No tour is shorter than half the sum of each city's two shortest edges.
func TestLargerGeneratedOptimaMeetALowerBound(t *testing.T) {
	for _, name := range []string{"circle-16", "circle-31", "circle-40", "circle-777", "grid-64", "grid-200"} {
		in := generate(t, name)
		var twice int64
		for i := range in.Cities() {
			var row []int64
			for j := range in.Cities() {
				row = append(row, in.Distance(i, j))
			}
			slices.Sort(row)
			twice += row[1] + row[2]
		}
		if optimum, _ := catalog.Optimum(in); 2*optimum != twice {
			t.Errorf("%s: %d, but the bound is %d", name, optimum, twice/2)
		}
	}
}

// Links name these instances, so a change here breaks links.
func TestGeneratedInstancesAreFrozen(t *testing.T) {
	for name, want := range map[string]string{
		"uniform-100":       "fa9bb7fe39686c4f",
		"uniform-100-1":     "fa9bb7fe39686c4f",
		"uniform-100-7":     "9952c740e47c3609",
		"uniform-100000":    "09a66418b99554c7",
		"clustered-200":     "249a10cd4e9818f2",
		"clustered-10000-2": "85dcf03ca5576905",
		"grid-64":           "0fb2563c9631b9e7",
		"grid-47":           "896f16bdff9bdc0d",
		"circle-40":         "f35f6a180ffc9a4b",
		"circle-5000-9":     "84e6667025c8c698",
	} {
		in := generate(t, name)
		if got := in.Fingerprint(); got != want {
			t.Errorf("%s has the fingerprint %s, want %s", name, got, want)
		}
		if slices.ContainsFunc(slices.Concat(in.X, in.Y), func(v float64) bool { return v != math.Trunc(v) }) {
			t.Errorf("%s has a fractional coordinate", name)
		}
	}
}

func TestGeneratedNames(t *testing.T) {
	for _, name := range catalog.Examples {
		if in := generate(t, name); in.Name != name || !strings.HasSuffix(name, fmt.Sprint("-", in.Cities())) {
			t.Errorf("%s is %s with %d cities", name, in.Name, in.Cities())
		}
	}
	for name, generated := range map[string]bool{
		"berlin52": false, "uniform": false, "uniform-": false, "uniform--5": false, "grid-5-1-1": false, "spiral-10": false, "uniform-1e3": false,
		"uniform-0": true, "uniform-1000001": true, "uniform-99999999999999999999": true, "uniform-5-99999999999999999999": true,
	} {
		if _, err := catalog.Generate(name); err == nil || catalog.IsGenerated(name) != generated {
			t.Errorf("%s: IsGenerated is %v, and the error is %v", name, !generated, err)
		}
	}
}
