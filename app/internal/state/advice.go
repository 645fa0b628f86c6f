package state

import (
	"maps"

	"formica/app/internal/player"
	"formica/internal/param"
	"formica/internal/run"
)

// Improvable reports whether a classic colony has ended on a tour that is not known to be optimal.
func (p *Page) Improvable() bool {
	l := p.Solo()
	if l == nil || p.Status() != player.Done || l.IsHybrid() {
		return false
	}
	gap, _, known := p.Bounds.Gap(l.Status().Best)
	return gap > 0 || !known
}

// Improve runs the strongest algorithm at full speed, with its own settings and the same seed and route.
func (p *Page) Improve() {
	next := p.current()
	next.leaveWelcome()
	next.Setup.Algorithm, next.Setup.Preset, next.Speed, next.Lesson = run.Fastest, "", player.MaxSpeed, ""
	maps.DeleteFunc(next.Setup.Values, func(name, _ string) bool {
		row := param.Find(name)
		return row == nil || row.Group != param.General && row.Group != param.Route
	})
	next.Setup.Script = ""
	next.carry()
	p.choose(next, true)
}

// SlowByDefault reports whether the user's own cities have the slow colony that is
// meant for watching, though they chose neither it nor its speed.
func (p *Page) SlowByDefault() bool {
	chosen := p.Setup.Algorithm != "" || p.Setup.Preset != "" || p.Form.Customised() || p.Speed != player.Automatic || p.Ant != NoAnt
	return !chosen && len(p.Lanes) == 1 && p.Cities.Source.Instance == "" && !p.Lanes[0].IsHybrid()
}
