package partition

import (
	"errors"
	"fmt"
	"slices"

	"formica/internal/graph"
	"formica/solver/internal/candidate"
	"formica/solver/internal/symmetric"
	"formica/solver/internal/tour"
	"formica/solver/tsp"
)

// Limits on a subproblem's nodes. Fewer have only one tour, and more would not fit a tour.Compact.
const (
	MinNodes = 4
	MaxNodes = tour.MaxCompact
)

// A Subproblem is a region of a Tour. Its nodes are numbered from 0 in the order
// of the tour that it was cut from. Its exported fields are all that solving it needs,
// besides any matrix, so they can be sent to another worker.
type Subproblem struct {
	Cities tsp.Spec // the nodes' coordinates; any further node is the hub
	Fixed  []bool   // for each node, whether its edge to the next must stay
	Nodes  []int32  // of each vertex, in place of Cities if the instance is a matrix

	vertices []int32
	whole    *Tour // if the instance is a matrix
}

// Cut returns the subproblem of a region that Divide returned.
func (t *Tour) Cut(region []int32) *Subproblem {
	if len(region) < MinNodes || len(region) > MaxNodes || t.IsMatrix() && len(region) != t.Vertices {
		panic(fmt.Sprintf("partition: %d of %d vertices make no subproblem", len(region), t.Vertices))
	}
	s := &Subproblem{vertices: t.inTourOrder(region)}
	s.Fixed = t.fixedEdges(s.vertices)
	if t.IsMatrix() {
		t.numbering(s)
		s.whole, s.Nodes = t, slices.Clone(t.nodeAt)
		return s
	}
	cities := s.vertices
	if last := len(cities) - 1; int(cities[last]) == t.Graph.Hub {
		cities = cities[:last]
	}
	s.Cities = graph.Subset(t.Graph.Instance, cities)
	return s
}

// FreeEdges returns the lengths of the edges that a subproblem was cut with, but for the fixed ones.
func (t *Tour) FreeEdges(s *Subproblem) []int64 {
	edges := make([]int64, 0, s.Size())
	for node, vertex := range s.vertices {
		if !s.Fixed[node] {
			edges = append(edges, t.Cost(vertex, s.vertices[(node+1)%s.Size()]))
		}
	}
	return edges
}

// Size returns the number of nodes.
func (s *Subproblem) Size() int { return len(s.Fixed) }

// Vertices returns each node's vertex. Only the worker that cut the subproblem knows them.
func (s *Subproblem) Vertices() []int32 { return s.vertices }

// Arrive checks that a subproblem that has travelled is safe to use. If it was cut
// from a matrix it needs that problem, and can then give its Problem, but not Open.
func (s *Subproblem) Arrive(matrix *symmetric.Problem) error {
	if matrix != nil {
		return s.attach(matrix)
	}
	if hubs := s.Size() - len(s.Cities.X); s.Size() < MinNodes || s.Size() > MaxNodes || hubs < 0 || hubs > 1 {
		return errors.New("a subproblem's nodes do not match its cities")
	}
	_, err := tsp.New(s.Cities)
	return err
}

func (s *Subproblem) attach(matrix *symmetric.Problem) error {
	size := matrix.Vertices
	if size < MinNodes || size > MaxNodes || s.Size() != size || len(s.Nodes) != size {
		return errors.New("a subproblem's nodes do not match its matrix")
	}
	s.whole, s.vertices = &Tour{Problem: matrix}, slices.Repeat([]int32{none}, size)
	for vertex, node := range s.Nodes {
		if node < 0 || int(node) >= size || s.vertices[node] != none {
			return errors.New("a subproblem's node is unknown or repeated")
		}
		s.vertices[node] = int32(vertex)
	}
	return nil
}

// Open returns the subproblem's present tour, and the builder of its candidate
// lists, as in candidate.Geometric. Its lengths count in units of 10^−decimals,
// which with exact distances may be finer than the whole instance's.
func (s *Subproblem) Open(width, perQuadrant int) (t *tour.Tour, lists *candidate.Builder, decimals int) {
	p, g := s.problem()
	if t = s.Tour(p); s.whole == nil {
		return t, candidate.Geometric(t, g, width, perQuadrant), g.Instance.Decimals()
	}
	return t, candidate.From(t, width, func(near []int32, node int32) []int32 {
		for _, vertex := range s.whole.nearest[s.vertices[node]] {
			near = append(near, s.Nodes[vertex])
		}
		return near
	}), g.Instance.Decimals()
}

// Tour returns the tour that the subproblem was cut with, as a tour of its problem p.
func (s *Subproblem) Tour(p *tour.Problem) *tour.Tour {
	order := make([]int32, s.Size())
	for i := range order {
		order[i] = int32(i)
	}
	return tour.New(p, order, s.Fixed)
}

// problem returns the subproblem without candidates, and the graph that its costs come from.
func (s *Subproblem) problem() (*tour.Problem, *graph.Graph) {
	if s.whole == nil {
		g := graph.OfSubset(s.Cities)
		return tour.GeometricProblem(g.Instance, s.Size()), g
	}
	whole, vertices, hubs := s.whole.Problem, s.vertices, s.whole.Hubs()
	for i, vertex := range hubs {
		hubs[i] = s.Nodes[vertex]
	}
	return tour.MatrixProblem(s.Size(), func(a, b int32) int64 { return whole.Cost(vertices[a], vertices[b]) }, hubs), whole.Graph
}

// Lists holds a subproblem's candidate lists without their costs, as tour.Problem
// lays them out. The worker that solves it sends them back for merging.
type Lists struct {
	Near  []uint16
	First []int32
}

// ListsOf returns a copy of a problem's candidate lists.
func ListsOf(p *tour.Problem) Lists {
	l := Lists{make([]uint16, len(p.Near)), p.First}
	for i, c := range p.Near {
		l.Near[i] = uint16(c.To)
	}
	return l
}

// Fit reports whether lists that have travelled are those of a subproblem of this size.
func (l Lists) Fit(size int) bool {
	return len(l.First) == size+1 && l.First[0] == 0 && int(l.First[size]) == len(l.Near) && slices.IsSorted(l.First) &&
		!slices.ContainsFunc(l.Near, func(node uint16) bool { return int(node) >= size })
}

// Problem returns the subproblem with these candidate lists and no penalties, as Merge needs it.
func (s *Subproblem) Problem(l Lists) *tour.Problem {
	p, _ := s.problem()
	p.First, p.Near = l.First, make([]tour.Candidate, len(l.Near))
	for node := range p.Size {
		for at := p.First[node]; at < p.First[node+1]; at++ {
			to := int32(l.Near[at])
			p.Near[at] = tour.Candidate{To: to, Cost: p.Cost(node, to)}
		}
	}
	return p
}
