package graph

import (
	"math"

	"formica/internal/portable"
	"formica/internal/spatial"
	"formica/solver/tsp"
)

// A Finder finds near cities: with a k-d tree where the metric has a geometry,
// and by looking at every city where it has none. It never finds the hub.
type Finder struct {
	graph    *Graph
	tree     *spatial.Tree     // nil without a geometry
	searcher *spatial.Searcher // likewise
	removed  []bool
	found    []int32
	costs    []int64
}

// Finder returns a new finder of g's cities, for use by one goroutine.
func (g *Graph) Finder() *Finder {
	f := &Finder{graph: g, removed: make([]bool, g.N)}
	if point, norm := g.Geometry(); point != nil {
		f.tree = spatial.New(g.Instance.Cities(), point, norm)
		f.searcher = f.tree.Searcher()
	}
	return f
}

// Geometry places the cities so that a norm ranks pairs as their distances do.
// The function is nil if there is no such placing.
func (g *Graph) Geometry() (func(i int) spatial.Point, spatial.Norm) {
	in, metric := g.Instance, g.Instance.Metric
	if metric.Geographic() {
		pi := math.Pi
		if metric == tsp.Geo {
			pi = 3.141592 // as its distances have it
		}
		return func(i int) spatial.Point {
			return portable.OnSphere(pi*metric.Degrees(in.X[i])/180, pi*metric.Degrees(in.Y[i])/180)
		}, spatial.Euclidean
	}
	point := func(i int) spatial.Point {
		if in.Z == nil {
			return spatial.Point{in.X[i], in.Y[i]}
		}
		return spatial.Point{in.X[i], in.Y[i], in.Z[i]}
	}
	switch metric {
	case tsp.Explicit, tsp.XRay1, tsp.XRay2:
		return nil, 0
	case tsp.Man2D, tsp.Man3D:
		return point, spatial.Manhattan
	case tsp.Max2D, tsp.Max3D:
		return point, spatial.Maximum
	}
	return point, spatial.Euclidean
}

// Order returns the cities in the order in which queries are fastest.
func (f *Finder) Order() []int32 {
	if f.tree != nil {
		return f.tree.Order()
	}
	order := make([]int32, f.graph.Instance.Cities())
	for i := range order {
		order[i] = int32(i)
	}
	return order
}

// Remove hides a node from later queries.
func (f *Finder) Remove(node int32) {
	f.removed[node] = true
	if f.tree != nil && int(node) != f.graph.Hub {
		f.tree.Remove(node)
	}
}

// Nearest returns the k other cities that are cheapest to go to from a node,
// cheapest first, or all if there are fewer. The slice is valid until the next query.
func (f *Finder) Nearest(from int32, k int) []int32 {
	if f.tree != nil && int(from) != f.graph.Hub {
		return f.searcher.Nearest(from, k)
	}
	f.found, f.costs = f.found[:0], f.costs[:0]
	cities := f.graph.Instance.Cities()
	for step := 1; step <= cities && k > 0; step++ {
		to := (int(from) + step) % cities // ties go to the next in the file, which spreads them over the cities
		if len(f.found) == k {
			if passed := f.graph.NoNearer(int(from), to, int(f.found[k-1])); passed > 0 {
				step += passed - 1
				continue
			}
		}
		if to == int(from) || f.removed[to] {
			continue
		}
		cost := f.graph.Dist(int(from), to)
		if len(f.found) < k {
			f.found, f.costs = append(f.found, 0), append(f.costs, 0)
		} else if cost >= f.costs[k-1] {
			continue
		}
		at := len(f.found) - 1
		for ; at > 0 && f.costs[at-1] > cost; at-- {
			f.found[at], f.costs[at] = f.found[at-1], f.costs[at-1]
		}
		f.found[at], f.costs[at] = int32(to), cost
	}
	return f.found
}

// AppendQuadrants appends the k cities nearest to a city in each quadrant around
// it. They link clusters, which the nearest of all do not. Without a geometry there are none.
// Nearest is a copy of what Nearest found for the city. A quadrant that has k of those needs no search.
func (f *Finder) AppendQuadrants(found []int32, city int32, k int, nearest []int32) []int32 {
	for quadrant := 0; quadrant < 4 && f.tree != nil; quadrant++ {
		first := len(found)
		for _, other := range nearest {
			if len(found)-first < k && f.tree.Quadrant(city, other) == quadrant {
				found = append(found, other)
			}
		}
		if len(found)-first < k {
			found = append(found[:first], f.searcher.NearestInQuadrant(city, quadrant, k)...)
		}
	}
	return found
}

// Neighbours returns one row of width = min(k, cities−1) for each node: the
// cities that are cheapest to go to from it, cheapest first. The hub is in no row.
func (g *Graph) Neighbours(k int) (lists []int32, width int) {
	width = min(k, g.Instance.Cities()-1)
	lists = make([]int32, g.N*width)
	finder := g.Finder()
	nodes := finder.Order()
	if g.Hub != None {
		nodes = append(nodes, int32(g.Hub))
	}
	for _, node := range nodes {
		copy(lists[int(node)*width:], finder.Nearest(node, width))
	}
	return lists, width
}

// NearestNeighbourTour returns the tour that always goes on to the nearest
// city that the fixed edges allow. It begins at the hub or else at city 0, or
// at the end of the fixed edges that lead there.
func (g *Graph) NearestNeighbourTour() []int32 {
	finder := g.Finder()
	for node := range g.N {
		if g.Fixed != nil && !g.Fixed.CanEnter(node) {
			finder.Remove(int32(node))
		}
	}
	tour := make([]int32, 0, g.N)
	previous, node := int32(None), g.startOfChain(int32(max(g.Hub, 0)))
	for {
		finder.Remove(node)
		if tour = append(tour, node); len(tour) == g.N {
			return tour
		}
		next := int32(None)
		if g.Fixed != nil {
			next = g.Fixed.Next(previous, node)
		}
		if next == None {
			node, next = None, finder.Nearest(node, 1)[0]
		}
		previous, node = node, next
	}
}

// startOfChain returns where a walk must enter the fixed edges through a node.
func (g *Graph) startOfChain(node int32) int32 {
	if g.Fixed == nil {
		return node
	}
	previous := g.Fixed.Links[node][0]
	for steps := 0; steps < g.N && !g.Fixed.CanEnter(int(node)); steps++ { // they may form a whole tour
		links := g.Fixed.Links[node]
		back := links[1]
		if g.Symmetric && back == previous {
			back = links[0]
		}
		previous, node = node, back
	}
	return node
}
