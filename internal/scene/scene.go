// Package scene turns an instance, a camera and a frame of a run into batches
// of plain shapes, which a canvas, an SVG file or a PNG file then paints.
//
// A scene has three planes, so that a painter can keep those that change
// seldom: the ground, the routes over it, and the foreground.
package scene

import (
	"math"
	"slices"

	"formica/internal/engine"
)

// A Frame is what a run shows at one moment. Nodes that are not cities, such
// as an open path's hub, are left out wherever they appear.
type Frame struct {
	Picture  engine.Picture
	Tour     []int32 // cities in the order of the route, or nil
	Open     bool    // the route does not return
	Directed bool    // its direction matters
	ByLot    bool    // the ants draw lots at every move, so none is marked as exploring
	Start    int     // a closed route's chosen start, or graph.None
}

// SameRoutes reports whether Scene.Routes draws two frames alike.
func (f *Frame) SameRoutes(g *Frame) bool {
	same := func(a, b engine.Edges) bool {
		return slices.Equal(a.From, b.From) && slices.Equal(a.To, b.To) && slices.Equal(a.Weight, b.Weight)
	}
	return f.Open == g.Open && slices.Equal(f.Tour, g.Tour) && same(f.Picture.Trails, g.Picture.Trails) && f.Picture.Rest == g.Picture.Rest &&
		same(f.Picture.Update.Changed, g.Picture.Update.Changed) && f.Picture.Update.Everywhere == g.Picture.Update.Everywhere &&
		slices.EqualFunc(f.Picture.Overlays, g.Picture.Overlays, func(a, b engine.Overlay) bool {
			return a.Kind == b.Kind && a.Index == b.Index && (a.Kind == engine.Changed || same(a.Edges, b.Edges))
		})
}

// Layers says which parts are drawn.
type Layers struct{ Cities, Names, Trails, Tour, Ants, Overlays, Coast bool }

// AllLayers draws everything.
var AllLayers = Layers{true, true, true, true, true, true, true}

// A Tool says what a press on the map does.
type Tool int

// The tools.
const (
	Pan   Tool = iota // move the view, and pick ants
	Place             // add and drag cities
	Erase             // delete cities
)

// NoAnt stands for no ant.
const NoAnt = -1

// Options are the viewer's choices.
type Options struct {
	Layers        Layers
	Dark          bool
	ReducedMotion bool
	Compare       []int32 // a tour whose differences from the frame's are marked, or nil
	Shortest      bool    // Compare is a shortest tour, and not one from a file
	Ant           int     // the inspected ant, or NoAnt
	Tool          Tool
	Inset         float64 // how many pixels at the top of the screen something else covers
}

// A Scene is everything that decides what the map looks like.
type Scene struct {
	Places *Places
	Land   Land // nil until it is known
	Camera Camera
	Frame
	Options

	Walked  float64 // how much of their move the ants have made, from 0 to 1
	TooFast bool    // ants leap about too fast to follow, so they are drawn faint
	Cursor  Cursor

	origins []origin
	listed  []engine.Overlay // in the legend
	evolved bool             // the run has shown a population's edges
}

// Routes draws what changes once a frame: trails, overlays, tours and cities.
func (s *Scene) Routes(d *Drawing) {
	p := s.painter(d)
	if s.Layers.Trails {
		p.trails()
	}
	p.overlays(beneath)
	p.comparison()
	if s.Layers.Tour {
		p.tour()
	}
	p.overlays(above)
	p.changes()
	if s.Layers.Cities {
		p.cities()
	}
}

// Foreground draws what moves between frames, the ants, their work and the cursor, and the names that must stay above them.
func (s *Scene) Foreground(d *Drawing) {
	p := s.painter(d)
	p.overlays(withAnts)
	p.ends()
	if s.Layers.Ants {
		p.inspection()
		p.ants()
	}
	if s.Layers.Names {
		p.names()
	}
	p.taken = nil // the cursor's label may cover any other
	p.cursor()
}

// Whole draws all three planes for a picture that has no legend beside it.
func (s *Scene) Whole(d *Drawing) {
	s.Ground(d)
	s.Routes(d)
	s.Foreground(d)
	if p := s.painter(d); s.Places.note != "" {
		p.label(p.text(p.colours.Ink, 11), s.Places.note, Point{s.Camera.Width / 2, s.Camera.Height}, 6)
	}
}

// A painter adds one plane of a scene to a drawing.
type painter struct {
	*Scene
	drawing *Drawing
	colours Palette
	spacing float64 // between neighbouring cities, in pixels
	unit    float64 // a line's usual width, to which all marks are in proportion
	taken   labelGrid
	named   []int32 // cities whose names are in other labels
}

func (s *Scene) painter(d *Drawing) *painter {
	spacing := s.Places.spacing * s.Camera.Zoom
	return &painter{Scene: s, drawing: d, colours: Colours(s.Dark), spacing: spacing, unit: clamp(0.33*math.Sqrt(spacing), 0.4, 2.6)}
}

// at returns a city's place on the screen.
func (s *Scene) at(city int32) Point { return s.Camera.ToScreen(s.Places.At(int(city))) }

// isCity reports whether a node can be drawn.
func (s *Scene) isCity(node int32) bool { return node >= 0 && int(node) < len(s.Places.points) }

func clamp(v, low, high float64) float64 { return max(low, min(v, high)) }
