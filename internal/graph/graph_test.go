package graph

import (
	"slices"
	"strings"
	"testing"

	"formica/solver/tsp"
)

func rectangle(t *testing.T, fixed ...[2]int) *tsp.Instance {
	t.Helper()
	in, err := tsp.New(tsp.Spec{Metric: tsp.Euc2D, X: []float64{0, 40, 40, 0}, Y: []float64{0, 0, 30, 30}, Fixed: fixed})
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestATourOverNodesBecomesTheRoute(t *testing.T) {
	for _, c := range []struct {
		route  Route
		tour   []int32
		want   []int
		length int64
	}{
		{Closed, []int32{2, 3, 0, 1}, []int{0, 1, 2, 3}, 140},
		{Route{false, 3, None}, []int32{2, 3, 0, 1}, []int{3, 0, 1, 2}, 140},
		{Route{true, None, None}, []int32{2, 4, 3, 0, 1}, []int{3, 0, 1, 2}, 100},
		{Route{true, 2, None}, []int32{2, 4, 3, 0, 1}, []int{2, 1, 0, 3}, 100},
		{Route{true, None, 3}, []int32{2, 4, 3, 0, 1}, []int{2, 1, 0, 3}, 100},
		{Route{true, 0, 2}, []int32{4, 2, 1, 3, 0}, []int{0, 3, 1, 2}, 110},
	} {
		g, err := New(rectangle(t), c.route)
		if err != nil {
			t.Fatal(err)
		}
		if got := g.Answer(c.tour); !slices.Equal(got, c.want) || g.Length(c.tour) != c.length || g.Check(c.tour) != nil {
			t.Errorf("%+v: got %v of length %d, %v", c.route, got, g.Length(c.tour), g.Check(c.tour))
		}
	}
}

func TestCheckFindsEachFault(t *testing.T) {
	g, err := New(rectangle(t, [2]int{0, 2}), Closed)
	if err != nil {
		t.Fatal(err)
	}
	for want, tour := range map[string][]int32{"has 3 nodes": {0, 2, 1}, "repeated": {0, 2, 1, 1}, "fixed edge": {0, 1, 2, 3}} {
		if err := g.Check(tour); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", tour, err, want)
		}
	}
}

func TestImpossibleRoutesAreRefused(t *testing.T) {
	for want, route := range map[string]Route{
		"cities are 1 to 4":  {false, 4, None},
		"start and end at":   {true, 1, 1},
		"file's fixed edges": {true, 0, 2},
	} {
		if _, err := New(rectangle(t, [2]int{0, 2}), route); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", route, err, want)
		}
	}
}
