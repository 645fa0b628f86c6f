package focused

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"formica/internal/portable"
)

// A schedule deals out districts, round after round. A round covers every site
// once, with new borders and more effort than the one before.
type schedule struct {
	atlas    *atlas
	learning bool
	random   portable.Rand
	round    int
	effort   effort
	plots    []plot // what is left of the round, last first
	begun    bool   // the round has dealt a district
	bridges  bool
}

// A plot is some sites that are to be divided into a number of districts.
type plot struct {
	sites     []int32
	districts int
}

var largestDistrict = int(knob("size", 5000))
var scoutDistrict = int(knob("ssize", 5000))

// effortOf returns the effort of a round, counted from 0.
func effortOf(round int, learning bool) effort {
	plan := strings.Fields(knobText("plan", "0:0 0:0.3 0:1 8:0.2 16:0.2 32:0.2 64:0.2"))
	c, s, _ := strings.Cut(plan[min(round, len(plan)-1)], ":")
	e := effort{}
	e.Colonies, _ = strconv.Atoi(c)
	e.Scouts, _ = strconv.ParseFloat(s, 64)
	if !learning && e.Colonies > 0 {
		return effort{0, 2}
	}
	return e
}

// divided reports whether the atlas is too large for one district.
func (s *schedule) divided() bool {
	return len(s.atlas.tour) > largestDistrict && s.atlas.nearest == nil
}

// ready reports whether the next district may be cut while so many others are out.
// Districts of one round are disjoint. Whole tours may overlap once they
// found colonies, which owe little to the tour that they start from.
func (s *schedule) ready(out int) bool {
	if len(s.plots) > 0 {
		return out < 16
	}
	return out == 0 || !s.divided() && out < int(overlap) && effortOf(s.round, s.learning).Colonies > 0
}

var overlap = knob("overlap", 2)
var bridgeScouts = knob("bscouts", 1)
var bridgeSize = int(knob("bsize", 2000))

// next returns the next district's sites, and the effort to spend there.
func (s *schedule) next() ([]int32, effort) {
	if len(s.plots) == 0 {
		if s.bridges = !s.bridges; s.bridges && s.divided() && s.round > 0 && bridgeSize > 0 {
			return s.atlas.aroundLongEdges(bridgeSize), effort{s.effort.Colonies, bridgeScouts}
		}
		s.bridges = false
		s.effort, s.plots = effortOf(s.round, s.learning), []plot{{slices.Clone(s.atlas.tour), 1}}
		s.round++
		if s.divided() {
			size := largestDistrict
			if s.effort.Colonies == 0 {
				size = scoutDistrict
			}
			s.plots[0].districts = (len(s.atlas.tour) + 2*size - 1) / (2 * size) * 2
		}
	}
	for {
		p := s.plots[len(s.plots)-1]
		if s.plots = s.plots[:len(s.plots)-1]; p.districts == 1 {
			return p.sites, s.effort
		}
		s.plots = append(s.plots, s.halve(p)...)
	}
}

// halve cuts a plot along a random line, across its longer side.
func (s *schedule) halve(p plot) []plot {
	third := (p.districts + 2) / 3
	share := third + s.random.Intn(p.districts-2*third+1)
	count := len(p.sites) * share / p.districts
	sin, cos := portable.Sincos(s.random.Float64() * math.Pi)
	best, widest := [3]float64{}, -1.0
	for _, direction := range [][3]float64{{cos, sin, 0}, {-sin, cos, 0}, {0, 0, 1}} {
		var width float64
		for range 64 {
			a, b := p.sites[s.random.Intn(len(p.sites))], p.sites[s.random.Intn(len(p.sites))]
			width += math.Abs(s.along(direction, a) - s.along(direction, b))
		}
		if width > widest {
			best, widest = direction, width
		}
	}
	along := make([]keyed, len(p.sites))
	for i, site := range p.sites {
		along[i] = keyed{s.along(best, site), site}
	}
	lowestFirst(along, count)
	for i, k := range along {
		p.sites[i] = k.id
	}
	return []plot{{p.sites[:count], share}, {p.sites[count:], p.districts - share}}
}

// along returns how far a site lies in a direction. The hub lies with an end of the path.
func (s *schedule) along(direction [3]float64, site int32) float64 {
	a := s.atlas
	if int(site) == a.graph.Hub {
		site = a.tour[(int(a.place[site])+len(a.tour)+s.round%2*2-1)%len(a.tour)]
	}
	p := a.point(site)
	return float64(p[0]*direction[0]) + float64(p[1]*direction[1]) + float64(p[2]*direction[2])
}

type keyed struct {
	key float64
	id  int32
}

// lowestFirst moves the count sites with the lowest keys to the front.
func lowestFirst(sites []keyed, count int) {
	random := portable.NewRand(0)
	for count > 0 && count < len(sites) {
		pivot, low := sites[random.Intn(len(sites))], 0
		for i, s := range sites {
			if s.key < pivot.key || s.key == pivot.key && s.id <= pivot.id {
				sites[i], sites[low] = sites[low], s
				low++
			}
		}
		if low > count {
			sites = sites[:low]
		} else {
			sites, count = sites[low:], count-low
		}
	}
}

var bridgeRun = int(knob("brun", 3))

// aroundLongEdges returns about size sites at the ends of the tour's longest
// edges, which often cross from one district to another, and at the hub.
func (a *atlas) aroundLongEdges(size int) []int32 {
	n := len(a.tour)
	edges := make([]keyed, n)
	for place, site := range a.tour {
		edges[place] = keyed{-float64(a.cost(site, a.tour[(place+1)%n])), site}
		if int(site) == a.graph.Hub {
			edges[place].key = math.Inf(-1)
		}
	}
	count := size / (2 * bridgeRun)
	lowestFirst(edges, count)
	var sites []int32
	for _, edge := range edges[:count] {
		for step := 1 - bridgeRun; step <= bridgeRun; step++ {
			sites = append(sites, a.tour[(int(a.place[edge.id])+step+n)%n])
		}
	}
	slices.Sort(sites)
	return slices.Compact(sites)
}
