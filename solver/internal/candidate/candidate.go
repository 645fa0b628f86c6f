// Package candidate builds candidate lists: the few edges at each node that a search may add.
//
// Cities with coordinates get quadrant neighbours (Miller and Pekny, 1995, "A
// Staged Primal-Dual Algorithm for Perfect b-Matching with Edge Capacities").
// Those link clusters, which the nearest neighbours alone do not.
package candidate

import (
	"formica/internal/graph"
	"formica/solver/internal/sorting"
	"formica/solver/internal/tour"
)

// A Source appends a node's near nodes, the most wanted first. It may repeat one.
type Source func(near []int32, node int32) []int32

// A Builder lists the candidates of a tour's problem, one node at a time.
type Builder struct {
	tour   *tour.Tour
	width  int
	source Source
	hub    int32 // a candidate of every node besides the width, or tour.None
	near   []int32
}

// Geometric returns a builder for a [tour.GeometricProblem] of g's cities. Each
// gets width candidates: so many from each quadrant, and the nearest for any that are left.
func Geometric(t *tour.Tour, g *graph.Graph, width, perQuadrant int) *Builder {
	finder := g.Finder()
	var nearest []int32
	b := From(t, width, func(near []int32, node int32) []int32 {
		nearest = append(nearest[:0], finder.Nearest(node, width)...)
		return append(finder.AppendQuadrants(near, node, perQuadrant, nearest), nearest...)
	})
	if t.IsHub(t.Size - 1) {
		b.hub = t.Size - 1
	}
	return b
}

// From returns a builder that takes up to width candidates for each node from a source.
func From(t *tour.Tour, width int, source Source) *Builder {
	t.First = make([]int32, 1, t.Size+1)
	t.Near = make([]tour.Candidate, 0, int(t.Size)*min(width+1, int(t.Size)))
	t.Work += 15 * int(t.Size)
	return &Builder{tour: t, width: width, source: source, hub: tour.None}
}

// List lists and returns a node's candidates, which include the extra nodes but
// no fixed edge. It must be called once for each node, from 0 up.
func (b *Builder) List(node int32, extra ...int32) []tour.Candidate {
	t := b.tour
	if node != b.hub {
		b.addNear(node)
		if b.hub != tour.None {
			b.add(node, b.hub)
		}
	}
	for _, to := range extra {
		b.add(node, to)
	}
	t.First = append(t.First, int32(len(t.Near)))
	listed := t.Candidates(node)
	sorting.Insertion(listed, tour.Cheaper)
	t.Work += 1 + 14*len(listed)
	return listed
}

func (b *Builder) addNear(node int32) {
	full := len(b.tour.Near) + b.width
	b.near = b.source(b.near[:0], node)
	for _, to := range b.near {
		if len(b.tour.Near) < full {
			b.add(node, to)
		}
	}
}

func (b *Builder) add(node, to int32) {
	t := b.tour
	if !tour.Lists(t.Near[t.First[node]:], to) && !t.Edges[node].FixedTo(to) {
		t.Near = append(t.Near, tour.Candidate{To: to, Cost: t.Cost(node, to)})
	}
}
