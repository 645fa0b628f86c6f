package player

import (
	"cmp"
	"slices"
	"time"

	"formica/internal/worker"
)

// pace keeps the time of an animated run.
type pace struct {
	last, charted time.Duration // when a frame, and a history, were last asked for
	tours         int64         // a race's common goal
}

const (
	frameGap         = time.Second / 16 // between frames; the map animates in between
	maxSpeedGap      = time.Second / 4  // at full speed, where each frame takes time from the search
	crowdedGap       = 2 * time.Second  // shared out over the cores, if the search needs them all
	reducedMotionGap = time.Second / 2  // with reduced motion
	chartGap         = time.Second * 2 / 5
	stepWalk         = time.Second / 3      // for a move that was asked for by hand
	cityGap          = 2 * time.Microsecond // more for each city, since a frame carries the tour
)

// Animating reports whether Tick has anything to do.
func (p *Player) Animating() bool {
	return slices.ContainsFunc(p.Lanes, func(l *Lane) bool { return l.Live() && (p.Playing || l.working) })
}

// needsEveryCore reports whether the runs leave no core free at full speed.
func (p *Player) needsEveryCore() bool {
	return len(p.Lanes) >= p.threads || len(p.Lanes) == 1 && p.Lanes[0].IsHybrid()
}

// Tick is called before each paint. It asks for the next frames once the last have arrived, so none ever queue up.
func (p *Player) Tick(now time.Duration) {
	if !p.Animating() {
		return
	}
	gap, goal := p.nextFrame()
	since := now - p.pace.last
	behind := func(l *Lane) bool { return l.Live() && (l.asked || l.working && goal != nil) }
	if p.pace.last > 0 && since < gap || goal != nil && slices.ContainsFunc(p.Lanes, behind) {
		return
	}
	if p.pace.last += gap; since > 2*gap {
		p.pace.last = now
	}
	history := now-p.pace.charted >= chartGap
	if history {
		p.pace.charted = now
	}
	if goal != nil && goal.Tours > 0 {
		p.pace.tours = goal.Tours
	}
	for _, l := range p.Lanes {
		if goal != nil {
			l.Walk, l.stepped, l.ByLine = gap, false, goal.Lines > 0
		}
		if l.Live() && !l.asked {
			p.send(l, worker.Request{Goal: goal}, history)
		}
	}
}

// Rest returns for how long Tick will have nothing to do, if the workers are not paced, and else 0.
func (p *Player) Rest(now time.Duration) time.Duration {
	if gap, goal := p.nextFrame(); goal == nil {
		return max(p.pace.last+gap-now, 0)
	}
	return 0
}

// nextFrame returns the time between two frames, and the work for each. The goal is nil if the workers are not paced.
func (p *Player) nextFrame() (time.Duration, *worker.Goal) {
	gap := frameGap + time.Duration(p.Lanes[0].Cities.Count())*cityGap
	if p.view().ReducedMotion {
		gap = max(gap, reducedMotionGap)
	}
	if !p.Playing {
		return gap, nil
	}
	if p.SpeedInForce() == MaxSpeed {
		if p.needsEveryCore() && p.Lanes[0].Status().Elapsed > crowdedGap { // at first the tour changes most
			gap = max(gap, crowdedGap/time.Duration(max(p.threads, 2)))
		}
		return max(gap, maxSpeedGap), nil
	}
	speed, first, moves := Speeds[p.SpeedInForce()], p.Lanes[0], 0
	if first.Frame != nil {
		moves = first.Frame.Picture.Moves
	}
	// at returns whole work for a rate, and stretches the gap to match.
	at := func(rate float64) int64 {
		work := int64(rate*gap.Seconds()) + 1
		gap = time.Duration(float64(work) / rate * float64(time.Second))
		return work
	}
	var goal worker.Goal
	switch edits := first.setup.Edits; {
	case p.InIntro():
		goal.Steps = introSteps(first, gap)
	case len(p.Lanes) > 1 && len(edits) > 0 && first.Status().Iterations+1 < edits[0].After: // the race is about what follows
		goal.Iterations = edits[0].After - 1
	case len(p.Lanes) == 1 && speed.iterations == 0: // slow enough to follow the update too
		goal.Lines = int(at(speed.moves))
	case len(p.Lanes) > 1 && speed.tours > 0:
		last := slices.MinFunc(p.Lanes, func(a, b *Lane) int { return cmp.Compare(a.Status().Tours, b.Status().Tours) })
		goal.Tours = max(p.pace.tours, last.Status().Tours) + at(speed.tours)
	case moves == 0 && speed.iterations >= 1: // its iterations have no set number of moves
		goal.Iterations = first.Status().Iterations + at(speed.iterations)
	default:
		goal.Steps = int(at(max(speed.moves, speed.iterations*float64(moves))))
	}
	return gap, &goal
}
