package focused

import (
	"slices"

	"formica/internal/wire"
	"formica/solver/internal/eax"
	"formica/solver/internal/partition"
	"formica/solver/internal/schedule"
	"formica/solver/internal/tour"
)

// Web workers have no common memory, so work goes to another worker as bytes,
// and so does its outcome. The search runs without bounds checks in a release,
// so every index in them is checked on arrival.

// fewestToLend is the size of subproblem from which lending saves more time than it takes.
const fewestToLend = 200

// largestLentMatrix is in cities. Each worker holds a copy, which then takes 72 MB.
const largestLentMatrix = 3000

func (h *hybrid) canLend() bool {
	return !h.best.IsMatrix() || h.best.Graph.Instance.Cities() <= largestLentMatrix
}

// Common returns the problem if it is a matrix. With coordinates, a share holds its own.
func (h *hybrid) Common() []byte {
	if !h.best.IsMatrix() {
		return nil
	}
	costs := h.best.Costs()
	return wire.Encode(&costs)
}

// A share holds a job's task, or else a part.
type share struct {
	Task *task
	Part *lentPart
}

// A lentPart is a part as it travels.
type lentPart struct {
	Basis     []byte // encoded, so that a borrower can tell at once that it has met it
	Selection eax.Selection
	Seeds     []uint64
	Parents   []tour.Compact // none for ants; else one more than the seeds, and each is crossed with the next
}

// A basis is what all the parts of one subsolver have in common.
type basis struct {
	Subproblem *partition.Subproblem
	Candidates partition.Lists
	Penalties  []int64
	Precision  int64
	Settings   settings
}

func (p *part) lent() *lentPart {
	s := p.solver
	if s.basis == nil {
		s.basis = wire.Encode(&basis{s.subproblem, s.outcome.Candidates, s.penalties, s.precision, s.settings})
	}
	l := &lentPart{Basis: s.basis, Selection: p.selection}
	if first := p.orders[0].A; first != nil {
		l.Parents = append(l.Parents, first)
	}
	for _, o := range p.orders {
		if l.Seeds = append(l.Seeds, o.Seed); o.B != nil {
			l.Parents = append(l.Parents, o.B)
		}
	}
	return l
}

// Lend hands out a part, or a job that is too small to have any, if nobody has begun it.
// A matrix's jobs stay, since its candidate lists do.
func (h *hybrid) Lend() (id int, data []byte, ok bool) {
	id, lent := h.queue.Lend(func(t schedule.Task) bool {
		j, isJob := t.(*job)
		return !isJob && h.canLend() || isJob && j.cores.count == 1 && j.task.Subproblem.Size() >= fewestToLend && !h.best.IsMatrix()
	})
	switch t := lent.(type) {
	case *job:
		return id, wire.Encode(&share{Task: t.task}), true
	case *part:
		return id, wire.Encode(&share{Part: t.lent()}), true
	}
	return 0, nil, false
}

// Collect takes what a borrower made of a share. If that is nil or damaged, the work is done here instead.
func (h *hybrid) Collect(id int, data []byte) {
	switch t := h.queue.Return(id).(type) {
	case *job:
		if o := new(outcome); wire.Decode(data, o) == nil && o.answers(t.task) {
			t.outcome = o
		}
	case *part:
		var made []eax.Offspring
		if wire.Decode(data, &made) == nil && t.isAnsweredBy(made) {
			*t.made = made
		}
	}
}

// Waiting reports that all the work that could be done now is lent.
func (h *hybrid) Waiting() bool { return h.queue.Waiting() }

// answers reports whether an outcome is whole, and is safe to merge as that of a task.
func (o *outcome) answers(t *task) bool {
	fixed := t.Subproblem.Fixed
	return o.Done && len(o.Iterations) > 0 && o.Candidates.Fit(len(fixed)) &&
		!slices.ContainsFunc(o.Iterations, func(i iteration) bool { return i.Tour != nil && !isTour(i.Tour, fixed) })
}

// isAnsweredBy reports whether individuals from another worker are safe to take as the part's.
func (p *part) isAnsweredBy(made []eax.Offspring) bool {
	fixed := p.solver.subproblem.Fixed
	unknown := func(swap [4]uint16) bool { return int(slices.Max(swap[:])) >= len(fixed) }
	return len(made) == len(p.orders) && !slices.ContainsFunc(made, func(o eax.Offspring) bool {
		return (o.Order != nil || p.orders[0].A == nil) && !isTour(o.Order, fixed) || slices.ContainsFunc(o.Swaps, unknown)
	})
}

// isTour reports whether an order visits each node once, and keeps each fixed edge from a node to the next in number.
func isTour(order tour.Compact, fixed []bool) bool {
	size := len(fixed)
	if len(order) != size {
		return false
	}
	seen, previous, missing := make([]bool, size), int(order[size-1]), 0
	for _, to := range order {
		node := int(to)
		if node >= size || previous >= size || seen[node] {
			return false
		}
		if fixed[node] {
			missing++
		}
		if fixed[node] && (node+1)%size == previous || fixed[previous] && (previous+1)%size == node {
			missing--
		}
		seen[node], previous = true, node
	}
	return missing == 0
}
