package partition

import (
	"math"
	"slices"

	"formica/internal/portable"
	"formica/solver/internal/sorting"
)

// Divide returns the vertices of count regions of one size, with near regions
// close in the list. It cuts the map again and again, as in Karp (1977),
// "Probabilistic Analysis of Partitioning Algorithms for the Traveling-Salesman
// Problem in the Plane", but along random lines, so that the borders differ each time.
func (t *Tour) Divide(count int, random *portable.Rand) [][]int32 {
	if count == 1 {
		return [][]int32{slices.Clone(t.Order)}
	}
	d := divider{tour: t, random: random, places: make([][3]float64, len(t.Order))}
	d.chooseProxies()
	items := make([]sorting.Item, len(t.Order))
	for position, vertex := range t.Order {
		d.places[position], items[position].ID = t.Graph.Coordinates(d.proxy[vertex]), int32(position)
	}
	return d.split(items, count)
}

type divider struct {
	tour   *Tour
	random *portable.Rand
	proxy  []int32 // the vertex at whose coordinates each counts
	// places holds those coordinates in the tour's order, in which a region's are close together in memory.
	places [][3]float64
}

// chooseProxies puts one end of each very long edge with the other, so that some
// region can work on it, and the hub with an end of the path.
func (d *divider) chooseProxies() {
	t := d.tour
	hub, long := int32(t.Graph.Hub), 100*(t.Length/int64(len(t.Order))+1)
	d.proxy = slices.Grow(t.spare[:0], t.Vertices)[:t.Vertices] // Merge's buffer is free now
	t.spare = d.proxy
	for vertex := range d.proxy {
		d.proxy[vertex] = int32(vertex)
	}
	previous := t.Order[len(t.Order)-1]
	for _, vertex := range t.Order {
		moved, to := previous, vertex
		switch {
		case vertex == hub || previous == hub:
			if vertex == hub {
				moved, to = vertex, previous
			}
			if d.proxy[hub] == hub || d.random.Intn(2) == 0 {
				d.proxy[moved] = to
			}
		case t.Cost(previous, vertex) > long:
			if d.random.Intn(2) == 0 {
				moved, to = vertex, previous
			}
			d.proxy[moved] = to
		}
		previous = vertex
	}
}

// split cuts some vertices, given by position, across their longer side, and each part again until there are enough.
func (d *divider) split(items []sorting.Item, regions int) [][]int32 {
	if regions == 1 {
		vertices := make([]int32, len(items))
		for i, item := range items {
			vertices[i] = d.tour.Order[item.ID]
		}
		return [][]int32{vertices}
	}
	third := (regions + 1) / 3
	share := third + d.random.Intn(regions-2*third+1)
	count, direction := len(items)*share/regions, d.widestDirection(items)
	for i, item := range items {
		items[i].Key = d.along(direction, item)
	}
	sorting.Select(items, count)
	return append(d.split(items[:count], share), d.split(items[count:], regions-share)...)
}

// widestDirection returns that of three perpendicular directions in which a sample of vertices spreads most.
func (d *divider) widestDirection(vertices []sorting.Item) (best [3]float64) {
	sin, cos := portable.Sincos(float64(d.random.Float64() * math.Pi))
	widest := -1.0
	for _, direction := range [][3]float64{{cos, sin, 0}, {-sin, cos, 0}, {0, 0, 1}} {
		var width float64
		for range 64 {
			a, b := vertices[d.random.Intn(len(vertices))], vertices[d.random.Intn(len(vertices))]
			width += math.Abs(d.along(direction, a) - d.along(direction, b))
		}
		if width > widest {
			best, widest = direction, width
		}
	}
	return best
}

// along returns how far a vertex lies in a direction.
func (d *divider) along(direction [3]float64, vertex sorting.Item) float64 {
	p := &d.places[vertex.ID]
	return float64(p[0]*direction[0]) + float64(p[1]*direction[1]) + float64(p[2]*direction[2])
}
