package state

import (
	"cmp"

	"formica/app/internal/load"
	"formica/internal/link"
)

// Shared is the link that Share has made.
type Shared struct {
	Link   link.Link
	Pinned bool // it ends where the run stood
	Copied bool
	Note   string // on the embed code
}

// Replay returns the link that shows what the user sees. It ends at this iteration
// if the run has ended or is paused, or if only the clock would tell where.
func (p *Page) Replay() (l link.Link, pinned bool) {
	l = p.Link()
	delete(l.Page, "run")
	if len(p.Lanes) != 1 || p.Tab == Lab {
		return l, false
	}
	lane := p.Lanes[0]
	timed := lane.Frame != nil && lane.Frame.Limits.Has("time")
	if status := lane.Status(); status.Stop != "" || status.Iterations > 0 && (!p.Playing || timed) {
		l.Setup, pinned = p.Setup.Pinned(status.Iterations), true
	}
	l.Setup = lane.Plan.Explicit(l.Setup)
	return l, pinned
}

// Keepsake returns the leading run as it stands, to be saved as the file with that ending.
func (p *Page) Keepsake(ending string) load.Keepsake {
	lane := p.Leader()
	iterations := lane.Status().Iterations
	l := link.Link{Source: p.Cities.Source, Setup: lane.Plan.Explicit(p.setups()[lane.index].Pinned(iterations)), Revision: lane.Plan.Algorithm.Revision}
	return load.Keepsake{Ending: ending, Spec: p.Cities.Spec, Link: l, Iterations: iterations, Tour: lane.Tour, History: lane.History}
}

// Share makes the link that replays the run.
func (p *Page) Share() {
	l, pinned := p.Replay()
	if p.Cities == nil && p.wanted != nil {
		l = p.wanted.link
	}
	p.Shared = &Shared{Link: l, Pinned: pinned}
}

// Embedded returns the shared link as a course page would embed it.
func (s Shared) Embedded() string {
	l := s.Link
	l.Page = map[string]string{"embed": cmp.Or(s.Link.Page["embed"], "1")}
	for key, value := range s.Link.Page {
		l.Page[key] = cmp.Or(l.Page[key], value)
	}
	return l.String()
}
