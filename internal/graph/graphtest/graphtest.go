// Package graphtest makes graphs for the tests of the packages that search.
package graphtest

import (
	"testing"

	"formica/internal/graph"
	"formica/solver/tsp"
)

// New returns the graph of a route through a spec's cities, and fails the test if there is none.
func New(t testing.TB, spec tsp.Spec, route graph.Route) *graph.Graph {
	t.Helper()
	in, err := tsp.New(spec)
	if err != nil {
		t.Fatal(err)
	}
	g, err := graph.New(in, route)
	if err != nil {
		t.Fatal(err)
	}
	return g
}
