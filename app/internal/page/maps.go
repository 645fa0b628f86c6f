//go:build js

package page

import (
	"slices"

	g "maragu.dev/gomponents"

	"formica/app/internal/browser"
	"formica/app/internal/load"
	"formica/app/internal/mapview"
	"formica/app/internal/state"
	"formica/app/internal/view"
	"formica/internal/scene"
	"formica/internal/worker"
)

// A laneMap is a map, with what it was last given.
type laneMap struct {
	*mapview.Map
	cities   *load.Cities
	places   *scene.Places
	frame    *worker.Frame
	recalled *worker.Recalled
}

// syncMaps gives each lane a map that shows its latest frame. The canvases must be in the document.
func (a *app) syncMaps() {
	for len(a.maps) > len(a.Lanes) {
		a.maps[len(a.maps)-1].Close()
		a.maps = a.maps[:len(a.maps)-1]
		a.syncLegend()
	}
	for len(a.maps) < len(a.Lanes) {
		a.maps = append(a.maps, &laneMap{Map: a.newMap(len(a.maps))})
	}
	for _, m := range a.maps {
		m.SetOptions(a.mapOptions())
		m.Heat(a.HeatID())
	}
	a.showFrames()
}

func (a *app) showFrames() {
	for i, m := range a.maps {
		l := a.Lanes[i]
		if l.Cities != m.cities {
			a.showCities(m, l.Cities)
		}
		if l.Frame == m.frame && l.Recalled == m.recalled {
			continue
		}
		walk := l.Walk
		if l.Frame == nil || m.frame != nil && l.Frame.Iterations == m.frame.Iterations && l.Frame.Picture.Move == m.frame.Picture.Move {
			walk = 0 // another look at the same move
		}
		m.frame, m.recalled = l.Frame, l.Recalled
		m.Show(l.Scene(), walk)
	}
}

// showCities puts other cities on a map. Maps of the same cities share their places.
func (a *app) showCities(m *laneMap, cities *load.Cities) {
	keepView := a.Editor.KeepView || cities != a.Origin()
	switch first := a.maps[0]; {
	case first.cities == cities:
		m.places = first.places
	case keepView:
		m.places = cities.Places(m.places)
	default:
		m.places = cities.Places(nil)
	}
	m.cities, m.frame = cities, nil
	m.SetPlaces(m.places, keepView)
}

func (a *app) newMap(lane int) *mapview.Map {
	return mapview.New(view.MapID(lane), mapview.Events{
		Edit: func(edit scene.Edit) { a.Editor.Edit(edit); a.draw() },
		PickAnt: func(ant int) {
			if a.Shows("inspector") {
				a.Inspect(ant)
				a.draw()
			}
		},
		Legend: a.syncLegend,
		Say:    func(text string) { browser.Patch("said", g.Text(text)) },
	})
}

// syncLegend explains every map, with each key once. It does not wait its turn
// among the live regions, or a mark would show before its key.
func (a *app) syncLegend() {
	a.Legend = nil
	for _, m := range a.maps {
		for _, key := range m.Legend() {
			if !slices.Contains(a.Legend, key) {
				a.Legend = append(a.Legend, key)
			}
		}
	}
	a.patch([]view.Region{view.LegendRegion})
}

func (a *app) mapOptions() scene.Options {
	o := scene.Options{Layers: a.Layers, Dark: a.Dark, ReducedMotion: a.ReducedMotion, Ant: state.NoAnt}
	if len(a.Lanes) == 1 {
		if o.Ant = a.Ant; a.Shows("zoom", "edit") {
			o.Inset = 44 // the toolbars
		}
	} else {
		o.Inset = 24 // the lane's title
	}
	if a.InIntro() && a.Playing { // the trails have the map to themselves while they form
		o.Layers.Tour = false
	}
	if a.Editor.Editable() {
		o.Tool = a.Editor.Tool
	}
	if a.Comparison.Tour != nil {
		o.Compare = a.Comparison.Tour.Cities
	} else if a.Bounds.Showing {
		o.Compare, o.Shortest = a.Bounds.Shortest, true
	}
	return o
}

func (a *app) zoom(how string) {
	for _, m := range a.maps {
		switch how {
		case "in":
			m.Zoom(1)
		case "out":
			m.Zoom(-1)
		default:
			m.Fit()
		}
	}
}
