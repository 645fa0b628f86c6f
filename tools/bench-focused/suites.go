package main

import (
	"cmp"

	"formica/internal/catalog"
)

// The solvers.
const (
	focused   = "focused"
	noGenetic = "no genetic algorithm"
	twoCores  = "two cores"
	oneCore   = "one core"
	chromium  = "Chromium"
	linkern   = "linkern"
	apt       = "APT"
	lkh       = "LKH"
	popmusic  = "LKH with POPMUSIC"
	gaEAX     = "GA-EAX"
)

// A suite is one table's trials.
type suite struct {
	name      string
	solvers   []string
	instances []string
	seeds     int // of Formica; a rival gets one
	seconds   float64
	alone     bool // each trial needs the whole machine
	table     func(results []*result) string
}

const monaLisa = "mona-lisa100K"

var nine = []string{"rat783", "fl1577", "pr2392", "fl3795", "fnl4461", "usa13509", "d18512", "pla85900", monaLisa}

var hard = []string{"C10k.0", "C100k.0", "C316k.0", "sra104815", "pla85900", "E100k.0", "E1M.0", "rl11849"}

// ownSeconds holds the instances whose time is the same in any suite.
var ownSeconds = map[string]float64{"C10k.0": 10, "E1M.0": 120}

var suites = []suite{
	{"rivals", []string{focused, linkern, apt, lkh, gaEAX}, nine, 3, 10, false, gapTable},
	{"hard", []string{focused, linkern, popmusic, apt, gaEAX}, hard, 3, 60, false, gapTable},
	{"minute", []string{focused, linkern, lkh, gaEAX}, []string{"d18512", monaLisa}, 1, 60, false, gapTable},
	{"ten-minutes", []string{focused}, []string{"rl11849", "usa13509"}, 1, 600, false, timeTable},
	{"asymmetric", []string{focused, lkh}, asymmetric, 1, 10, false, lengthTable},
	{"two-minutes", []string{focused, gaEAX}, nine[4:5], 1, 120, false, gapTable}, // GA-EAX has time to converge
	{"browser", []string{chromium}, nine, 3, 10, true, browserTable},
	{"browser-minute", []string{chromium}, nine[7:], 1, 60, true, browserTable},
	{"small", []string{focused}, smallInstances(), 3, 2, false, smallTable},
	{"parts", []string{focused, noGenetic}, []string{"u2152", "pcb3038", "fnl4461"}, 10, 2, false, partsTable},
	{"cores", []string{twoCores, oneCore}, nine[5:], 3, 8, true, coresTable},
	{"scale", []string{focused}, []string{"uniform-100000", "uniform-1000000"}, 1, 15, false, scaleTable},
}

func suiteNames() (names []string) {
	for _, s := range suites {
		names = append(names, s.name)
	}
	return names
}

// smallInstances lists TSPLIB's of up to 1,000 cities, but for the one whose published optimum is a path's.
func smallInstances() (names []string) {
	for _, entry := range catalog.TSPLIB {
		if entry.Cities <= 1000 && entry.Name != "linhp318" {
			names = append(names, entry.Name)
		}
	}
	return names
}

func (s *suite) trials() (all []trial) {
	for seed := 1; seed <= s.seeds; seed++ {
		for _, instance := range s.instances {
			for _, solver := range s.solvers {
				if _, isRival := lengths[solver]; seed == 1 || !isRival {
					all = append(all, trial{s.name, solver, instance, seed, cmp.Or(ownSeconds[instance], s.seconds)})
				}
			}
		}
	}
	return all
}
