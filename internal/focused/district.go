package focused

import (
	"math"

	"formica/internal/graph"
)

const (
	none = graph.None
	// pinned is the length recorded for an edge that must stay. No gain survives removing it.
	pinned = -1 << 61
	// barred is the cost of an edge that may not be added.
	barred = 1 << 61
)

// A district is a small symmetric problem of its own: some of the cities, with
// each stretch of the tour that runs outside them shrunk to one pinned edge.
// Its nodes are numbered in the order of the tour that it was cut from.
type district struct {
	size int32
	cost func(a, b int32) int64
	// spots places the nodes so that no cost is much below their distance. That
	// rules most edges out without calling cost.
	spots []spot
	// The candidates of node a are near[first[a]:first[a+1]], cheapest first.
	near  []candidate
	first []int32
}

type spot struct{ x, y float64 }

// nowhere is the hub's spot, which rules nothing out.
var nowhere = spot{math.NaN(), math.NaN()}

type candidate struct {
	cost   int64
	to     int32
	weight float32 // trail × closeness
}

func (d *district) candidates(node int32) []candidate {
	return d.near[d.first[node]:d.first[node+1]]
}

// beyond reports that the edge between two spots surely costs at least budget > 0.
func beyond(a, b spot, budget int64) bool {
	dx, dy, reach := a.x-b.x, a.y-b.y, float64(budget)
	return float64(dx*dx)+float64(dy*dy) >= reach*reach
}
