package focused

// A search shortens a ring by chains of sequential 3-opt moves, in the manner
// of Lin and Kernighan, "An Effective Heuristic Algorithm for the
// Traveling-Salesman Problem". It looks only around the nodes in its queue.
//
// A chain cuts the edge t1–t2 and then rearranges the path from t2 to t1. It
// moves no node while it does so: it lists the reversals that it would make,
// and works out through them where a node would stand.
type search struct {
	exchange
	queue  []int32
	head   int
	queued []bool

	chain     []int32 // t1, t2, ...: the walk that alternates between cut and added edges
	spans     []int64 // of the cut edges, which count as pinned until the chain ends
	reversals []reversal
	origin    int32 // the place of t2
	forwards  bool  // the path runs with the order
	depth     int
}

// A reversal turns round the path's nodes from index low to index high.
type reversal struct{ low, high int32 }

// A link is one step of a chain: it adds t2–t3 and t4–t5, and cuts t3–t4 and t5–t6.
type link struct {
	t3, t4, t5, t6 int32 // t5 is none if the step stops at t4
	at3, at5       int32 // indexes in the path
	split          bool  // t4 lies beyond t3, so the path's start forms a loop that t5–t6 must open
	beyond5        bool  // t6 lies beyond t5
	gain           int64 // before closing the tour
}

func newSearch(r *ring) *search {
	return &search{exchange: exchange{ring: r}, queued: make([]bool, r.size), depth: int(knob("depth", 10))}
}

func (s *search) wake(node int32) {
	if !s.queued[node] {
		s.queued[node], s.queue = true, append(s.queue, node)
	}
}

// wakeEnds queues the nodes that the last exchange touched.
func (s *search) wakeEnds() {
	for _, end := range s.ends {
		s.wake(end.node)
	}
}

func (s *search) idle() bool { return s.head == len(s.queue) }

// rest empties the queue.
func (s *search) rest() {
	for _, node := range s.queue[s.head:] {
		s.queued[node] = false
	}
	s.queue, s.head = s.queue[:0], 0
}

// improve takes the next node from the queue, and reports whether a chain from it shortened the tour.
func (s *search) improve() bool {
	t1 := s.queue[s.head]
	s.queued[t1] = false
	s.head++
	for slot := range 2 {
		if s.stops[t1].span[slot] > 0 && s.try(t1, s.stops[t1].link[slot]) {
			s.alternate(s.chain)
			s.commit()
			s.wakeEnds()
			return true
		}
	}
	return false
}

// try builds a chain from the edge t1–t2, and reports whether it closes with a gain.
func (s *search) try(t1, t2 int32) (closed bool) {
	s.chain, s.spans, s.reversals = s.chain[:0], s.spans[:0], s.reversals[:0]
	s.origin, s.forwards = s.place[t2], s.next(t1) == t2
	step := link{t6: t2, gain: s.hold(t1, t2)}
	for depth := 0; depth < s.depth && !closed; depth++ {
		if closed = s.extend(t1, &step); step.t3 == none {
			break
		}
		s.hold(step.t3, step.t4)
		if step.t5 != none {
			s.hold(step.t5, step.t6)
			s.turn(&step)
		}
	}
	for i, span := range s.spans {
		s.setSpan(s.chain[2*i], s.chain[2*i+1], span)
	}
	return closed
}

// hold adds a cut edge to the chain, and returns its length.
func (s *search) hold(a, b int32) int64 {
	span := s.stops[a].span[s.stops[a].slot(b)]
	s.chain, s.spans = append(s.chain, a, b), append(s.spans, span)
	s.setSpan(a, b, pinned)
	return span
}

func (s *search) setSpan(a, b int32, span int64) {
	stopA, stopB := &s.stops[a], &s.stops[b]
	stopA.span[stopA.slot(b)], stopB.span[stopB.slot(a)] = span, span
}

// turn lists the reversals of a step, after which the path starts at t6.
func (s *search) turn(step *link) {
	at3, at5 := step.at3, step.at5
	switch {
	case !step.split:
		s.reversals = append(s.reversals, reversal{0, at3 - 1}, reversal{0, at5 - 1})
	case step.beyond5:
		s.reversals = append(s.reversals, reversal{0, at5}, reversal{0, at3}, reversal{0, at3 - at5 - 1})
	default:
		s.reversals = append(s.reversals, reversal{0, at5 - 1}, reversal{at5, at3})
	}
}

// locate returns a node's index in the path, and whether the node that
// follows it in the order would come beyond it.
func (s *search) locate(node int32) (index int32, forwards bool) {
	index, forwards = s.place[node]-s.origin, s.forwards
	if !forwards {
		index = -index
	}
	if index < 0 {
		index += s.size
	}
	for _, r := range s.reversals {
		if uint32(index-r.low) <= uint32(r.high-r.low) {
			index, forwards = r.low+r.high-index, !forwards
		}
	}
	return index, forwards
}

// extend replaces best by the next step: the first that closes the tour with a
// gain, or else the one that keeps most gain open, or else one whose t3 is none.
func (s *search) extend(t1 int32, best *link) (closed bool) {
	stops, spots, near, first := s.stops, s.spots, s.near, s.first
	t2, gain, home := best.t6, best.gain, spots[t1]
	best.t3, best.gain = none, 0
	for _, c3 := range near[first[t2]:first[t2+1]] {
		t3, g1 := c3.to, gain-c3.cost
		if g1 <= 0 {
			break
		}
		stop3 := &stops[t3]
		if stop3.has(t2) {
			continue
		}
		at3, forwards3 := s.locate(t3)
		next3 := s.next(t3)
		s.work += 4
		for slot4, t4 := range &stop3.link {
			g2, split := g1+stop3.span[slot4], (t4 == next3) == forwards3
			if g2 <= 0 {
				continue
			}
			if !split && !beyond(spots[t4], home, g2) && s.cost(t4, t1) < g2 {
				*best = link{t3: t3, t4: t4, t5: none}
				return true
			}
			for _, c5 := range near[first[t4]:first[t4+1]] {
				t5, g3 := c5.to, g2-c5.cost
				if g3 <= 0 {
					break
				}
				stop5 := &stops[t5]
				if stop5.has(t4) {
					continue
				}
				for slot6, t6 := range &stop5.link {
					g4 := g3 + stop5.span[slot6]
					if g4 <= 0 {
						continue
					}
					closes := !beyond(spots[t6], home, g4)
					if !closes && g4 <= best.gain {
						continue
					}
					at5, forwards5 := s.locate(t5)
					beyond5 := (t6 == s.next(t5)) == forwards5
					if !split && at5 < at3 {
						at5, beyond5 = at3-1-at5, !beyond5
					}
					if split && at5 > at3 || !split && beyond5 {
						continue
					}
					if closes = closes && s.cost(t6, t1) < g4; closes || g4 > best.gain {
						*best = link{t3, t4, t5, t6, at3, at5, split, beyond5, g4}
					}
					if closes {
						return true
					}
				}
			}
		}
	}
	return false
}
