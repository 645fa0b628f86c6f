// Package symmetric restates any graph as a symmetric problem, which
// Lin-Kernighan search and EAX need. That problem's points are called vertices,
// to tell them from the graph's nodes.
//
// In a symmetric graph each node is a vertex. In an asymmetric one, node i becomes
// the vertices 2i, where arcs enter, and 2i+1, where they leave, joined by a fixed
// edge (Jonker and Volgenant, 1983, "Transforming Asymmetric into Symmetric
// Traveling Salesman Problems"). Its arcs cost their reduced costs in the
// assignment relaxation, which ranks them far better than their lengths do.
package symmetric

import (
	"slices"

	"formica/internal/graph"
	"formica/solver/internal/assignment"
	"formica/solver/internal/tour"
)

const none = graph.None

// A Problem is a graph, made symmetric.
type Problem struct {
	Graph    *graph.Graph
	Vertices int
	// Precision is how many times finer node penalties need the units to be, or 0 if lengths would then overflow.
	Precision int64

	assignment assignment.Assignment
	duals      []int64 // of each vertex, if asymmetric
	twin       []int32 // the next city that shares a city's vertex; nil if none does
}

// New returns g's symmetric problem, for searches that add up at most mostEdges edges.
func New(g *graph.Graph, mostEdges int) *Problem {
	const assignmentArcs = 50_000_000
	p := &Problem{Graph: g, Vertices: g.N, Precision: precision(g, mostEdges)}
	if g.Symmetric {
		return p
	}
	if p.Vertices *= 2; p.Precision > 0 {
		p.assignment = assignment.Solve(g, assignmentArcs)
		for node := range g.N {
			p.duals = append(p.duals, p.assignment.Enter[node], p.assignment.Leave[node])
		}
	}
	return p
}

// MatrixTour returns a first tour of a matrix's nodes: by nearest neighbour, or from the assignment if that gives a shorter one.
func (p *Problem) MatrixTour() []int32 {
	g, order := p.Graph, p.Graph.NearestNeighbourTour()
	if p.duals == nil || g.N < 3 {
		return order
	}
	if other := p.assignment.Tour(g, min(80*g.N*g.N, 80_000_000)); other != nil && g.Check(other) == nil && g.Length(other) < g.Length(order) {
		return other
	}
	return order
}

func precision(g *graph.Graph, mostEdges int) int64 {
	if g.Instance.Exact { // its units are already fine
		return 1
	}
	rows, longest := g.N, int64(0)
	if g.Instance.X != nil {
		rows = 1 // no two cities are more than twice as far apart as the first and the furthest from it
	}
	for from := range rows {
		longest = max(longest, g.Farthest(from))
	}
	if longest >= 1<<54/int64(min(g.N, mostEdges)) {
		return 0
	}
	return 16
}

// Node returns the graph's node at a vertex.
func (p *Problem) Node(vertex int32) int32 {
	if p.Graph.Symmetric {
		return vertex
	}
	return vertex >> 1
}

// Arc returns the nodes that the edge between two vertices leaves and enters, if it stands for an arc.
func (p *Problem) Arc(u, v int32) (from, to int, ok bool) {
	if p.Graph.Symmetric {
		return int(u), int(v), true
	}
	if u&1 == 0 {
		u, v = v, u
	}
	return int(u >> 1), int(v >> 1), u&1 != v&1
}

// Cost returns the cost of an edge. Tours differ in cost as they do in length.
func (p *Problem) Cost(u, v int32) int64 {
	from, to, ok := p.Arc(u, v)
	if !ok {
		return tour.Infinite
	}
	if p.duals != nil {
		return p.Graph.Dist(from, to) - p.duals[u] - p.duals[v]
	}
	return p.Graph.Dist(from, to)
}

// IsFixed reports whether every tour must use an edge.
func (p *Problem) IsFixed(u, v int32) bool {
	from, to, ok := p.Arc(u, v)
	return ok && (from == to || p.Graph.IsFixed(from, to))
}

// Hubs returns the vertices of the graph's hub, if it has one.
func (p *Problem) Hubs() []int32 {
	if p.Graph.Hub == none {
		return nil
	}
	return p.AppendVertices(nil, []int32{int32(p.Graph.Hub)})
}

// AppendVertices appends the vertices that a tour of the nodes visits, if none are folded.
func (p *Problem) AppendVertices(vertices, nodes []int32) []int32 {
	if p.Graph.Symmetric {
		return append(vertices, nodes...)
	}
	for _, node := range nodes {
		vertices = append(vertices, 2*node, 2*node+1)
	}
	return vertices
}

// AppendNodes appends the graph's tour that a tour of the vertices stands for.
func (p *Problem) AppendNodes(nodes []int32, vertices *tour.Array) []int32 {
	start := len(nodes)
	switch {
	case !p.Graph.Symmetric:
		for _, vertex := range vertices.Order {
			if vertex&1 == 0 {
				nodes = append(nodes, vertex>>1)
			}
		}
		if vertices.Next(0) != 1 {
			slices.Reverse(nodes[start:])
		}
	case p.twin != nil:
		for _, vertex := range vertices.Order {
			for city := vertex; city != none; city = p.twin[city] {
				nodes = append(nodes, city)
			}
		}
	default:
		nodes = append(nodes, vertices.Order...)
	}
	return nodes
}

// IsGraph reports whether the vertices are just the graph's nodes.
func (p *Problem) IsGraph() bool { return p.Graph.Symmetric && p.twin == nil }

// Nearest returns, for each vertex, the width others that are cheapest to join it
// to, apart from its fixed edges. It looks at every pair, as a matrix needs.
func (p *Problem) Nearest(width int) [][]int32 {
	size := int32(p.Vertices)
	lists, costs := make([][]int32, size), make([]int64, width+1)
	for from := range size {
		list := make([]int32, 0, width+1)
		for step := int32(1); step < size; step++ {
			to := (from + step) % size // ties go to the next in the file, which spreads them
			if len(list) == width && width > 0 && p.Graph.Symmetric {
				if passed := p.Graph.NoNearer(int(from), int(to), int(list[width-1])); passed > 0 {
					step += int32(passed) - 1
					continue
				}
			}
			cost := p.Cost(from, to)
			if cost == tour.Infinite || len(list) == width && cost >= costs[width-1] || p.IsFixed(from, to) {
				continue
			}
			at := len(list)
			for list = append(list, to); at > 0 && costs[at-1] > cost; at-- {
				list[at], costs[at] = list[at-1], costs[at-1]
			}
			list[at], costs[at] = to, cost
			list = list[:min(len(list), width)]
		}
		lists[from] = list
	}
	return lists
}
