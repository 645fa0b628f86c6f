package scene

import (
	"iter"
	"math"
	"slices"
)

// A Shape says what a batch's numbers mean. web/js/paint.js has the same list.
type Shape int

// The shapes. A run is a list of x, y pairs that ends in a pair of NaNs.
const (
	Stroke Shape = iota // runs, each a line of width Size
	Fill                // runs that together outline an area, by the non-zero rule
	Dots                // x, y of discs of radius Size
	Stamps              // x, y and angle of copies of Glyph, scaled by Size
	Text                // x, y of the middle of each of Texts, Size high, with a halo of the paper's colour
)

// A Style is what the shapes of a batch share. Lengths are in pixels.
type Style struct {
	Shape  Shape
	Colour Colour
	Size   float64
	Dash   float64   // the length of a stroke's dashes and gaps, or 0
	Glyph  []float32 // runs, filled like Fill
}

// A Batch is some shapes of one style.
type Batch struct {
	Style
	Data  []float32
	Texts []string

	cost float64
}

// A Drawing is a list of batches, lowest first. The zero value is empty.
type Drawing struct {
	batches []*Batch
	used    int
}

// Reset empties the drawing and keeps its memory.
func (d *Drawing) Reset() { d.used = 0 }

// Batches yields the batches that hold anything.
func (d *Drawing) Batches() iter.Seq[*Batch] {
	return func(yield func(*Batch) bool) {
		for _, b := range d.batches[:d.used] {
			if len(b.Data) > 0 && !yield(b) {
				return
			}
		}
	}
}

// Rough costs of painting without a graphics card, in microseconds. They only
// have to tell a light drawing from a heavy one.
const (
	hairCost, hairPixelCost = 0.4, 0.008 // a line of at most one device pixel's width
	lineCost, linePixelCost = 2.2, 0.03
	dotCost                 = 1.3
	maxBatchCost            = 2000 // so that a painter can pause between batches
)

// Cost estimates the milliseconds that painting takes without a graphics card.
func (d *Drawing) Cost() float64 {
	var cost float64
	for b := range d.Batches() {
		cost += b.cost
	}
	return cost / 1000
}

func (d *Drawing) open(style Style) *Batch {
	if d.used == len(d.batches) {
		d.batches = append(d.batches, &Batch{})
	}
	b := d.batches[d.used]
	d.used++
	*b = Batch{Style: style, Data: b.Data[:0], Texts: b.Texts[:0]}
	return b
}

var gap = float32(math.NaN())

func (b *Batch) add(p Point) { b.Data = append(b.Data, float32(p.X), float32(p.Y)) }

func (b *Batch) addRun(points []Point) {
	for _, p := range points {
		b.add(p)
	}
	if len(points) > 0 {
		b.Data = append(b.Data, gap, gap)
	}
}

func (b *Batch) stamp(at Point, angle float64) {
	b.Data = append(b.Data, float32(at.X), float32(at.Y), float32(angle))
	b.cost += 3 * dotCost
}

// Runs yields each run of a list, without its NaNs.
func Runs(data []float32) iter.Seq[[]float32] {
	return func(yield func([]float32) bool) {
		for len(data) > 0 {
			end := slices.IndexFunc(data, func(v float32) bool { return math.IsNaN(float64(v)) })
			if end < 0 || end > 0 && !yield(data[:end]) {
				return
			}
			data = data[end+2:]
		}
	}
}

// Pack appends the drawing to numbers in the form that web/js/paint.js reads,
// and returns its texts. Each batch is its shape, colour, opacity, size, dash,
// first text and the lengths of its glyph and data, followed by those two.
func (d *Drawing) Pack(numbers []float32) (_ []float32, texts []string) {
	for b := range d.Batches() {
		c := b.Colour
		numbers = append(numbers, float32(b.Shape), float32(int(c.R)<<16|int(c.G)<<8|int(c.B)), float32(c.A)/255,
			float32(b.Size), float32(b.Dash), float32(len(texts)), float32(len(b.Glyph)), float32(len(b.Data)))
		numbers = append(append(numbers, b.Glyph...), b.Data...)
		texts = append(texts, b.Texts...)
	}
	return numbers, texts
}
