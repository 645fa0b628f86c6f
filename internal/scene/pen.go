package scene

import "math"

// maxRunCost keeps runs short: the time to rasterise one that crosses itself grows faster than its length.
const maxRunCost = 120

// A pen draws lines of one style. It clips them to the screen, joins those that
// follow on, and drops detail that is smaller than a device pixel.
type pen struct {
	*painter
	batch           *Batch
	clip            box
	grain           float64 // in pixels
	cost, pixelCost float64
	runCost         float64 // of the last run
	end, written    Point   // where the last line ended, and the last point that was kept
}

func (p *painter) pen(colour Colour, width, dash float64) *pen {
	ratio := p.Camera.Ratio
	n := &pen{painter: p, clip: p.window(width + 2), grain: 0.5 / ratio, cost: lineCost, pixelCost: linePixelCost * ratio}
	if width*ratio < 1.3 { // painters draw hairlines several times as fast
		width, n.cost, n.pixelCost = min(width, 0.99/ratio), hairCost, hairPixelCost*ratio
	}
	n.batch = p.drawing.open(Style{Shape: Stroke, Colour: colour, Size: width, Dash: dash})
	return n
}

// edge draws the short way between two nodes, if both are cities.
func (n *pen) edge(from, to int32) {
	if n.isCity(from) && n.isCity(to) {
		n.shortWay(n.at(from), n.at(to))
	}
}

// shortWay draws a line that leaves by one side of the world and returns by the other if that is shorter.
func (n *pen) shortWay(a, b Point) {
	lap := n.lap(a, b)
	n.line(a, Point{b.X + lap, b.Y})
	if lap != 0 {
		n.line(Point{a.X - lap, a.Y}, b)
	}
}

func (n *pen) path(nodes []int32) {
	for i := 1; i < len(nodes); i++ {
		n.edge(nodes[i-1], nodes[i])
	}
}

func (n *pen) polygon(ring []Point) {
	for i, p := range ring {
		n.line(p, ring[(i+1)%len(ring)])
	}
}

func (n *pen) circle(centre Point, radius float64) { n.polygon(ellipse(centre, radius, radius, 28)) }

func (n *pen) line(a, b Point) {
	if !n.clip.holds(a) || !n.clip.holds(b) {
		var visible bool
		if a, b, visible = clipLine(a, b, n.clip); !visible {
			return
		}
	}
	follows := a == n.end && len(n.batch.Data) > 0
	n.end = b
	if follows {
		a = n.written
	}
	length := math.Abs(b.X-a.X) + math.Abs(b.Y-a.Y)
	if follows && length < n.grain {
		return
	}
	if follows && n.runCost < maxRunCost {
		n.batch.Data = n.batch.Data[:len(n.batch.Data)-2] // reopens the run
	} else {
		n.beginRun(a)
	}
	n.batch.Data = append(n.batch.Data, float32(b.X), float32(b.Y), gap, gap)
	cost := n.cost + n.pixelCost*length
	n.batch.cost += cost
	n.runCost += cost
	n.written = b
}

func (n *pen) beginRun(at Point) {
	if n.batch.cost > maxBatchCost {
		n.batch = n.drawing.open(n.batch.Style)
	}
	n.batch.add(at)
	n.runCost = 0
}

// clipLine returns the part of a line within a box (Liang and Barsky, "A New
// Concept and Method for Line Clipping").
func clipLine(a, b Point, clip box) (from, to Point, visible bool) {
	if a.X < clip.low.X && b.X < clip.low.X || a.X > clip.high.X && b.X > clip.high.X ||
		a.Y < clip.low.Y && b.Y < clip.low.Y || a.Y > clip.high.Y && b.Y > clip.high.Y {
		return a, b, false
	}
	way, enter, leave := b.Minus(a), 0.0, 1.0
	for _, axis := range [2][3]float64{{way.X, clip.low.X - a.X, clip.high.X - a.X}, {way.Y, clip.low.Y - a.Y, clip.high.Y - a.Y}} {
		if axis[0] != 0 {
			low, high := axis[1]/axis[0], axis[2]/axis[0]
			enter, leave = max(enter, min(low, high)), min(leave, max(low, high))
		}
	}
	if leave < 1 {
		b = a.Plus(way.Times(leave))
	}
	return a.Plus(way.Times(enter)), b, enter <= leave
}

// ellipse returns a polygon that runs clockwise on the screen.
func ellipse(centre Point, width, height float64, corners int) []Point {
	ring := make([]Point, corners)
	for i := range ring {
		p := Polar(1, 2*math.Pi*float64(i)/float64(corners))
		ring[i] = Point{centre.X + p.X*width, centre.Y + p.Y*height}
	}
	return ring
}

// A dotter draws discs of one style.
type dotter struct {
	drawing *Drawing
	batch   *Batch
	clip    box
}

func (p *painter) dots(colour Colour, radius float64) *dotter {
	return &dotter{p.drawing, p.drawing.open(Style{Shape: Dots, Colour: colour, Size: radius}), p.Camera.screen(radius)}
}

func (d *dotter) add(at Point) {
	if !d.clip.holds(at) {
		return
	}
	if d.batch.cost > maxBatchCost {
		d.batch = d.drawing.open(d.batch.Style)
	}
	d.batch.add(at)
	d.batch.cost += dotCost
}
