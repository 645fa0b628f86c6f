package lk

import "formica/solver/internal/tour"

// A step is one sequential 3-opt move of a chain: it adds t2–t3 and t4–t5, and
// cuts t3–t4 and t5–t6. The next step's t2 is this one's t6.
type step struct {
	t3, t4, t5, t6 int32 // t5 is none if the chain closes at t4
	at3, at5       int32 // indexes in the path from t2 to t1
	split          bool  // t4 lies beyond t3, so the path's start forms a subtour that t5–t6 must open
	beyond5        bool  // t6 lies beyond t5
	gain           int64 // of the whole chain, before closing the tour
}

// A reversal turns round the path's nodes from index low to index high.
type reversal struct{ low, high int32 }

// beginChain starts a chain by cutting t1–t2.
func (s *Search) beginChain(t1, t2 int32) step {
	s.chain, s.cutCosts, s.reversals = s.chain[:0], s.cutCosts[:0], s.reversals[:0]
	if s.origin, s.direction = s.Position[t2], tour.Forwards; s.Next(t1) != t2 {
		s.direction = tour.Backwards
	}
	return step{t6: t2, gain: s.cutEdge(t1, t2)}
}

// takeStep adds a step to the chain.
func (s *Search) takeStep(step *step) {
	if s.cutEdge(step.t3, step.t4); step.t5 != none {
		s.cutEdge(step.t5, step.t6)
		s.listReversals(step)
	}
	s.Work += 2 + len(s.reversals)/2
}

// cutEdge adds a cut edge to the chain, marks it fixed so that it is not cut twice, and returns its cost.
func (s *Search) cutEdge(a, b int32) int64 {
	cost := s.Edges[a].CostTo(b)
	s.chain, s.cutCosts = append(s.chain, a, b), append(s.cutCosts, cost)
	s.setCost(a, b, tour.Fixed)
	return cost
}

// restoreCosts gives the chain's cut edges their costs back, from one on.
func (s *Search) restoreCosts(from int) {
	for i := from; i < len(s.cutCosts); i++ {
		s.setCost(s.chain[2*i], s.chain[2*i+1], s.cutCosts[i])
	}
}

func (s *Search) setCost(a, b int32, cost int64) {
	edgesA, edgesB := &s.Edges[a], &s.Edges[b]
	edgesA.Cost[edgesA.Slot(b)], edgesB.Cost[edgesB.Slot(a)] = cost, cost
}

// listReversals lists the reversals of a step, after which the path starts at t6.
func (s *Search) listReversals(step *step) {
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

// locate returns a node's index in the path, and its neighbour in the tour that lies beyond it.
func (s *Search) locate(node int32) (index, beyond int32) {
	direction := s.direction
	if index = (s.Position[node] - s.origin) * direction; index < 0 {
		index += s.Size
	}
	for _, r := range s.reversals {
		turned, against := r.low+r.high-index, -direction
		if uint32(index-r.low) <= uint32(r.high-r.low) { // compiles to conditional moves
			index, direction = turned, against
		}
	}
	return index, s.Neighbour(node, direction)
}

// nextStep replaces best by the step that follows it: the first that closes the
// tour with a gain, or else the one that keeps most gain open, or else one whose
// t3 is none. A best-first search passes the most gain with which each node has
// been reached, and every step that beats it joins the tree.
//
// This is the innermost loop, and is kept in one piece because calls are slow in WebAssembly.
func (s *Search) nextStep(t1 int32, best *step, gains []int64) (closed bool) {
	edges, points, near, first := s.Edges, s.Points, s.Near, s.First
	t2, gain, point1 := best.t6, best.gain, points[t1]
	best.t3, best.gain = none, hopeless
	for _, c3 := range near[first[t2]:first[t2+1]] {
		t3, g1 := c3.To, gain-c3.Cost
		if g1 <= 0 { // the gain criterion
			break
		}
		edges3 := &edges[t3]
		if edges3.Has(t2) {
			continue
		}
		at3, beyond3 := int32(none), int32(none) // t3's index and the node beyond it, which few steps need
		s.Work += 7
		for slot4, t4 := range &edges3.To {
			g2 := g1 + edges3.Cost[slot4]
			if g2 <= hopeless {
				continue
			}
			if !tour.CostsAtLeast(points[t4], point1, g2) {
				if at3 == none {
					at3, beyond3 = s.locate(t3)
				}
				if t4 != beyond3 && s.Cost(t4, t1) < g2 {
					*best = step{t3: t3, t4: t4, t5: none}
					return true
				}
			}
			for _, c5 := range near[first[t4]:first[t4+1]] {
				t5, g3 := c5.To, g2-c5.Cost
				if g3 <= 0 {
					break
				}
				edges5 := &edges[t5]
				if edges5.Has(t4) {
					continue
				}
				for slot6, t6 := range &edges5.To {
					g4, toBeat := g3+edges5.Cost[slot6], best.gain
					if gains != nil {
						toBeat = gains[t6]
					}
					closes := !tour.CostsAtLeast(points[t6], point1, g4)
					if !closes && g4 <= toBeat || g4 <= hopeless {
						continue
					}
					if at3 == none {
						at3, beyond3 = s.locate(t3)
					}
					at5, after5 := s.locate(t5)
					split, beyond5 := t4 == beyond3, t6 == after5
					if !split && at5 < at3 {
						at5, beyond5 = at3-1-at5, !beyond5
					}
					if split && at5 > at3 || !split && beyond5 { // closing would give no tour
						continue
					}
					if closes = closes && s.Cost(t6, t1) < g4; closes || g4 > toBeat {
						*best = step{t3, t4, t5, t6, at3, at5, split, beyond5, g4}
						if gains != nil && !closes {
							s.addBranch(*best)
						}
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
