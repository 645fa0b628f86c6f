package player

import (
	"time"

	"formica/internal/run"
)

// A Speed is one stop of the speed control. A run goes at the greater of its two rates.
type Speed struct {
	Key, Label        string
	moves, iterations float64 // each second
	tours             float64 // each second, in a race; at 0 a race goes by moves too
}

// Speeds lists the speeds, from the slowest to the one with no pacing. None may
// leave a second between two goals, which a worker's clock would take for a pause.
var Speeds = []Speed{
	{"1", "Very slow", 1.5, 0, 0},
	{"2", "Slow", 4, 0, 0},
	{"3", "Medium", 13, 0.33, 400},
	{"4", "Fast", 25, 1.5, 1000},
	{"5", "Faster", 0, 5, 2500},
	{"6", "Very fast", 0, 30, 10000},
	{Key: "max", Label: "Max"},
}

// Automatic is the speed of a link that names none.
const Automatic = -1

// Indexes of Speeds.
const (
	MediumSpeed = 2
	MaxSpeed    = 6
)

// An automatic speed goes up after the first stretch of a run, and after each later one.
const (
	firstStretch = 3 * time.Second
	laterStretch = 2 * time.Second
)

// SpeedInForce returns an index of Speeds. Left to itself, a small run goes at MediumSpeed. It speeds
// up if it has a set end, so that a replay soon reaches its result, or if its ants build no whole tours to watch.
func (p *Player) SpeedInForce() int {
	switch chosen, l := p.view().Speed, p.Solo(); {
	case p.InIntro():
		return introSpeed(l.Status().Elapsed)
	case chosen == Intro:
		return MediumSpeed
	case chosen != Automatic:
		return chosen
	case len(p.Lanes) > 0 && p.Lanes[0].Cities.Count() > run.TeachingCities:
		return MaxSpeed
	case l == nil || len(l.Plan.Limits) == 0 && !l.IsHybrid():
		return MediumSpeed
	default:
		return min(MaxSpeed, MediumSpeed+max(0, int((l.Status().Elapsed-firstStretch+laterStretch)/laterStretch)))
	}
}
