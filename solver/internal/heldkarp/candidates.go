package heldkarp

import (
	"cmp"
	"slices"
)

// The first candidate edges at each city. They can be few, because each 1-tree of the complete graph adds to them.
const nearest, perQuadrant = 3, 1

// candidateEdges returns, sorted, the free edges between near cities, those at the special node and those
// of the known tour. With no tour among its edges, penalties could raise a graph's 1-trees without end.
func candidateEdges(p *Problem, penalties []int64) (edges []Edge) {
	add := func(from int32, others ...int32) {
		for _, to := range others {
			edges = append(edges, p.arc(from, to))
		}
	}
	if p.Graph.Symmetric {
		finder := p.Graph.Finder()
		for _, city := range finder.Order() {
			near := slices.Clone(finder.Nearest(city, nearest))
			add(city, finder.AppendQuadrants(near, city, perQuadrant, near)...)
		}
	} else {
		edges = cheapestAtEachNode(p, penalties)
	}
	for i, from := range p.Tour {
		add(from, p.Tour[(i+1)%len(p.Tour)])
	}
	for node := range p.special() {
		edges = append(edges, p.Edge(node, p.special()))
	}
	edges = slices.DeleteFunc(edges, func(e Edge) bool { return !p.IsFree(e.A, e.B) })
	slices.SortFunc(edges, compareEdges)
	return slices.Compact(edges)
}

// cheapestAtEachNode returns each node's two cheapest edges under the penalties, which in an asymmetric problem matter as much as the costs.
func cheapestAtEachNode(p *Problem, penalties []int64) (edges []Edge) {
	for node := range p.Nodes {
		pair := newCheapestTwo()
		for step := range p.Nodes {
			if other := (node + step) % p.Nodes; p.IsFree(node, other) { // ties go to the next in line, which spreads them
				pair.offer(p.cost(node, other)+penalties[other], other)
			}
		}
		for _, other := range pair.first(2) {
			edges = append(edges, p.Edge(node, other))
		}
	}
	return edges
}

// withEdges adds to a sorted list the free edges among others that it lacks.
func withEdges(p *Problem, sorted, others []Edge) []Edge {
	all := sorted
	for _, e := range others {
		if _, found := slices.BinarySearchFunc(sorted, e, compareEdges); !found && p.IsFree(e.A, e.B) {
			all = append(all, e)
		}
	}
	slices.SortFunc(all, compareEdges)
	return all
}

func compareEdges(x, y Edge) int {
	return cmp.Compare(int64(x.A)<<32|int64(x.B), int64(y.A)<<32|int64(y.B))
}
