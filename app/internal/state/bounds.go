package state

import (
	"formica/app/internal/load"
	"formica/app/internal/player"
	"formica/internal/boundjob"
	"formica/internal/graph"
)

// Bounds holds what is known of the shortest tour, and seeks more in a worker of its own. No run sees any of it.
type Bounds struct {
	Lower    int64   // no tour is shorter; 0 while unknown
	Shortest []int32 // a tour of that length, once one is found
	Showing  bool    // the map marks where the best tour differs from Shortest, or will once that is found

	session *Session
	sought  boundKey
	phase   boundPhase
}

type boundKey struct {
	cities *load.Cities
	route  graph.Route
}

type boundPhase int

const (
	ended   boundPhase = iota // or there is nothing to seek
	offered                   // the optimum is known, so only a press of the button is worth fetching the module for
	waiting
	searching
)

// briefBoundCities is the size up to which a search takes only seconds.
const briefBoundCities = 20_000

func newBounds(s *Session) *Bounds {
	b := &Bounds{session: s}
	s.onStart = append(s.onStart, func(bool) { b.restart() })
	s.onEdit = append(s.onEdit, b.restart)
	return b
}

// known returns the optimum that needs no proof, which is a round trip's.
func (b *Bounds) known() (int64, bool) {
	s := b.session
	if len(s.Lanes) == 0 || s.Lanes[0].Plan.Route().Open || !s.Cities.HasOptimum {
		return 0, false
	}
	return s.Cities.Optimum, true
}

// Proven reports whether the optimum comes from the page's own proof.
func (b *Bounds) Proven() bool {
	_, known := b.known()
	return !known && b.Shortest != nil
}

// Optimum returns the length of the shortest answer, if it is known or proven for this route.
func (b *Bounds) Optimum() (int64, bool) {
	if b.Proven() {
		return b.Lower, true
	}
	return b.known()
}

// Impossible reports that every tour is proven to use a forbidden edge.
func (b *Bounds) Impossible() bool { return b.Lower > 0 && !b.session.Cities.Feasible(b.Lower) }

// Waiting reports that the search has given way to runs that need every core.
func (b *Bounds) Waiting() bool { return b.phase == waiting }

// Gap returns by what share a length exceeds the optimum, or else the lower bound.
func (b *Bounds) Gap(length int64) (gap float64, exact, known bool) {
	floor, exact := b.Optimum()
	if !exact {
		floor = b.Lower
	}
	switch cities := b.session.Cities; {
	case exact && cities.Value(length) == cities.Value(floor): // they may differ in the units' own rounding
		return 0, true, true
	case floor <= 0 || !cities.Feasible(length):
		return 0, exact, false
	}
	return float64(length-floor) / float64(floor), exact, true
}

// Showable reports whether there is a shortest tour to show, or one would be sought on request.
func (b *Bounds) Showable() bool { return b.Shortest != nil || b.Showing || b.phase == offered }

// Seeking reports that a search is due or under way.
func (b *Bounds) Seeking() bool { return b.phase == waiting || b.phase == searching }

// Toggle shows or hides the shortest tour.
func (b *Bounds) Toggle() {
	if b.Showing = !b.Showing && b.Showable(); b.Showing && b.phase == offered {
		b.phase = waiting
		b.Follow()
	}
}

// restart forgets what was known, if the new runs have other cities or another route.
func (b *Bounds) restart() {
	s := b.session
	if key := (boundKey{s.Cities, s.Lanes[0].Route()}); key != b.sought {
		b.abandon()
		*b = Bounds{session: s, sought: key}
		switch _, known := b.known(); {
		case known && s.Cities.Count() <= boundjob.MaxTourCities:
			b.phase = offered
		case !known && s.Cities.Count() <= boundjob.MaxCities:
			b.phase = waiting
		}
	}
	b.Follow()
}

// Follow starts the search when there is a core for it, and gives it up for the time being when there is none.
// Call it after any change of the runs' status or speed.
func (b *Bounds) Follow() {
	switch {
	case !b.Seeking():
	case !b.Showing && (b.crowded() || b.session.InIntro()): // a first visit fetches nothing more until its trails have formed
		b.abandon()
	case b.sought.cities.Digest != nil && b.session.Player.Status() == player.Loading: // the run copies a large matrix first
	case b.phase == waiting:
		b.phase = searching
		optimum, _ := b.known()
		b.session.host.Bound(&boundjob.Request{Instance: b.sought.cities.ForWorker(), Route: b.sought.route, Optimum: optimum}, b.hear)
	}
}

// crowded reports whether the runs are going at full speed on every core. The
// hybrid takes all that there are, but makes room for a brief search.
func (b *Bounds) crowded() bool {
	s := b.session
	status := s.Player.Status()
	if !s.Playing || status == player.Done || status == player.Failed || s.SpeedInForce() != player.MaxSpeed {
		return false
	}
	solo := s.Solo()
	return len(s.Lanes) >= s.Threads() || solo != nil && solo.IsHybrid() && s.Cities.Count() > briefBoundCities
}

func (b *Bounds) abandon() {
	if b.phase == searching {
		b.session.host.Bound(nil, nil)
		b.phase = waiting
	}
}

func (b *Bounds) hear(outcome boundjob.Outcome, final bool, err error) {
	if b.Lower = max(b.Lower, outcome.Bound); len(outcome.Tour) > 0 && !b.Impossible() {
		b.Shortest = outcome.Tour
	}
	if final {
		b.phase = ended
	}
	if err != nil {
		sought := b.sought
		b.session.Warn("the search for the shortest tour has stopped ("+err.Error()+")", Offer{"Try again", func() {
			if b.sought == sought && b.phase == ended {
				b.phase = waiting
				b.Follow()
			}
		}})
	}
}
