//go:build js

package mapview

import (
	"time"

	"formica/app/internal/browser"
	"formica/internal/layout"
	"formica/internal/scene"
	"formica/solver/tsp"
)

// shared holds what is slow to get, and the same for every map of a race.
var shared struct {
	maps []*Map // that are open

	jobs    browser.Jobs
	laying  *tsp.Instance // the last matrix whose layout was begun
	laidOut *scene.Places // nil until it is done

	landWanted bool
	land       scene.Land
}

// layOut returns a matrix instance's places. If they are not known yet it
// returns nil, and gives them later to each map that shows the instance.
func layOut(in *tsp.Instance) *scene.Places {
	if shared.laying == in {
		return shared.laidOut
	}
	shared.laying = in
	time.AfterFunc(time.Millisecond, func() { // sampling a large matrix is a task of its own
		if shared.laying == in {
			browser.Do(&shared.jobs, layout.Job, layout.NewSample(in), nil, finishLayout)
		}
	})
	return nil
}

// forgetLayout lets go of the last matrix, which may be large.
func forgetLayout() {
	shared.laying, shared.laidOut = nil, nil
	shared.jobs.Close()
}

func finishLayout(positions layout.Positions, err error) {
	shared.jobs.Close()
	if err == nil {
		shared.laidOut = scene.LaidOut(shared.laying, positions.X, positions.Y)
	} else {
		shared.laidOut = scene.OnCircle(shared.laying)
	}
	for _, m := range shared.maps {
		if m.instance == shared.laying {
			m.setPlaces(shared.laidOut, false)
		}
	}
}

// wantLand fetches the coastlines once. Without them the map is still whole,
// so a failure only means that the next instance tries again.
func wantLand(canvas *browser.Canvas) {
	if shared.landWanted {
		return
	}
	shared.landWanted = true
	canvas.FetchLand(func(degrees []float32, err error) {
		shared.land, shared.landWanted = scene.NewLand(degrees), err == nil
		for _, m := range shared.maps {
			m.view.Land = shared.land
			m.invalidate()
		}
	})
}
