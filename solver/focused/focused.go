// Package focused is a hybrid of a genetic algorithm with edge assembly crossover
// (EAX) and Lin-Kernighan search, whose first tours ants build. It is Formica's
// fastest way to a short tour. Run it with [formica/solver.Solve], as the
// algorithm "focused". docs/focused.md describes it and credits each idea.
//
// A run starts from a nearest-merger tour, and improves that one best tour in
// rounds. Each round divides the map into regions (just one, if it is small),
// solves each as a small TSP of its own, and merges what is shorter into the best
// tour. The first two rounds use only Lin-Kernighan. From the third on, ants build
// each region an ever larger population for EAX. effort.go has the numbers. A
// clustered map is first solved in outline, as multilevel.go describes.
//
// This file holds the loops. The parts that they call are packages under
// solver/internal: partition, schedule, candidate, heldkarp, construct, lk and eax.
package focused

import (
	"formica/internal/portable"
	"formica/solver/internal/eax"
	"formica/solver/internal/lk"
)

// Advance is the body of the outer loop, over the whole map. It does about this
// much work, in units of some 20 ns, and reports whether an iteration has ended:
// one new individual, one generation or one batch of kicks, in one region.
func (h *hybrid) Advance(work int) (used int, ended bool) {
	if h.tooSmallToImprove() {
		h.stats.Tours++
		return 1, true
	}
	for round, region := range h.rounds.Available {
		used += h.submit(round, region) // queue a job: the region, cut out of the best tour
	}
	spent, ready := h.queue.Work(max(work, 1) - used) // run solve on the jobs, on all cores
	if used += spent; !ready {                        // the oldest job has no new iteration yet
		return max(used, 1), false
	}
	job := h.queue.Front() // results apply in the order of submission, so cores cannot change the tour
	iteration := job.takeIteration()
	if iteration.Tour != nil {
		used += h.merge(job, iteration.Tour)
	}
	h.record(job, iteration)
	if job.finished() {
		h.rounds.Release(job.task.Subproblem.Vertices()) // the next round may now work here
		h.queue.Pop()
	}
	return used + 1, true
}

// solve is the inner loop, over one region. It runs as a coroutine, which its
// operations pause when their slice of work is spent.
func (s *subsolver) solve() {
	s.buildCandidateLists() // near neighbours, and the tour's own edges
	s.addPenalties()        // Held-Karp node penalties π, and the α-nearest candidates

	// The region's present tour is the first individual. Ants build any others.
	s.linKernighan(s.effort.firstStrategy())
	s.addIndividual(s.individual())
	for orders := range s.antOrders {
		for _, built := range s.makeAll(orders) {
			s.addIndividual(built.Individual)
		}
	}

	// The genetic algorithm. A population of one has already converged.
	for s.population.Begin(s.effort.Cooling); !s.population.Converged(); {
		parents := s.seeds.Perm(len(s.population.Individuals)) // each is crossed with the next
		offspring := s.makeAll(s.crossoverOrders(parents))
		s.population.Replace(parents, offspring)
		s.endGeneration(offspring)
	}

	// Chained Lin-Kernighan on the best individual.
	for s.kicksLeft > 0 {
		for _, node := range s.chooseKicks() {
			s.kick(node) // a double bridge and Lin-Kernighan, undone if longer
		}
		s.endBatch()
	}
}

// make makes one individual. It depends on its order alone, so makeAll can spread orders over cores.
func (w *workspace) make(o order, selection eax.Selection) eax.Offspring {
	w.random = portable.NewRand(o.Seed)
	if o.A != nil {
		return w.crossover(o.A, o.B, selection) // A takes AB-cycles from B
	}
	w.buildAntTour()
	w.linKernighan(lk.Greedy | lk.NewEdgesOnly)
	return eax.Offspring{Individual: w.individual()}
}
