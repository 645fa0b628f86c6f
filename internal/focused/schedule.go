package focused

import (
	"math"
	"slices"

	"formica/internal/portable"
)

// An effort says how hard a task works.
type effort struct {
	// Gentle keeps to short chains of near edges. Deep chains from a rough tour
	// gain enough to jump between clusters, and such edges are hard to get rid of.
	Gentle   bool
	Descend  bool    // local search starts from every node of the best tour
	Fresh    bool    // ants ignore the lasting trails, which could hold them in a rut
	Colonies int     // to found, besides the one that starts from the best tour
	Scouts   float64 // for each node
}

// efforts holds the effort of each round. The last goes on for ever, fresh every other time.
var efforts = []effort{
	{Gentle: true, Descend: true},
	{Descend: true, Scouts: 0.1},
	{Scouts: 0.4},
	{Colonies: 10, Scouts: 0.1},
	{Colonies: 22, Scouts: 0.1},
	{Colonies: 40, Scouts: 0.1},
	{Colonies: 64, Scouts: 0.1},
	{Colonies: 100, Scouts: 0.1},
}

// effortOf returns the effort of a round, counted from 0. Colonies that lay no
// trails could learn nothing from each other, so scouts get their time.
func effortOf(round int, learning bool) effort {
	e := efforts[min(round, len(efforts)-1)]
	e.Fresh = round >= len(efforts) && round%2 == 0
	if !learning && e.Colonies > 0 {
		return effort{Scouts: 2}
	}
	return e
}

// Sizes in sites. Larger districts give shorter tours, and smaller ones work for more cores.
const (
	largestWhole    = 8000
	largestColonial = 10000
	largestScouted  = 15000
)

// districts returns into how many districts a round divides the sites: 1 or an even number.
func (e effort) districts(sites int, matrix bool) int {
	if sites <= largestWhole || matrix {
		return 1
	}
	pair := 2 * largestScouted
	if e.Colonies > 0 {
		pair = 2 * largestColonial
	}
	return (sites + pair - 1) / pair * 2
}

// A schedule deals out districts, round after round. A round covers every site
// once, with new borders and more effort than the one before.
type schedule struct {
	atlas    *atlas
	learning bool
	random   portable.Rand
	rounds   int // how many have begun
	effort   effort
	plots    []plot  // what is left of the round, last first
	anchors  []int32 // the site at whose position each counts in this round
}

// A plot is some sites that are to be divided into a number of districts.
type plot struct {
	sites     []int32
	districts int
}

// The most tasks that are out at once, which bounds the cores that can work.
const (
	mostDistrictsOut = 16
	mostWholesOut    = 2
)

// ready reports whether the next district may be cut while so many others are out.
// The districts of one round are disjoint. Whole tours may overlap once they
// found colonies, which owe little to the tour that they start from.
func (s *schedule) ready(out int) bool {
	if len(s.plots) > 0 {
		return out < mostDistrictsOut
	}
	next := effortOf(s.rounds, s.learning)
	return out == 0 || out < mostWholesOut && next.Colonies > 0 && s.effort.Colonies > 0 && s.districts(next) == 1
}

func (s *schedule) districts(e effort) int {
	return e.districts(len(s.atlas.tour), s.atlas.nearest != nil)
}

// next returns the next district's sites.
func (s *schedule) next() []int32 {
	if len(s.plots) == 0 {
		s.effort = effortOf(s.rounds, s.learning)
		s.rounds++
		if s.plots = []plot{{slices.Clone(s.atlas.tour), s.districts(s.effort)}}; s.plots[0].districts > 1 {
			s.anchor()
		}
	}
	for {
		p := s.plots[len(s.plots)-1]
		if s.plots = s.plots[:len(s.plots)-1]; p.districts == 1 {
			return p.sites
		}
		s.plots = append(s.plots, s.halve(p)...)
	}
}

// anchor puts one end of each very long edge with the other, so that some
// district can work on it, and the hub with an end of the path.
func (s *schedule) anchor() {
	a := s.atlas
	hub, long := int32(a.graph.Hub), 100*(a.length/int64(len(a.tour))+1)
	s.anchors = slices.Grow(s.anchors[:0], len(a.place))[:len(a.place)]
	for site := range s.anchors {
		s.anchors[site] = int32(site)
	}
	previous := a.tour[len(a.tour)-1]
	for _, site := range a.tour {
		guest, host := previous, site
		switch {
		case site == hub || previous == hub:
			if site == hub {
				guest, host = site, previous
			}
			if s.anchors[hub] == hub || s.random.Intn(2) == 0 {
				s.anchors[guest] = host
			}
		case a.cost(previous, site) > long:
			if s.random.Intn(2) == 0 {
				guest, host = site, previous
			}
			s.anchors[guest] = host
		}
		previous = site
	}
}

// halve cuts a plot along a random line, across its longer side.
func (s *schedule) halve(p plot) []plot {
	third := (p.districts + 2) / 3
	share := third + s.random.Intn(p.districts-2*third+1)
	count, direction := len(p.sites)*share/p.districts, s.lengthways(p.sites)
	along := make([]keyed, len(p.sites))
	for i, site := range p.sites {
		along[i] = keyed{s.along(direction, site), site}
	}
	lowestFirst(along, count)
	for i, k := range along {
		p.sites[i] = k.id
	}
	return []plot{{p.sites[:count], share}, {p.sites[count:], p.districts - share}}
}

// lengthways returns that of three perpendicular directions in which a sample of sites spreads most.
func (s *schedule) lengthways(sites []int32) (best [3]float64) {
	sin, cos := portable.Sincos(float64(s.random.Float64() * math.Pi))
	widest := -1.0
	for _, direction := range [][3]float64{{cos, sin, 0}, {-sin, cos, 0}, {0, 0, 1}} {
		var width float64
		for range 64 {
			a, b := sites[s.random.Intn(len(sites))], sites[s.random.Intn(len(sites))]
			width += math.Abs(s.along(direction, a) - s.along(direction, b))
		}
		if width > widest {
			best, widest = direction, width
		}
	}
	return best
}

// along returns how far a site lies in a direction.
func (s *schedule) along(direction [3]float64, site int32) float64 {
	p := s.atlas.point(s.anchors[site])
	return float64(p[0]*direction[0]) + float64(p[1]*direction[1]) + float64(p[2]*direction[2])
}
