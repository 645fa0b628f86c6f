package scene

import (
	"testing"

	"formica/internal/engine"
)

// inkOn adds up the width times the opacity of all that is drawn along each edge, such as "03".
func inkOn(s *Scene) map[string]float64 {
	var d Drawing
	s.Routes(&d)
	ink := map[string]float64{}
	for b := range d.Batches() {
		for run := range Runs(b.Data) {
			for i := 2; b.Shape == Stroke && i < len(run); i += 2 {
				from := s.CityNear(Point{float64(run[i-2]), float64(run[i-1])}, 3.5)
				to := s.CityNear(Point{float64(run[i]), float64(run[i+1])}, 3.5)
				ink[string([]byte{'0' + byte(min(from, to)), '0' + byte(max(from, to))})] += b.Size * float64(b.Colour.A) / 255
			}
		}
	}
	return ink
}

func TestTrailsGrowWithTheirWeight(t *testing.T) {
	s := square(t)
	s.Picture.Trails = engine.Edges{From: []int32{0, 1, 2, 3}, To: []int32{1, 2, 3, 0}, Weight: []float32{0, 0.1, 0.5, 1}}
	if ink := inkOn(s); len(ink) != 3 || ink["12"] >= ink["23"] || ink["23"] >= ink["03"] {
		t.Errorf("the edges have %v", ink)
	}
	if s.Layers.Trails = false; len(inkOn(s)) > 0 {
		t.Errorf("hidden trails have %v", inkOn(s))
	}
}

func TestTheWebFadesWithTheRestingTrail(t *testing.T) {
	s := square(t)
	s.Picture.Rest = 1
	fresh := inkOn(s)
	s.Picture.Rest = 0.2
	worn := inkOn(s)
	s.Picture.Rest = 0.001
	if gone := inkOn(s); len(fresh) != 6 || worn["01"] == 0 || worn["01"] >= fresh["01"] || len(gone) > 0 {
		t.Errorf("the web goes from %v through %v to %v", fresh, worn, gone)
	}
}

func TestALinesChangesAreMarked(t *testing.T) {
	s := square(t)
	s.Picture.Update = engine.Update{Line: 4, Changed: engine.Edges{From: []int32{0, 1}, To: []int32{1, 2}, Weight: []float32{1, -0.5}}}
	expect(t, "raised", edges(s, light.Gain), "01")
	expect(t, "lowered", edges(s, light.Focus), "12")
}

func TestThePopulationsKeyStaysUntilAnotherRun(t *testing.T) {
	s := square(t)
	s.Layers = Layers{Trails: true}
	between := engine.Picture{Frequencies: true}
	evolving := engine.Picture{Frequencies: true, Trails: engine.Edges{From: []int32{0}, To: []int32{1}, Weight: []float32{1}}}
	for i, step := range []struct {
		picture engine.Picture
		keys    int
	}{{between, 0}, {evolving, 1}, {between, 1}, {between, 1}, {engine.Picture{}, 0}, {between, 0}} {
		if s.Advance(Frame{Picture: step.picture}); len(s.Legend()) != step.keys {
			t.Errorf("frame %d has the keys %v", i, s.Legend())
		}
	}
}
