//go:build js

package page

import (
	"strconv"
	"time"

	"formica/app/internal/browser"
	"formica/app/internal/player"
	"formica/app/internal/state"
	"formica/app/internal/view"
)

// painter spreads the updates of a running page over several paints, since the map needs most of each.
type painter struct {
	outline state.Outline // as last drawn in full
	charts  chartKey      // as last queued

	regions []view.Region       // yet to be patched
	plots   []func() view.Chart // yet to be drawn

	stale           bool // a frame has come since the regions were queued
	fresh           bool // one has come since the last paint
	queued, painted time.Duration
	slowPaints      int         // in a row
	alarm           *time.Timer // that ends a rest
}

const (
	figureGap  = time.Second / 5 // as often as changing figures can be read
	updateTime = time.Millisecond
	slowPaint  = time.Second / 15 // paints further apart than this are too few to spread work over
)

func (a *app) tick(now time.Duration) {
	a.Tick(now)
	if a.chartKey().first != a.charts.first {
		a.plots = nil // they are of an abandoned run
	}
	if len(a.regions)+len(a.plots) == 0 {
		a.queue(now)
	}
	if a.slowPaints++; now-a.painted <= slowPaint {
		a.slowPaints = 0
	}
	switch {
	case a.slowPaints > 2: // catching up after a single stall would only cause another
		for len(a.regions)+len(a.plots) > 0 {
			a.update()
		}
	case a.fresh && now-a.queued < figureGap:
	case len(a.regions) == 0:
		a.update()
	default:
		for start := time.Now(); len(a.regions) > 0 && time.Since(start) < updateTime; {
			a.update()
		}
	}
	a.fresh, a.painted = false, now
	switch {
	case a.stale || len(a.regions)+len(a.plots) > 0 || a.chartKey() != a.charts:
		a.animate()
	case a.Animating():
		a.animateAfter(a.Rest(now))
	}
}

// animateAfter asks for no paints during a rest, since even an empty one takes time from the search.
func (a *app) animateAfter(rest time.Duration) {
	switch {
	case rest < slowPaint:
		a.animate()
	case a.alarm == nil:
		a.alarm = time.AfterFunc(rest, a.animate)
	default:
		a.alarm.Reset(rest)
	}
}

// queue lists what is out of date. A followed ant's table keeps up with every move.
func (a *app) queue(now time.Duration) {
	if a.stale && (now-a.queued >= figureGap || a.Ant != state.NoAnt) {
		a.stale, a.queued, a.regions = false, now, view.LiveRegions
	}
	if key := a.chartKey(); key != a.charts && !a.stale { // the regions hold the charts' elements
		a.charts, a.plots = key, a.Charts()
	}
}

// update brings the next region or chart up to date.
func (a *app) update() {
	switch {
	case len(a.regions) > 0:
		a.patch(a.regions[:1])
		if a.regions = a.regions[1:]; len(a.regions) == 0 {
			a.markScript()
			a.syncMaps()
		}
	case len(a.plots) > 0:
		chart := a.plots[0]()
		browser.Plot(chart.ID, chart.Spec, chart.Columns)
		a.plots = a.plots[1:]
	}
}

// heard follows a worker's reply. Most wait for a paint, but a change of status shows at once, in a hidden tab too.
func (a *app) heard() {
	switch {
	case a.Outline() != a.outline:
		a.draw()
	case a.Status() == player.Running:
		a.stale, a.fresh = true, true
		a.showFrames()
		a.animate()
	default:
		a.drawLive()
	}
}

// draw brings the whole page up to date.
func (a *app) draw() {
	a.Bounds.Follow()
	a.outline = a.Outline()
	a.Dark = a.theme == "dark" || a.theme == "" && a.systemDark
	browser.SetRoot("theme", a.theme)
	browser.SetRoot("tab", string(a.Tab))
	browser.SetRoot("map", strconv.FormatBool(!a.Tab.IsModule()))
	browser.SetRoot("embed", strconv.FormatBool(a.Embed != nil))
	browser.SetRoot("fullSpeed", strconv.FormatBool(a.Status() == player.Running && a.SpeedInForce() == player.MaxSpeed))
	if a.Cities != nil {
		browser.SetTitle(a.Cities.Title() + " · Formica")
	}
	a.syncTabs()
	a.syncEditor()
	a.patch(view.Regions)
	browser.ShowDialog(a.Dialog.Name != "")
	a.drawLive()
}

func (a *app) drawLive() {
	a.stale, a.regions = false, nil
	a.patch(view.LiveRegions)
	a.markScript()
	a.syncMaps()
	a.animate()
}

func (a *app) patch(regions []view.Region) {
	for _, region := range regions {
		browser.Patch(region.ID, region.Render(a.Screen))
	}
}

// chartKey holds all that the charts depend on.
type chartKey struct {
	first     *player.Lane
	revisions int
	bound     int64
	proven    bool
	dark      bool
	tab       state.Tab
}

func (a *app) chartKey() chartKey {
	key := chartKey{bound: a.Bounds.Lower, proven: a.Bounds.Proven(), dark: a.Dark, tab: a.Tab}
	for _, l := range a.Lanes {
		key.first, key.revisions = a.Lanes[0], key.revisions+l.Revision
	}
	return key
}
