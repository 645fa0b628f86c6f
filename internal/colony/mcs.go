package colony

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"formica/internal/engine"
	"formica/internal/param"
)

// MCS is the Multi-Colony System.
var MCS = &mcs.Algorithm

var mcs = define(species{
	Algorithm: engine.Algorithm{
		Name:  "mcs",
		Title: "Multi-Colony System",
		Summary: "Several colonies of the Ant Colony System search side by side, each with its own trails and its own greed. " +
			"Each rewards its own best tour, and then all of them reward the best tour of any colony.",
		Formula:  "in each colony τ ← (1−ρ)·τ + ρ/L on its own best tour, and again on the best of all colonies",
		Source:   "Wildenhain and Sacco, Ant Colony Optimization Algorithms with Multiple Simulated Colonies Offer Potential Advantages for Solving the Traveling Salesman Problem",
		Revision: 1,
		Takes: param.Values{"q0": "0.8", "local-evaporation": "", "local-update": "tour", "initial-trail": "", "local-search": "2opt", "search-on": "best",
			"colonies": "", "colony-q0": "", "colony-algorithms": "", "exchange": ""},
	},
	colonies: enlist,
})

// singles are the algorithms that one colony can follow.
var singles = []*species{acs, aeac, as, bwas, elitist, entropy, mmas, pbil, rank}

// enlist deals the algorithms and greeds to the colonies. An ACS colony takes
// every setting of the run. Another keeps its own defaults, except for the
// parameters that all species have in common.
func enlist(values param.Values) []member {
	names, greeds := values.List("colony-algorithms"), values.List("colony-q0")
	members := make([]member, values.Int("colonies"))
	for i := range members {
		kind := singles[slices.IndexFunc(singles, func(s *species) bool { return s.Name == names[i%len(names)] })]
		own := kind.defaults()
		if kind == acs {
			maps.Copy(own, values)
		}
		for _, name := range append([]string{"seed"}, common...) {
			own[name] = values[name]
		}
		if len(greeds) > 0 {
			own["q0"] = greeds[i%len(greeds)]
		}
		members[i] = member{kind, own}
	}
	return members
}

// A league lets colonies share the best tour of all.
type league struct {
	*run
	champion  *tour // the best of some colony
	length    int64 // of the last champion
	exchanges *tally
}

func newLeague(r *run) *league {
	return &league{run: r, length: math.MaxInt64, exchanges: r.colonies[0].tally("exchanges")}
}

// exchange rewards the best tour in every colony by that colony's rule, and so
// twice in the one that found it. Each new such tour counts as one exchange.
func (l *league) exchange() stage {
	return when(func() bool { return l.values.Bool("exchange") }, sequence(
		once(l.elect),
		times(func() int { return len(l.colonies) }, func(i int) int { return l.colonies[i].reinforce(l.champion) })))
}

func (l *league) elect() int {
	for _, c := range l.colonies {
		if l.champion == nil || c.best.length < l.champion.length {
			l.champion = &c.best
		}
	}
	if l.champion.length < l.length && len(l.colonies) > 1 {
		l.exchanges.count++
	}
	l.length = l.champion.length
	return 1
}

// overlays shows the colonies' best tours, as the paper's Figure 3 does.
func (l *league) overlays() []engine.Overlay {
	if l.stats.Tours == 0 {
		return nil
	}
	cycles := make([]cycle, len(l.colonies))
	for i, c := range l.colonies {
		cycles[i] = c.newCycle()
		cycles[i].load(&c.best)
	}
	overlays := []engine.Overlay{{Kind: engine.Shared, Label: "In every colony's best tour"}}
	for i, c := range l.colonies {
		own := engine.Overlay{Kind: engine.ColonyTour, Index: i, Label: "Colony " + strconv.Itoa(i+1)}
		for from, to := range c.best.edges {
			if slices.ContainsFunc(cycles, func(y cycle) bool { return !y.has(from, to) }) {
				addEdge(&own.Edges, from, to)
			} else if i == 0 {
				addEdge(&overlays[0].Edges, from, to)
			}
		}
		overlays = append(overlays, own)
	}
	return overlays
}
