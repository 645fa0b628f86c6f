package pheromone

import (
	"math"
	"slices"

	"formica/internal/graph"
)

// none stands for no node, record or slot.
const none = graph.None

// Candidates holds what all colonies of a run know about the graph: each city's
// nearest cities, and the scale of its lengths.
//
// Lengths are made dimensionless, so that no scale of coordinates can overflow a
// weight: closeness counts in mean edges of the nearest-neighbour tour, and
// trails count in the deposit 1/L of that tour.
type Candidates struct {
	*graph.Graph
	Width   int     // candidates of each city
	lists   []int32 // their rows; nil if every city is a candidate
	nearest int     // how many at the front of each row are the nearest of all, in order

	Reference float64 // the nearest-neighbour tour's length
	First     int32   // that tour's first node
	MeanEdge  float64 // of that tour
	zero      float64 // stands in for a distance of 0: half the shortest other one

	// A city's longer list of neighbours is found when an ant first runs out of candidates there.
	finder   *graph.Finder
	far      []int32
	farWidth int
	farKnown []bool
}

// ListWidths returns the number of candidates of each city, and the length of its longer list.
func ListWidths(g *graph.Graph, candidates int) (width, farWidth int) {
	others := g.Instance.Cities() - 1
	if candidates == 0 || candidates >= others {
		return others, 0
	}
	const farEntries = 2 << 20
	return candidates, min(others, candidates+min(max(farEntries/g.N, 12), 200))
}

// NewCandidates lists that many nearest cities of each city, or all of them for 0.
// With quadrants, up to half of them give way to the nearest in each quadrant.
func NewCandidates(g *graph.Graph, candidates int, quadrants bool) *Candidates {
	c := &Candidates{Graph: g}
	c.Width, c.farWidth = ListWidths(g, candidates)
	if c.farWidth > 0 {
		c.lists, _ = g.Neighbours(c.Width)
		c.finder, c.far, c.farKnown = g.Finder(), make([]int32, g.N*c.farWidth), make([]bool, g.N)
		if c.nearest = c.Width; quadrants {
			c.addQuadrants()
		}
	}
	tour := g.NearestNeighbourTour()
	c.zero = float64(c.shortestEdge()) / 2
	c.Reference = max(float64(g.Length(tour)), c.zero)
	c.MeanEdge = c.Reference / float64(g.N)
	c.First = tour[0]
	return c
}

func (c *Candidates) addQuadrants() {
	perQuadrant := c.Width / 8
	if perQuadrant == 0 {
		return
	}
	c.nearest -= 4 * perQuadrant
	var wanted []int32
	for _, city := range c.finder.Order() {
		row := c.lists[int(city)*c.Width:][:c.Width]
		wanted = append(c.finder.AppendQuadrants(append(wanted[:0], row[:c.nearest]...), city, perQuadrant, row[:c.nearest]), row[c.nearest:]...)
		row = row[:0]
		for _, to := range wanted {
			if len(row) < c.Width && !slices.Contains(row, to) {
				row = append(row, to)
			}
		}
	}
}

// candidate returns the city in a slot of another's list.
func (c *Candidates) candidate(city, slot int) int32 {
	switch {
	case c.lists != nil:
		return c.lists[city*c.Width+slot]
	case slot < city:
		return int32(slot)
	}
	return int32(slot + 1)
}

// SlotOf returns where other is in a city's list, or none.
func (c *Candidates) SlotOf(city int, other int32) int {
	switch {
	case c.lists != nil:
		return slices.Index(c.lists[city*c.Width:][:c.Width], other)
	case int(other) < city:
		return int(other)
	}
	return int(other - 1)
}

// shortestEdge returns the least distance above 0 to any candidate, or 1.
func (c *Candidates) shortestEdge() int64 {
	var least int64
	for city := range c.Instance.Cities() {
		for slot := range c.Width {
			if d := c.Dist(city, int(c.candidate(city, slot))); d > 0 && (d < least || least == 0) {
				least = d
			}
		}
	}
	return max(least, 1)
}

// Beyond returns a city's nearest cities, nearest first, from the first that may not be a candidate.
func (c *Candidates) Beyond(city int32) []int32 {
	list := c.far[int(city)*c.farWidth:][:c.farWidth]
	if !c.farKnown[city] {
		c.farKnown[city] = true
		copy(list, c.finder.Nearest(city, c.farWidth))
	}
	return list[c.nearest:]
}

// Nearest returns a city's k nearest cities, in a slice that lasts until the next call. Some city must not be a candidate.
func (c *Candidates) Nearest(city int32, k int) []int32 { return c.finder.Nearest(city, k) }

// Closeness returns η for a distance.
func (c *Candidates) Closeness(dist int64) float64 { return c.MeanEdge / c.Positive(dist) }

// Quality returns 1/L for a tour's length, in the unit of the trails.
func (c *Candidates) Quality(length int64) float64 { return c.Reference / c.Positive(length) }

// Positive returns a length, or a small stand-in if it is 0.
func (c *Candidates) Positive(length int64) float64 {
	if x := float64(length); x > c.zero {
		return x
	}
	return c.zero
}

// Displayed converts a length in the instance's units to the one that people see.
func (c *Candidates) Displayed(length float64) float64 {
	return length / math.Pow10(c.Instance.Decimals())
}
