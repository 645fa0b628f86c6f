//go:build js

package mapview

import (
	"errors"
	"slices"
	"time"

	"formica/app/internal/browser"
	"formica/internal/graph"
	"formica/internal/scene"
	"formica/solver/tsp"
)

// A Map owns one canvas element.
type Map struct {
	view     controls // its Places are nil until there is something to draw
	instance *tsp.Instance
	canvas   *browser.Canvas
	heatID   string
	painting
}

// New takes over the canvas element with an id.
func New(canvasID string, events Events) *Map {
	m := &Map{view: controls{events: events}}
	m.view.Land, m.view.Options = shared.land, scene.Options{Layers: scene.AllLayers, Ant: -1}
	m.canvas = browser.NewCanvas(canvasID, m.input, m.tick)
	m.ground = newPlane(m.canvas, (*scene.Scene).Ground, -1)
	m.routes = newPlane(m.canvas, (*scene.Scene).Routes, lightCost)
	m.life = m.canvas.NewShapes()
	shared.maps = append(shared.maps, m)
	return m
}

// Close lets go of the canvas. Nothing more is heard from the map.
func (m *Map) Close() {
	shared.maps = slices.DeleteFunc(shared.maps, func(other *Map) bool { return other == m })
	m.canvas.Close()
	m.requested, m.view.events = true, Events{}
}

// SetInstance shows an instance, with no frame. KeepView leaves the camera
// where it is, as after an edit.
func (m *Map) SetInstance(in *tsp.Instance, keepView bool) {
	if in == m.instance {
		return
	}
	m.instance = in
	m.view.Advance(scene.Frame{Start: graph.None})
	m.view.Cursor.OnCity, m.view.Cursor.Holding = false, false
	if in != shared.laying {
		forgetLayout()
	}
	switch {
	case in == nil:
		m.setPlaces(nil, false)
	case scene.NeedsLayout(in):
		m.setPlaces(layOut(in), false)
	case keepView && m.view.Places != nil:
		m.setPlaces(scene.Locate(in, m.view.Places), true)
	default:
		m.setPlaces(scene.Locate(in, nil), false)
	}
}

func (m *Map) setPlaces(places *scene.Places, keepView bool) {
	m.view.Places, m.heatStale = places, true
	if !keepView {
		m.view.Cursor, m.view.pointers, m.view.roamed = scene.Cursor{}, nil, false
		m.ground.forget()
		m.routes.forget()
		m.refit()
	}
	if places != nil && places.Geographic() {
		wantLand(m.canvas)
	}
	m.invalidate()
}

// ready reports whether there are places and a canvas with room for them.
func (m *Map) ready() bool {
	return m.view.Places != nil && m.view.Camera.Width > 0 && m.view.Camera.Height > 0
}

// refit fits the view, unless the viewer has chosen another.
func (m *Map) refit() {
	if m.ready() && !m.view.roamed {
		m.view.fit()
	}
}

// Show replaces the frame. Its ants take the time of walk to make their move.
func (m *Map) Show(frame scene.Frame, walk time.Duration) {
	m.routes.stale = m.routes.stale || !frame.SameRoutes(&m.view.Frame)
	m.heatStale = m.heatStale || len(frame.Picture.Heat)+len(m.view.Picture.Heat) > 0
	m.view.Hurried = m.view.Advance(frame) && time.Since(m.began) < hurry
	m.began, m.walk = time.Now(), walk
	m.redraw()
}

// SetOptions applies the viewer's choices. It costs little if they are unchanged.
func (m *Map) SetOptions(options scene.Options) {
	old := m.view.Options
	m.view.Options = options
	if options.Inset != old.Inset {
		m.refit()
		m.redraw()
	}
	if options.Tool != old.Tool {
		m.view.Cursor = scene.Cursor{}
	}
	if options.Layers != old.Layers || options.Dark != old.Dark || !slices.Equal(options.Compare, old.Compare) {
		m.heatStale = true
		m.invalidate()
	} else if options.Ant != old.Ant || options.Tool != old.Tool {
		m.redraw()
	}
}

// Fit shows all the cities.
func (m *Map) Fit() {
	m.view.roamed = false
	m.refit()
	m.redraw()
}

// Zoom magnifies the view about its middle.
func (m *Map) Zoom(factor float64) {
	if m.ready() {
		m.view.zoom(factor, m.view.middle())
		m.redraw()
	}
}

// Legend explains what the map shows.
func (m *Map) Legend() []scene.Key {
	if m.view.Places == nil {
		return nil
	}
	return m.view.Legend()
}

// Heat has each frame's table of trails painted on another canvas, or on none for "".
func (m *Map) Heat(canvasID string) {
	if canvasID != m.heatID {
		m.heatID, m.heatStale = canvasID, true
		m.redraw()
	}
}

// SVG returns a picture of the view, or nil if the map is empty.
func (m *Map) SVG() []byte {
	if !m.ready() {
		return nil
	}
	return m.view.SVG()
}

// PNG makes a picture of the view, at twice its size on the page or more.
func (m *Map) PNG(done func(png []byte, err error)) {
	if !m.ready() {
		time.AfterFunc(0, func() { done(nil, errors.New("the map is not drawn yet")) })
		return
	}
	s, sheet, shapes := m.view.Scene, m.canvas.NewSheet(), m.canvas.NewShapes()
	s.Camera.Ratio, s.Cursor = max(s.Camera.Ratio, 2), scene.Cursor{}
	m.packer.draw(&s, (*scene.Scene).Whole)
	m.packer.load(&s, shapes)
	clearFor(sheet, s.Camera, scene.Colours(s.Dark).Paper.Hex())
	var paintFrom func(offset int)
	paintFrom = func(offset int) {
		if offset = sheet.PaintSome(shapes, offset, 4*maxSlice); offset == 0 {
			sheet.PNG(done)
		} else {
			time.AfterFunc(time.Millisecond, func() { paintFrom(offset) })
		}
	}
	paintFrom(0)
}

func (m *Map) input(in browser.Input) (used bool) {
	if in.Kind == "size" {
		m.resize(in.X, in.Y, in.Amount)
		return true
	}
	if !m.ready() {
		return false
	}
	camera, cursor := m.view.Camera, m.view.Cursor
	used = m.dispatch(in)
	if m.view.Camera != camera {
		m.moved = time.Now()
	}
	if m.view.Camera != camera || !m.view.Cursor.LooksLike(cursor) {
		m.redraw()
	}
	if m.ready() { // a handler may have changed the instance
		m.canvas.SetCursor(m.view.pointerShape())
	}
	return used
}

func (m *Map) dispatch(in browser.Input) (used bool) {
	c, at, id := &m.view, scene.Point{X: in.X, Y: in.Y}, int(in.Amount)
	switch in.Kind {
	case "down":
		c.down(id, at, in.Special)
	case "move":
		c.move(id, at)
	case "up":
		c.up(id)
	case "wheel":
		c.wheel(at, in.Amount, in.Special)
	case "key":
		return c.key(in.Key, in.Special)
	case "leave":
		if !in.Special && !c.Cursor.Cross && !c.Cursor.Holding { // a tapped city keeps its name showing
			c.Cursor = scene.Cursor{}
		}
	case "cancel":
		c.lift(id)
		c.Cursor = scene.Cursor{}
	case "blur":
		c.Cursor = scene.Cursor{}
	}
	return true
}
