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
	stale   bool // a frame has come since the live regions were drawn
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
	if a.stale {
		a.drawLive()
	}
	a.drawCharts()
	if a.Animating() {
		a.animate()
	}
}

// heard follows a worker's reply. Most wait for the next paint, but a change of status shows at once, in a hidden tab too.
func (a *app) heard() {
	switch {
	case a.Outline() != a.outline:
		a.draw()
	case a.Playing:
		a.stale = true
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

func (a *app) drawCharts() {
	key := chartKey{bound: a.Bound, dark: a.Dark, tab: a.Tab}
	for _, l := range a.Lanes {
		key.first, key.revisions = a.Lanes[0], key.revisions+l.Revision
	}
	if key == a.charts {
		return
	}
	a.charts = key
	for _, chart := range a.Charts() {
		browser.Plot(chart.ID, chart.Spec, chart.Columns)
	}
}
