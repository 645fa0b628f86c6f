package scene

import (
	"math"
	"slices"

	"formica/internal/engine"
)

const (
	goldenAngle = 2.399963229728653 // spreads the headings of ants that have not moved
	turning     = 0.25              // the share of a move during which an ant turns
)

func (p *painter) antSize() float64 {
	crowding := clamp(math.Sqrt(40/float64(len(p.Picture.Ants))), 0.75, 1)
	return clamp(5+7.5*p.unit, 12, 24) * crowding
}

// A pose is where an ant's jaws are on the screen, where it faces, and how far it has walked.
type pose struct {
	at              Point
	heading, walked float64
}

// pose places an ant. One that is on its way to or from the hub waits at its city.
func (s *Scene) pose(index int) (_ pose, visible bool) {
	from, to := s.Picture.Ants[index].From, s.Picture.Ants[index].To
	if !s.isCity(from) {
		from = to
	} else if !s.isCity(to) {
		to = from
	}
	if !s.isCity(from) {
		return pose{}, false
	}
	at, way := s.between(from, to, s.Walked)
	before := goldenAngle * float64(index)
	if index < len(s.Headings) {
		before = s.Headings[index]
	}
	if way == (Point{}) {
		return pose{at, before, 0}, true
	}
	turned := min(s.Walked/turning, 1)
	heading := before + math.Remainder(way.angle()-before, 2*math.Pi)*turned*(2-turned)
	return pose{at, heading, way.Length() * s.Walked}, true
}

// Advance replaces the frame, and has the ants begin its move facing as they do now.
func (s *Scene) Advance(frame Frame) {
	var headings []float64
	if s.Places != nil {
		headings = make([]float64, len(s.Picture.Ants))
	}
	for i := range headings {
		pose, _ := s.pose(i)
		headings[i] = math.Remainder(pose.heading, 2*math.Pi)
	}
	s.Frame, s.Headings, s.Walked = frame, headings, 0
}

// middle returns the middle of an ant of a size.
func (p pose) middle(size float64) Point { return p.at.Minus(Polar(size/2, p.heading)) }

// AntNear returns the nearest ant within reach pixels of a point of the screen, or −1.
func (s *Scene) AntNear(point Point, reach float64) int {
	nearest, size := -1, s.painter(nil).antSize()
	for i := range s.Picture.Ants {
		pose, visible := s.pose(i)
		if distance := pose.middle(size).Minus(point).Length(); visible && s.Layers.Ants && distance < reach {
			nearest, reach = i, distance
		}
	}
	return nearest
}

func (s *Scene) hasColonies() bool {
	return slices.ContainsFunc(s.Picture.Ants, func(ant engine.Ant) bool { return ant.Colony > 0 })
}

func (s *Scene) inspecting() bool { return s.Ant >= 0 && s.Ant < len(s.Picture.Ants) }

func (p *painter) ants() {
	type look struct {
		colour Colour
		gait   int
	}
	batches, size, colonies := map[look]*Batch{}, p.antSize(), p.hasColonies()
	for i, ant := range p.Picture.Ants {
		pose, visible := p.pose(i)
		if !visible || i == p.Ant || !p.Camera.Shows(pose.at, -size) {
			continue
		}
		l := look{p.colours.Ant, pose.gait(size)}
		if colonies {
			l.colour = p.colours.colony(int(ant.Colony))
		} else if ant.Explored {
			l.colour = p.colours.Explorer
		}
		if p.inspecting() {
			l.colour = l.colour.fade(0.4)
		}
		if batches[l] == nil {
			batches[l] = p.drawing.open(Style{Shape: Stamps, Colour: l.colour, Size: size, Glyph: antGlyphs[l.gait]})
		}
		batches[l].stamp(pose.at, pose.heading)
	}
	if p.inspecting() {
		p.inspectedAnt(max(1.3*size, 24))
	}
}

func (p *painter) inspectedAnt(size float64) {
	if pose, visible := p.pose(p.Ant); visible && p.Camera.Shows(pose.at, -size) {
		p.dots(p.colours.Paper.fade(0.75), 0.56*size).add(pose.middle(size))
		p.drawing.open(Style{Shape: Stamps, Colour: p.colours.Focus, Size: size, Glyph: antGlyphs[pose.gait(size)]}).stamp(pose.at, pose.heading)
	}
}

// gait returns the posture of an ant that takes one stride for each of its lengths.
func (p pose) gait(size float64) int { return int(math.Mod(p.walked/size, 1) * gaits) }
