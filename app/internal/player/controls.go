package player

import (
	"formica/internal/run"
	"formica/internal/worker"
)

// Play lets the runs go on.
func (p *Player) Play() {
	p.Playing, p.pace.last = true, 0
	p.Recall(-1)
	p.Drive()
}

// Halt pauses the runs.
func (p *Player) Halt() {
	p.ready = p.ready && !p.Playing
	p.Playing = false
	for _, l := range p.Lanes {
		l.unpaced, l.toUpdate, l.steps, l.iterations = false, 0, 0, 0
		p.send(l, worker.Request{Goal: &worker.Goal{}}, true)
	}
}

// MarkPaused makes runs that wait at their beginning count as Paused, and not as Ready.
func (p *Player) MarkPaused() { p.ready = false }

// Step pauses, then makes one move or one operation of the update, or finishes one iteration if whole is set.
func (p *Player) Step(whole bool) {
	if p.Playing {
		p.Halt()
	}
	p.ready = false
	p.Recall(-1)
	for _, l := range p.Lanes {
		if whole {
			l.iterations++
		} else {
			l.steps++
		}
	}
	p.Drive()
}

// StepUpdate pauses a single run, finishes its ants' walk if they are on it, and does the next operation of the update.
func (p *Player) StepUpdate() {
	l := p.Solo()
	if l == nil {
		return
	}
	if p.Playing {
		p.Halt()
	}
	p.ready, l.toUpdate = false, l.toUpdate+1
	p.Recall(-1)
	p.Drive()
}

// EditCities changes a city in a lane's run. The lane's Cities follow when the run has done so.
func (p *Player) EditCities(l *Lane, edit run.Edit) {
	if l.sentEdits = max(l.sentEdits, l.Status().Edits) + 1; edit.Kind == run.Delete {
		l.renumbering = l.sentEdits
	}
	p.send(l, worker.Request{Edit: &edit}, true)
}

// Change passes new values of parameters to a lane's run, as pairs of a name and a value.
func (p *Player) Change(l *Lane, changes ...[2]string) {
	p.send(l, worker.Request{Changes: changes}, true)
}

// Recall shows a single run's best tour as it was at a milestone. An index past the last returns to the present.
func (p *Player) Recall(milestone int) {
	l := p.Solo()
	switch {
	case l == nil:
	case milestone < 0 || milestone >= len(l.Earlier()):
		l.recall, l.Recalled = 0, nil
	default:
		l.recall = max(l.Milestones[milestone].Iterations, 1)
		p.Look()
	}
}

// Drive sends the goals that need no clock, so that they are reached in a hidden tab too. Call it after a change of speed.
func (p *Player) Drive() {
	unpaced := p.Playing && p.SpeedInForce() == MaxSpeed
	for _, l := range p.Lanes {
		var goal worker.Goal
		switch {
		case !l.Live():
			l.toUpdate, l.steps, l.iterations = 0, 0, 0
			continue
		case unpaced != l.unpaced:
			l.unpaced, l.stepped, l.Walk, goal.End = unpaced, false, 0, unpaced
			l.ByLine = false
		case l.working || l.Frame == nil:
			continue
		case l.steps > 0:
			goal.Lines, l.steps = l.steps, 0
			l.stepped, l.ByLine, l.Walk = true, true, stepWalk
		case l.toUpdate > 0 && !l.asked: // the latest frame says how much of the walk is left
			goal.Steps, goal.Lines, l.toUpdate = l.Frame.Picture.Moves-l.Frame.Picture.Move, 1, l.toUpdate-1
			l.stepped, l.ByLine, l.Walk = true, true, 0
		case l.iterations > 0:
			goal.Iterations, l.iterations, l.stepped, l.Walk = l.Status().Iterations+l.iterations, 0, true, 0
			l.ByLine = false
		default:
			continue
		}
		goal.ByHand = l.stepped
		p.send(l, worker.Request{Goal: &goal}, true)
	}
}
