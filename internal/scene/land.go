package scene

import "math"

// Land holds the outlines of the Earth's land.
type Land []shore

// A shore is a ring in degrees: X east, running on past ±180 where it must, and Y south.
type shore struct {
	ring   []Point
	bounds box
}

// NewLand reads rings of longitudes and latitudes, each followed by a pair of NaNs.
func NewLand(degrees []float32) Land {
	var land Land
	for run := range Runs(degrees) {
		ring := make([]Point, len(run)/2, len(run)/2+2)
		for i := range ring {
			ring[i] = Point{float64(run[2*i]), -float64(run[2*i+1])}
			if i > 0 {
				ring[i].X -= 360 * math.Round((ring[i].X-ring[i-1].X)/360)
			}
		}
		if first, last := ring[0], ring[len(ring)-1]; math.Abs(last.X-first.X) > 180 { // it goes round a pole
			pole := math.Copysign(90, first.Y)
			ring = append(ring, Point{last.X, pole}, Point{first.X, pole})
		}
		land = append(land, shore{ring, boundsOf(ring)})
	}
	return land
}

// HasGround reports whether Ground would draw anything.
func (s *Scene) HasGround() bool { return s.Layers.Coast && s.Places.globe != nil && len(s.Land) > 0 }

// Ground draws what changes only with the camera: the land under geographic cities.
func (s *Scene) Ground(d *Drawing) {
	if !s.HasGround() {
		return
	}
	colours, g, window := Colours(s.Dark), s.Places.globe, s.window(4)
	fill := d.open(Style{Shape: Fill, Colour: colours.Land})
	outline := s.painter(d).pen(colours.Coast, 0.6, 0)
	var ring []Point
	for _, shore := range s.Land {
		for turn := -720.0; turn <= 720; turn += 360 {
			place := func(p Point) Point { return s.Camera.ToScreen(Point{(p.X + turn - g.seam) * g.squeeze, p.Y}) }
			bounds := box{place(shore.bounds.low), place(shore.bounds.high)}
			if !window.meets(bounds) || bounds.size().Length() < 2 {
				continue
			}
			ring = ring[:0]
			for _, p := range shore.ring {
				if at := place(p); len(ring) == 0 || at.Minus(ring[len(ring)-1]).Length() > 1 {
					ring = append(ring, at)
				}
			}
			outline.polygon(ring)
			fill.addRun(clipRing(ring, window))
		}
	}
}

// clipRing returns the part of a polygon within a box (Sutherland and Hodgman,
// "Reentrant Polygon Clipping").
func clipRing(ring []Point, b box) []Point {
	for _, depth := range []func(Point) float64{
		func(p Point) float64 { return p.X - b.low.X },
		func(p Point) float64 { return b.high.X - p.X },
		func(p Point) float64 { return p.Y - b.low.Y },
		func(p Point) float64 { return b.high.Y - p.Y },
	} {
		kept := make([]Point, 0, len(ring))
		for i, to := range ring {
			from := ring[(i+len(ring)-1)%len(ring)]
			before, after := depth(from), depth(to)
			if (before < 0) != (after < 0) {
				kept = append(kept, from.Plus(to.Minus(from).Times(before/(before-after))))
			}
			if after >= 0 {
				kept = append(kept, to)
			}
		}
		ring = kept
	}
	return ring
}
