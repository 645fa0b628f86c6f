//go:build js

// Package page wires the state, the view, the maps and the browser together.
package page

import (
	"time"

	"formica/app/internal/browser"
	"formica/app/internal/state"
	"formica/app/internal/view"
)

type app struct {
	view.Screen
	host *host
	maps []*laneMap

	animate       func()
	systemDark    bool
	theme         string // "light", "dark", or "" to follow the system
	reducedMotion bool

	outline state.Outline // as last drawn in full
	charts  chartKey
	plots   []view.Chart  // those that are yet to be drawn
	stale   bool          // a frame has come since the live regions were drawn
	fresh   bool          // and since the last paint
	drawn   time.Duration // when the live regions were drawn
}

// Main mounts the page, and returns. From then on events drive it.
func Main() {
	a := &app{theme: browser.Preference("theme")}
	a.host = &host{app: a, loader: newLoader()}
	a.Page = state.New(a.host, browser.Cores())
	a.Bundled, a.animate = browser.BundledSizes(), browser.Animator(a.tick)

	var fragment string
	a.Site, fragment = browser.Address()
	a.Navigate(fragment)
	a.listen()
	browser.WatchMedia("(prefers-color-scheme: dark)", func(dark bool) { a.systemDark = dark; a.draw() })
	browser.WatchMedia("(prefers-reduced-motion: reduce)", func(reduce bool) { a.reducedMotion = reduce; a.draw() })
}

func (a *app) tick(now time.Duration) {
	a.Tick(now)
	// The map needs most of a paint's time, so a paint has one chore at most, and none if the map has a new frame to draw.
	switch waited := now - a.drawn; {
	case waited >= 3*liveGap && a.stale: // paints are scarce
		a.drawn = now
		a.drawLive()
		a.drawChart()
	case a.fresh:
	case waited >= liveGap && a.stale:
		a.drawn = now
		a.drawLive()
	default:
		a.drawChart()
	}
	a.fresh = false
	if a.Animating() || a.stale || len(a.plots) > 0 || a.chartKey() != a.charts {
		a.animate()
	}
}

// liveGap is the time between two updates of the figures while the ants move, which is as fast as they can be read.
const liveGap = time.Second / 10

// heard follows a worker's reply. Most wait for the next paint, but a change of status shows at once, in a hidden tab too.
func (a *app) heard() {
	switch {
	case a.Outline() != a.outline:
		a.draw()
	case a.Playing:
		a.stale, a.fresh = true, true
		a.showFrames()
		a.animate()
	default:
		a.drawLive()
		a.animate()
	}
}

// draw brings the whole page up to date.
func (a *app) draw() {
	a.outline = a.Outline()
	a.Dark = a.theme == "dark" || a.theme == "" && a.systemDark
	browser.SetRoot("theme", a.theme)
	browser.SetRoot("tab", string(a.Tab))
	browser.SetRoot("embed", map[bool]string{true: "yes", false: "no"}[a.Embed != nil])
	if a.Cities != nil {
		browser.SetTitle(a.Cities.Name + " · Formica")
	}
	a.patch(false)
	browser.ShowDialog(a.Dialog != "")
	a.drawLive()
	a.animate()
}

func (a *app) drawLive() {
	a.stale = false
	a.patch(true)
	a.syncMaps()
}

func (a *app) patch(live bool) {
	for _, region := range view.Regions {
		if region.Live == live {
			browser.Patch(region.ID, region.Render(a.Screen))
		}
	}
}

// chartKey holds all that the charts depend on.
type chartKey struct {
	first     *state.Lane
	revisions int
	bound     int64
	dark      bool
	tab       state.Tab
}

func (a *app) chartKey() chartKey {
	key := chartKey{bound: a.Bound, dark: a.Dark, tab: a.Tab}
	for _, l := range a.Lanes {
		key.first, key.revisions = a.Lanes[0], key.revisions+l.Revision
	}
	return key
}

// drawChart draws the next chart that is out of date.
func (a *app) drawChart() {
	if key := a.chartKey(); key != a.charts && (len(a.plots) == 0 || key.first != a.charts.first) {
		a.charts, a.plots = key, a.Charts()
	}
	if len(a.plots) > 0 {
		browser.Plot(a.plots[0].ID, a.plots[0].Spec, a.plots[0].Columns)
		a.plots = a.plots[1:]
	}
}
