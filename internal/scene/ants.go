package scene

import (
	"math"
	"slices"

	"formica/internal/engine"
	"formica/internal/graph"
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

// An origin is how an ant stood when its frame came.
type origin struct {
	heading float64
	city    int32 // from which it made one move that no frame showed, or graph.None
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
	o := origin{goldenAngle * float64(index), graph.None}
	if index < len(s.origins) {
		o = s.origins[index]
	}
	switch {
	case !s.isCity(o.city):
		return s.walk(from, to, o.heading, s.Walked), true
	case s.Walked < 0.5:
		return s.walk(o.city, from, o.heading, 2*s.Walked), true
	}
	return s.walk(from, to, s.walk(o.city, from, o.heading, 1).heading, 2*s.Walked-1), true
}

// walk returns the pose of an ant that set out with a heading and has gone a share of an edge.
func (s *Scene) walk(from, to int32, heading, share float64) pose {
	at, way := s.between(from, to, share)
	if way != (Point{}) {
		turned := min(share/turning, 1)
		heading += math.Remainder(way.angle()-heading, 2*math.Pi) * turned * (2 - turned)
	}
	return pose{at, heading, way.Length() * share}
}

// Advance replaces the frame. Its ants set out as they stand now, if it is one
// or two moves on. Advance reports whether it is further, so that they leap.
func (s *Scene) Advance(frame Frame) (leap bool) {
	var origins []origin
	if s.Places != nil && len(frame.Picture.Ants) == len(s.Picture.Ants) {
		origins = make([]origin, len(s.Picture.Ants))
	}
	moves := frame.Picture.Move - s.Picture.Move
	for i := range origins {
		pose, _ := s.pose(i)
		origins[i] = origin{math.Remainder(pose.heading, 2*math.Pi), graph.None}
		if was, now := s.Picture.Ants[i], frame.Picture.Ants[i]; moves == 2 {
			origins[i].city = was.To
		} else if now.From != was.To && now.From != now.To {
			leap = true
		}
	}
	s.listed = slices.DeleteFunc(slices.Clone(frame.Picture.Overlays), func(o engine.Overlay) bool { return !s.lists(&o) })
	s.evolved = frame.Picture.Frequencies && (s.evolved || len(frame.Picture.Trails.From) > 0)
	s.Frame, s.origins, s.Walked = frame, origins, 0
	return leap
}

// middle returns the middle of an ant of a size.
func (p pose) middle(size float64) Point { return p.at.Minus(Polar(size/2, p.heading)) }

// AntNear returns the nearest ant within reach pixels of a point of the screen, or NoAnt.
func (s *Scene) AntNear(point Point, reach float64) int {
	nearest, size := NoAnt, s.painter(nil).antSize()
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
		} else if ant.Explored && !p.ByLot {
			l.colour = p.colours.Explorer
		}
		if p.inspecting() || p.TooFast {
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
