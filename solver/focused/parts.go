package focused

import (
	"slices"

	"formica/solver/internal/coroutine"
	"formica/solver/internal/eax"
	"formica/solver/internal/schedule"
	"formica/solver/internal/tour"
)

// An order asks for one individual: an offspring of A and B, or an ant's tour if there are no parents.
type order struct {
	Seed uint64
	A, B tour.Compact
}

// cores says how a subsolver may share its orders.
type cores struct {
	count  int
	shared bool // several goroutines may resume a coroutine
}

const (
	leastWork        = 8000 // of a part, in nodes that are crossed; a smaller one costs more to hand over than to do
	antCost          = 16   // about how many crossovers take as long as an ant's tour with its search
	fewestCrossovers = 4    // in a part, which in another worker needs a copy of the edge frequencies
)

// antOrders yields the orders for the ants' individuals, in batches that keep the cores busy.
func (s *subsolver) antOrders(yield func([]order) bool) {
	if !slices.Contains(s.subproblem.Fixed, false) { // there is no other tour
		return
	}
	orders, batch := make([]order, s.effort.Ants), 1
	for i := range orders {
		orders[i].Seed = s.seeds.Uint64()
	}
	if s.cores.count > 1 {
		batch = s.cores.count * (2 + leastWork/(antCost*int(s.tour.Size)))
	}
	slices.Chunk(orders, batch)(yield)
}

// crossoverOrders returns the orders that cross each of some parents with the next.
func (s *subsolver) crossoverOrders(parents []int32) []order {
	orders, all := make([]order, len(parents)), s.population.Individuals
	for i, a := range parents {
		orders[i] = order{s.seeds.Uint64(), all[a].Order, all[parents[(i+1)%len(parents)]].Order}
	}
	return orders
}

// makeAll makes the individuals of some orders. If there are cores to spare, it forks into parts and waits for them.
func (s *subsolver) makeAll(orders []order) []eax.Offspring {
	count := min(s.cores.count, len(orders))
	if count > 1 && orders[0].A == nil {
		count = min(count, len(orders)*int(s.tour.Size)*antCost/leastWork)
	} else if count > 1 {
		count = min(count, len(orders)*int(s.tour.Size)/leastWork, len(orders)/fewestCrossovers)
	}
	if count <= 1 {
		s.makeEach(orders, s.population.Selection)
		return s.made
	}
	results := make([][]eax.Offspring, count)
	for i := range count {
		if i == len(s.spares) {
			s.spares = append(s.spares, nil)
		}
		s.forked = append(s.forked, &part{orders: orders[i*len(orders)/count : (i+1)*len(orders)/count], selection: s.population.Selection,
			made: &results[i], solver: s, number: i})
	}
	s.yield()
	return slices.Concat(results...)
}

// A part is some of a subsolver's orders, for another goroutine or worker.
type part struct {
	orders    []order
	selection eax.Selection
	made      *[]eax.Offspring // where they go, once all are made

	solver    *subsolver // nil in another worker
	number    int        // among the parts that were forked with it
	workspace *workspace
	coroutine *coroutine.Coroutine
}

func (p *part) Work(units int) (used int) {
	if p.coroutine == nil {
		p.begin()
	}
	used, done := p.workspace.resume(p.coroutine, units)
	if done {
		*p.made = p.workspace.made
	}
	return used
}

func (p *part) begin() {
	if p.solver != nil {
		p.workspace = p.solver.spare(p.number)
	}
	w, orders, selection := p.workspace, p.orders, p.selection // the loop must not refer to the part, which holds its coroutine
	p.coroutine = w.run(p.solver != nil && p.solver.cores.shared, func() { w.makeEach(orders, selection) })
}

func (p *part) Done() bool { return len(*p.made) == len(p.orders) }

func (*part) Parts() []schedule.Task { return nil }

// spare returns the workspace that a part of this number has in every generation.
func (s *subsolver) spare(number int) *workspace {
	if s.spares[number] == nil {
		s.spares[number] = newWorkspace(s.subproblem.Tour(s.tour.Problem), s.settings, shortChain)
	}
	return s.spares[number]
}
