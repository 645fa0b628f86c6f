//go:build js

package page

import (
	"errors"
	"fmt"

	"formica/app/internal/browser"
	"formica/app/internal/lab"
	"formica/app/internal/load"
	"formica/app/internal/state"
	"formica/internal/bound"
	"formica/internal/graph"
	"formica/internal/worker"
	"formica/solver/tsp"
)

// host is the state.Host of a real browser.
type host struct {
	app     *app
	loader  *load.Loader
	lab     *lab.Tab // nil until it is first shown
	bounds  browser.Jobs
	workers [state.MaxEntrants]*browser.Worker
}

// instances keeps the cities that a link cannot carry, so that a reload finds them.
// Each is a TSPLIB file under its fingerprint, and the shelf's name holds the version of that layout.
var instances = browser.Shelf{Name: "instances-1", Room: 8}

func newLoader() *load.Loader {
	jobs := &browser.Jobs{}
	return &load.Loader{
		Bundled: browser.Bundled(), Fetch: browser.Fetch, Restore: instances.Load, Store: instances.Save,
		Work: func(order load.Order, done func(load.Outcome, error)) {
			browser.Do(jobs, load.Job, order, nil, func(out load.Outcome, err error) {
				if errors.As(err, new(browser.LostError)) {
					err = fmt.Errorf("%w (%w)", load.ErrLost, err)
				}
				done(out, err)
			})
		},
	}
}

func (h *host) Open(order load.Order, done func(load.Cities, error)) {
	h.loader.Open(order, func(cities load.Cities, err error) {
		done(cities, err)
		h.app.draw()
	})
}

func (h *host) Send(lane int, request worker.Request) {
	if h.workers[lane] == nil {
		h.workers[lane] = browser.NewWorker(func(reply worker.Reply) {
			h.app.Hear(lane, reply)
			h.app.heard()
		}, func(err error) {
			h.workers[lane] = nil
			h.app.Lose(lane, err.Error())
			h.app.draw()
		})
	}
	h.workers[lane].Send(request)
}

func (h *host) End(lane int) {
	if h.workers[lane] != nil {
		h.workers[lane].Close()
		h.workers[lane] = nil
	}
}

func (h *host) Bound(in *tsp.Instance, route graph.Route, report func(int64)) {
	if in == nil || !bound.Applies(in) {
		h.bounds.Close()
		return
	}
	show := func(length int64) {
		report(length)
		h.app.heard()
	}
	browser.Do(&h.bounds, bound.Job, bound.Request{Spec: in.Spec, Route: route}, show, func(length int64, err error) {
		if err == nil { // without a bound the gap stays blank, and nothing else is lost
			show(length)
		}
	})
}

func (*host) SetAddress(fragment string, push bool) {
	if _, now := browser.Address(); now != fragment {
		browser.SetFragment(fragment, push)
	}
}
