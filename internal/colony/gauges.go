package colony

import "formica/internal/engine"

// An average is a running mean, which cannot overflow.
type average struct{ value, count float64 }

func (a *average) add(x float64) {
	a.count++
	a.value += (x - a.value) / a.count
}

// Gauges gives each figure's mean over the colonies that have it.
func (r *run) Gauges() []engine.Figure {
	var sums, counts []engine.Figure
	for _, c := range r.colonies {
		figures := []engine.Figure{{Name: "branching", Value: c.branching()}}
		if c.gauges != nil {
			figures = append(figures, c.gauges()...)
		}
		for _, f := range figures {
			sums, counts = addFigure(sums, f.Name, f.Value), addFigure(counts, f.Name, 1)
		}
	}
	for i := range sums {
		sums[i].Value /= counts[i].Value
	}
	return sums
}

// sample visits every city, or an even selection if their rows hold too many cells for a frame.
func (c *colony) sample(visit func(city int32)) {
	const cells = 24000
	cities := c.Instance.Cities()
	for city := 0; city < cities; city += 1 + cities*c.width/cells {
		visit(int32(city))
	}
}

// branching returns the mean λ-branching factor: how many of a city's recorded
// edges hold more than the share λ of the range of its trails. It falls to 2,
// or to 1 on an asymmetric instance, when the trails mark out a single tour.
func (c *colony) branching() float64 {
	const lambda = 0.05
	var factor average
	c.sample(func(city int32) {
		low, high := mostTrail, 0.0
		c.each(city, func(l link) {
			trail := c.edges[l.edge].trail
			low, high = min(low, trail), max(high, trail)
		})
		cut, branches := low+float64(lambda*(high-low)), 0
		c.each(city, func(l link) {
			if c.edges[l.edge].trail >= cut {
				branches++
			}
		})
		factor.add(float64(branches))
	})
	return factor.value
}
