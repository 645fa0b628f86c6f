package focused

import (
	"formica/internal/portable"
	"formica/solver/internal/candidate"
	"formica/solver/internal/eax"
	"formica/solver/internal/partition"
	"formica/solver/internal/schedule"
)

// A subsolver is the state of solve on one task.
type subsolver struct {
	*workspace
	subproblem *partition.Subproblem
	effort     effort
	seeds      portable.Rand // of its orders; the workspace's generator is seeded anew for each
	cores      cores
	forked     []schedule.Task // the parts that it is about to wait for
	spares     []*workspace    // for its parts
	basis      []byte          // encoded, once a part has been lent

	lists      *candidate.Builder
	precision  int64
	penalties  []int64
	population eax.Population
	kicksLeft  int

	outcome     *outcome
	tally       tally
	firstLength int64 // of the subproblem's tour as it was cut
	sentLength  int64 // of the last tour that was put in the outcome
	sendFrom    int   // the iteration from which another may be
	sendEvery   int
}

func newSubsolver(t *task, c cores) *subsolver {
	width, perQuadrant := t.Settings.Candidates, t.Settings.Candidates/4
	if t.Effort.Shallow {
		perQuadrant = 0
	} else if t.Effort.Ants > 0 {
		width = t.Settings.pool()
	}
	working, lists, decimals := t.Subproblem.Open(width, perQuadrant)
	return &subsolver{workspace: newWorkspace(working, t.Settings, t.Effort.depth()), subproblem: t.Subproblem, effort: t.Effort,
		seeds: portable.NewRand(t.Seed), cores: c, lists: lists, precision: t.Precision, kicksLeft: t.Effort.kicks(t.Subproblem.Size()),
		outcome: &outcome{Decimals: decimals}, sendEvery: t.SendEvery}
}

// A tally sums up an iteration. Its lengths are less the subproblem's first length.
type tally struct {
	tours    int // ants' tours, offspring or kicks
	measured int
	best     int64
	sum      float64
}

// count tallies so many tours that ended in one of this length.
func (s *subsolver) count(tours int, length int64) {
	t := &s.tally
	if length -= s.firstLength; t.measured == 0 || length < t.best {
		t.best = length
	}
	t.tours, t.measured, t.sum = t.tours+tours, t.measured+1, t.sum+float64(length)
}

// endIteration adds the iteration to the outcome, and gives control back unless solve is about to return.
func (s *subsolver) endIteration() {
	t, precision, last, number := s.tally, float64(s.tour.Precision), s.kicksLeft == 0, len(s.outcome.Iterations)
	i := iteration{Tours: t.tours, Best: float64(t.best) / precision, Mean: t.sum / float64(t.measured) / precision}
	if best := s.population.Best(); last || best.Length < s.sentLength && number >= s.sendFrom {
		i.Tour, s.sentLength, s.sendFrom = best.Order, best.Length, number+s.sendEvery // no individual is changed in place
	}
	s.outcome.Iterations, s.tally = append(s.outcome.Iterations, i), tally{}
	if !last {
		s.yield()
	}
}
