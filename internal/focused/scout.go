package focused

import "slices"

var stride = int(knob("stride", 5))
var kickKind = int(knob("kick", 0))
var runLen = int(knob("run", 30))
var heat = knob("heat", 0)

// scout sends one ant out from a node. It walks a short way and cuts the tour
// at four places that it passes. The pieces are joined up in another order, local
// search mends the damage, and the result stands unless it is longer. It
// returns the length that the ant reached.
func (s *search) scout(a *ant, from int32, slack float64) int64 {
	a.start(from)
	var places [4]int32
	found := 0
	steps := 1 + a.random.Intn(stride)
	for tries := 0; found < len(places); tries++ {
		if tries == 12 {
			return s.length
		}
		at := a.at()
		if stop := &s.stops[at]; stop.span[stop.slot(s.next(at))] == pinned {
			at = s.next(at)
		}
		if stop := &s.stops[at]; stop.span[stop.slot(s.next(at))] != pinned && !slices.Contains(places[:found], s.place[at]) {
			places[found] = s.place[at]
			found++
		}
		if kickKind == 1 && found&1 == 0 {
			a.moveTo(s.order[(s.place[at]+1+int32(a.random.Intn(runLen)))%s.size])
			continue
		}
		s.wander(a, steps)
	}
	before := s.length
	limit := before
	s.doubleBridge(places)
	if slack > 0 {
		var mean int64
		for _, e := range s.ends {
			mean += s.candidates(e.node)[0].cost
		}
		limit += int64(slack * a.random.Float64() * float64(mean) / 8)
	}
	for s.wakeEnds(); !s.idle(); {
		if s.improve() && s.length == before { // almost surely the old tour again
			break
		}
	}
	s.rest()
	reached := s.length
	if reached > limit {
		s.undo()
	}
	s.keep()
	return reached
}

// wander moves an ant some steps. From a dead end it goes on along the tour.
func (s *search) wander(a *ant, steps int) {
	for range steps {
		to := a.choose(s.candidates(a.at()))
		if to == none {
			to = s.next(a.at())
		}
		a.moveTo(to)
	}
	s.work += 2 * steps
}

// doubleBridge cuts the edges that leave four places, and turns the pieces
// A B C D into A D C B. No chain of sequential moves can simply undo that.
func (s *search) doubleBridge(places [4]int32) {
	slices.Sort(places[:])
	s.begin()
	for _, place := range places {
		s.cut(s.order[place], s.order[s.after(place)])
	}
	for k := range int32(4) {
		s.join(2*k, 2*(k^2)+1)
	}
	s.commit()
}
