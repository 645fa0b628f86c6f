package focused

import (
	"bytes"
	"errors"
	"math"
	"slices"

	"formica/internal/engine"
	"formica/internal/wire"
	"formica/solver/internal/construct"
	"formica/solver/internal/eax"
	"formica/solver/internal/schedule"
	"formica/solver/internal/symmetric"
	"formica/solver/internal/tour"
)

// A borrower does shares in another worker.
type borrower struct {
	matrix *symmetric.Problem // nil if the instance has coordinates
	// recent holds the latest bases, newest first, since each comes again in every generation, and two rounds may run at once.
	recent [2]opened
}

// An opened is a basis with the workspace that was built from it.
type opened struct {
	basis     []byte
	fixed     []bool
	workspace *workspace
}

func borrow(common []byte) (engine.Borrower, error) {
	b := &borrower{}
	if len(common) == 0 {
		return b.do, nil
	}
	var costs symmetric.Costs
	err := wire.Decode(common, &costs)
	if err == nil {
		b.matrix, err = costs.Problem()
	}
	if err != nil {
		return nil, err
	}
	return b.do, nil
}

// do returns the outcome of a share. It takes from milliseconds to minutes.
func (b *borrower) do(data []byte) ([]byte, error) {
	t, result, err := b.open(data)
	if err != nil {
		return nil, err
	}
	for !t.Done() {
		t.Work(math.MaxInt32)
	}
	return result(), nil
}

// open returns a share's work, and the function that encodes its outcome once that is done.
func (b *borrower) open(data []byte) (t schedule.Task, result func() []byte, err error) {
	var s share
	switch err := wire.Decode(data, &s); {
	case err != nil:
		return nil, nil, err
	case s.Task != nil && b.matrix == nil && s.Task.isSound():
		j := &job{task: s.Task, cores: cores{count: 1}}
		return j, func() []byte { return wire.Encode(j.outcome) }, nil
	case s.Part != nil && b.bringForward(s.Part.Basis) && s.Part.fits(b.recent[0].fixed):
		p := &part{orders: s.Part.orders(), selection: s.Part.Selection, made: new([]eax.Offspring), workspace: b.recent[0].workspace}
		return p, func() []byte { return wire.Encode(p.made) }, nil
	}
	return nil, nil, errors.New("work from another worker is damaged")
}

// bringForward makes an encoded basis the most recent, and reports whether it is sound.
func (b *borrower) bringForward(encoded []byte) bool {
	if at := slices.IndexFunc(b.recent[:], func(o opened) bool { return o.basis != nil && bytes.Equal(o.basis, encoded) }); at >= 0 {
		b.recent[0], b.recent[at] = b.recent[at], b.recent[0]
		return true
	}
	var s basis
	if wire.Decode(encoded, &s) != nil || !s.isSound(b.matrix) {
		return false
	}
	problem := s.Subproblem.Problem(s.Candidates)
	if s.Penalties != nil {
		problem.AddPenalties(s.Penalties, s.Precision)
	}
	construct.Weigh(problem, s.Settings.Beta)
	b.recent = [2]opened{{encoded, s.Subproblem.Fixed, newWorkspace(s.Subproblem.Tour(problem), s.Settings, shortChain)}, b.recent[0]}
	return true
}

func (l *lentPart) orders() []order {
	orders := make([]order, len(l.Seeds))
	for i, seed := range l.Seeds {
		if orders[i].Seed = seed; l.Parents != nil {
			orders[i].A, orders[i].B = l.Parents[i], l.Parents[i+1]
		}
	}
	return orders
}

func (t *task) isSound() bool {
	return t.Subproblem != nil && t.Subproblem.Arrive(nil) == nil && t.Settings.Batch >= 1 && t.Settings.Candidates >= 1 && t.Settings.Candidates <= mostCandidates
}

func (s *basis) isSound(matrix *symmetric.Problem) bool {
	if s.Subproblem == nil || s.Subproblem.Arrive(matrix) != nil {
		return false
	}
	size := s.Subproblem.Size()
	return s.Candidates.Fit(size) && (s.Penalties == nil || len(s.Penalties) == size) && slices.Contains(s.Subproblem.Fixed, false)
}

// fits reports whether any parents are tours of a subproblem with these fixed edges, and come with their frequencies.
func (l *lentPart) fits(fixed []bool) bool {
	f := l.Selection.Frequencies
	return l.Parents == nil || len(l.Parents) == len(l.Seeds)+1 && f != nil && len(f.Rows) == len(fixed) && len(f.Entropy) >= 4 &&
		!slices.ContainsFunc(l.Parents, func(parent tour.Compact) bool { return !isTour(parent, fixed) })
}
