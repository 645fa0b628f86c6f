package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"strings"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"formica/internal/scene"
	"formica/solver/tsp"
)

// density is how many pixels of a PNG file stand for one of the scene.
const density = 2

// PNG is [SVG] in pixels. It leaves out names that the Go fonts cannot write.
func PNG(in *tsp.Instance, tour []int, open bool) ([]byte, error) {
	s := compose(in, tour, open)
	s.Camera.Ratio = density
	var drawing scene.Drawing
	s.Whole(&drawing)

	c := canvas{
		RGBA:  image.NewRGBA(image.Rect(0, 0, density*int(s.Camera.Width), density*int(s.Camera.Height))),
		paper: uniform(scene.Colours(false).Paper),
	}
	draw.Draw(c.RGBA, c.Rect, c.paper, image.Point{}, draw.Src)
	for batch := range drawing.Batches() {
		if err := c.paint(batch); err != nil {
			return nil, err
		}
	}
	var file bytes.Buffer
	err := png.Encode(&file, c.RGBA)
	return file.Bytes(), err
}

func uniform(c scene.Colour) *image.Uniform { return image.NewUniform(color.NRGBA(c)) }

type canvas struct {
	*image.RGBA
	paper, ink *image.Uniform
	rasteriser vector.Rasterizer
}

// paint draws the shapes that a scene with only cities and a tour can hold: it has no dashes and no land.
func (c *canvas) paint(b *scene.Batch) error {
	c.ink = uniform(b.Colour)
	switch b.Shape {
	case scene.Stroke:
		for run := range scene.Runs(b.Data) {
			for i := 2; i < len(run); i += 2 {
				c.line(pointAt(run, i-2), pointAt(run, i), b.Size/2)
			}
		}
	case scene.Dots:
		for i := 0; i < len(b.Data); i += 2 {
			c.capsule(pointAt(b.Data, i), pointAt(b.Data, i), b.Size)
		}
	case scene.Stamps:
		for i := 0; i < len(b.Data); i += 3 {
			c.stamp(b, pointAt(b.Data, i), float64(b.Data[i+2]))
		}
	case scene.Text:
		return c.write(b)
	case scene.Fill:
	}
	return nil
}

func pointAt(data []float32, i int) scene.Point {
	return scene.Point{X: float64(data[i]), Y: float64(data[i+1])}
}

// line goes in short pieces, since filling costs as much as a shape's bounding box.
func (c *canvas) line(from, to scene.Point, radius float64) {
	const longest = 24
	pieces := math.Floor(to.Minus(from).Length()/longest) + 1
	step := to.Minus(from).Times(1 / pieces)
	for i := range int(pieces) {
		c.capsule(from.Plus(step.Times(float64(i))), from.Plus(step.Times(float64(i+1))), radius)
	}
}

// capsule fills all within a radius of a line.
func (c *canvas) capsule(from, to scene.Point, radius float64) {
	corners := 3 + int(2*radius) // of each half circle
	angle := math.Atan2(to.Y-from.Y, to.X-from.X) - math.Pi/2
	outline := make([]scene.Point, 0, 2*corners+2)
	for half, end := range []scene.Point{to, from} {
		for i := range corners + 1 {
			outline = append(outline, end.Plus(scene.Polar(radius, angle+math.Pi*(float64(half)+float64(i)/float64(corners)))))
		}
	}
	c.fill(outline)
}

func (c *canvas) stamp(b *scene.Batch, at scene.Point, angle float64) {
	along, across := scene.Polar(b.Size, angle), scene.Polar(b.Size, angle+math.Pi/2)
	for run := range scene.Runs(b.Glyph) {
		var outline []scene.Point
		for i := 0; i < len(run); i += 2 {
			p := pointAt(run, i)
			outline = append(outline, at.Plus(along.Times(p.X)).Plus(across.Times(p.Y)))
		}
		c.fill(outline)
	}
}

func (c *canvas) fill(outline []scene.Point) {
	var area image.Rectangle
	for _, p := range outline {
		x, y := int(math.Floor(density*p.X)), int(math.Floor(density*p.Y))
		area = area.Union(image.Rect(x, y, x+1, y+1))
	}
	if area = area.Intersect(c.Rect); area.Empty() {
		return
	}
	c.rasteriser.Reset(area.Dx(), area.Dy())
	for i, p := range outline {
		x, y := float32(density*p.X-float64(area.Min.X)), float32(density*p.Y-float64(area.Min.Y))
		if i == 0 {
			c.rasteriser.MoveTo(x, y)
		} else {
			c.rasteriser.LineTo(x, y)
		}
	}
	c.rasteriser.ClosePath()
	c.rasteriser.Draw(c.RGBA, area, c.ink, image.Point{})
}

func (c *canvas) write(b *scene.Batch) error {
	typeface, err := opentype.Parse(gomedium.TTF)
	if err != nil {
		return err
	}
	face, err := opentype.NewFace(typeface, &opentype.FaceOptions{Size: b.Size, DPI: 72 * density})
	if err != nil {
		return err
	}
	lacks := func(r rune) bool { _, ok := face.GlyphAdvance(r); return !ok }
	for i, text := range b.Texts {
		if strings.ContainsFunc(text, lacks) {
			continue
		}
		left := pointAt(b.Data, 2*i).Plus(scene.Point{X: -float64(font.MeasureString(face, text)) / 64 / density / 2, Y: 0.35 * b.Size})
		put := func(at scene.Point, ink image.Image) {
			dot := fixed.Point26_6{X: fixed.Int26_6(64 * density * at.X), Y: fixed.Int26_6(64 * density * at.Y)}
			(&font.Drawer{Dst: c.RGBA, Src: ink, Face: face, Dot: dot}).DrawString(text)
		}
		for eighth := range 8 { // the halo
			put(left.Plus(scene.Polar(1.5, float64(eighth)*math.Pi/4)), c.paper)
		}
		put(left, c.ink)
	}
	return nil
}
