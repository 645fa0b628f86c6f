// Package graph is the problem as the search sees it: always a closed tour over
// N nodes that keeps some fixed edges.
//
// An open path becomes a closed tour through one more node, the hub, which is
// at distance 0 from every city. A chosen start or end is a fixed edge to the hub.
package graph

import (
	"errors"
	"fmt"
	"slices"

	"formica/internal/chain"
	"formica/internal/square"
	"formica/solver/tsp"
)

// None stands for no node.
const None = chain.None

// A Route says what shape of answer is wanted.
type Route struct {
	Open       bool // do not return to the start
	Start, End int  // cities from 0, or None
}

// Closed is the ordinary round trip.
var Closed = Route{Start: None, End: None}

// A Graph is read-only and safe for concurrent use.
type Graph struct {
	Instance  *tsp.Instance
	Route     Route
	N         int // nodes: the cities, then the hub if there is one
	Hub       int // the hub's node, or None
	Symmetric bool
	// Fixed holds the edges that every tour keeps. It is nil if there are none.
	Fixed *chain.Chains
}

// New returns the graph of a route through an instance.
func New(in *tsp.Instance, route Route) (*Graph, error) {
	n := in.Cities()
	g := &Graph{Instance: in, Route: route, N: n, Hub: None, Symmetric: in.Symmetric()}
	if city := max(route.Start, route.End); city >= n {
		return nil, fmt.Errorf("the route names city %d, but the cities are 1 to %d", city+1, n)
	}
	if route.Open && route.Start != None && route.Start == route.End && n > 1 {
		return nil, errors.New("an open path cannot start and end at one city: use a closed route with that start")
	}
	fixed := slices.Clone(in.Fixed)
	if route.Open {
		g.N, g.Hub = n+1, n
		if route.Start != None {
			fixed = append(fixed, [2]int{g.Hub, route.Start})
		}
		if route.End != None {
			fixed = append(fixed, [2]int{route.End, g.Hub})
		}
	}
	if len(fixed) > 0 {
		g.Fixed = chain.New(g.N, !g.Symmetric)
	}
	for _, edge := range fixed {
		if g.Fixed.Join(edge[0], edge[1]) != nil {
			return nil, errors.New("no such open path keeps the file's fixed edges: choose other ends or a closed route")
		}
	}
	return g, nil
}

// Dist returns the cost of going from node a to node b.
func (g *Graph) Dist(a, b int) int64 {
	if a == g.Hub || b == g.Hub {
		return 0
	}
	return g.Instance.Distance(a, b)
}

// row returns the weights from a node, or nil if it has none. Dist never ranks them the other way round.
func (g *Graph) row(from int) []float64 {
	if n := g.Instance.Cities(); g.Instance.Weights != nil && from < n {
		return g.Instance.Weights[from*n:][:n]
	}
	return nil
}

// NoNearer returns how many cities, from first on, a matrix shows at a glance to be no nearer to a node than rival is.
func (g *Graph) NoNearer(from, first, rival int) int {
	if row := g.row(from); first < len(row) && rival < len(row) {
		return square.AtLeast(row[first:], row[rival])
	}
	return 0
}

// Farthest returns the greatest cost of going on from a node.
func (g *Graph) Farthest(from int) (cost int64) {
	if row := g.row(from); row != nil {
		return g.Dist(from, square.Heaviest(row, from))
	}
	for to := range g.N {
		cost = max(cost, g.Dist(from, to))
	}
	return cost
}

// IsFixed reports whether every tour must go from a to b.
func (g *Graph) IsFixed(a, b int) bool { return g.Fixed != nil && g.Fixed.Has(a, b) }

// Length returns the length of a closed tour over the nodes.
func (g *Graph) Length(tour []int32) int64 {
	var length int64
	previous := tour[len(tour)-1]
	for _, node := range tour {
		length += g.Dist(int(previous), int(node))
		previous = node
	}
	return length
}

// Answer turns a tour over the nodes into the cities in the order of the
// route. A closed tour begins at the chosen start, or else at city 0.
func (g *Graph) Answer(tour []int32) []int {
	first := max(g.Route.Start, 0)
	if g.Route.Open {
		first = g.Hub
	}
	at := slices.Index(tour, int32(first))
	answer := make([]int, len(tour))
	for i := range answer {
		answer[i] = int(tour[(at+i)%len(tour)])
	}
	if !g.Route.Open {
		return answer
	}
	answer = answer[1:]
	start, end := g.Route.Start, g.Route.End
	if start != None && answer[0] != start || end != None && answer[len(answer)-1] != end {
		slices.Reverse(answer)
	}
	return answer
}

// Check reports why tour is not a closed tour over the nodes that keeps the
// fixed edges. It names a missing edge as users count cities, from 1.
func (g *Graph) Check(tour []int32) error {
	if len(tour) != g.N {
		return fmt.Errorf("the tour has %d nodes, not %d", len(tour), g.N)
	}
	next := slices.Repeat([]int32{None}, g.N)
	for i, node := range tour {
		if node < 0 || int(node) >= g.N || next[node] != None {
			return fmt.Errorf("node %d is unknown or repeated", node)
		}
		next[node] = tour[(i+1)%g.N]
	}
	if g.Fixed == nil {
		return nil
	}
	for a, links := range g.Fixed.Links {
		for _, b := range links {
			if b != None && g.IsFixed(a, int(b)) && next[a] != b && (!g.Symmetric || next[b] != int32(a)) {
				return fmt.Errorf("the tour lacks the fixed edge %d-%d", a+1, b+1)
			}
		}
	}
	return nil
}
