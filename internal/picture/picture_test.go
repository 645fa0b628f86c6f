package picture

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image/color"
	"image/png"
	"io"
	"slices"
	"testing"

	"formica/internal/scene"
	"formica/solver/tsp"
)

func instance(t *testing.T, spec tsp.Spec) *tsp.Instance {
	t.Helper()
	in, err := tsp.New(spec)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// contents parses an SVG file and returns the names of its elements and its texts.
func contents(t *testing.T, svg []byte) (elements, texts []string) {
	t.Helper()
	decoder := xml.NewDecoder(bytes.NewReader(svg))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return elements, texts
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			elements = append(elements, token.Name.Local)
		case xml.CharData:
			texts = append(texts, string(token))
		}
	}
}

func TestNamesStayTextInSVG(t *testing.T) {
	in := instance(t, tsp.Spec{
		Name: `</title><script>alert(1)</script>`, Metric: tsp.Euc2D, X: []float64{0, 9, 9, 0}, Y: []float64{0, 0, 9, 9},
		Names: []string{`<a href="x">&amp;`, "]]><!--", "bell\a\x00\xff\uffffend", "北京"},
	})
	elements, texts := contents(t, SVG(in, []int{0, 1, 2, 3}, false))
	for _, element := range elements {
		if !slices.Contains([]string{"svg", "title", "rect", "g", "path", "circle", "text"}, element) {
			t.Errorf("the picture holds a <%s>", element)
		}
	}
	for _, want := range []string{in.Name, in.Names[0], in.Names[1], "bell  \ufffd end", "北京"} {
		if !slices.Contains(texts, want) {
			t.Errorf("%q is not among the texts %q", want, texts)
		}
	}
}

func TestAComputedLayoutSaysSo(t *testing.T) {
	in := instance(t, tsp.Spec{Metric: tsp.Explicit, Weights: []float64{0, 3, 4, 3, 0, 5, 4, 6, 0}})
	if _, texts := contents(t, SVG(in, []int{0, 1, 2}, false)); !slices.Contains(texts, "Positions computed from the distances") {
		t.Errorf("the texts are %q", texts)
	}
}

func TestPNGDrawsTheClosingEdgeOfAClosedTourOnly(t *testing.T) {
	in := instance(t, tsp.Spec{Metric: tsp.Euc2D, X: []float64{0, 9, 9, 0}, Y: []float64{0, 0, 9, 9}})
	tour, colours := []int{0, 1, 2, 3}, scene.Colours(false)
	for open, closing := range map[bool]scene.Colour{false: colours.Tour, true: colours.Paper} {
		file, err := PNG(in, tour, open)
		if err != nil {
			t.Fatal(err)
		}
		picture, err := png.Decode(bytes.NewReader(file))
		if err != nil {
			t.Fatal(err)
		}
		camera := compose(in, tour, open).Camera
		for point, want := range map[scene.Point]scene.Colour{{X: 4}: colours.Tour, {Y: -4}: closing, {X: 4, Y: -4}: colours.Paper} {
			at := camera.ToScreen(point).Times(density)
			if got := color.NRGBAModel.Convert(picture.At(int(at.X), int(at.Y))); got != color.NRGBA(want) {
				t.Errorf("open %v: the colour at %v is %v, not %v", open, point, got, want)
			}
		}
	}
}

func TestDegenerateInstancesHavePictures(t *testing.T) {
	for name, spec := range map[string]tsp.Spec{
		"one city":     {Metric: tsp.Euc2D, X: []float64{5}, Y: []float64{5}},
		"one point":    {Metric: tsp.Euc2D, X: []float64{1e9, 1e9, 1e9}, Y: []float64{7, 7, 7}},
		"upright line": {Metric: tsp.Euc2D, X: []float64{1, 1, 1}, Y: []float64{1, 2, 3}},
		"tiny":         {Metric: tsp.Euc2D, X: []float64{1e-9, 2e-9, 3e-9}, Y: []float64{0, 0, 0}},
		"subnormal":    {Metric: tsp.Euc2D, X: []float64{1e-320, 2e-320, 3e-320}, Y: []float64{0, 0, 0}},
		"poles":        {Metric: tsp.Geom, X: []float64{90, -90, 0}, Y: []float64{180, -180, 0}},
		"space":        {Metric: tsp.Euc3D, X: []float64{0, 0, 0}, Y: []float64{0, 0, 0}, Z: []float64{1, 2, 3}},
		"one entry":    {Metric: tsp.Explicit, Weights: []float64{0}},
		"zeros":        {Metric: tsp.Explicit, Weights: make([]float64, 9)},
	} {
		in := instance(t, spec)
		tour := []int{0, 1, 2}[:in.Cities()]
		svg := SVG(in, tour, false)
		if rings := bytes.Count(svg, []byte("<circle")); rings != 2*in.Cities() || bytes.Contains(svg, []byte("NaN")) {
			t.Errorf("%s: %s", name, svg)
		}
	}
}
