package colony

import "formica/internal/engine"

// recentBests is how many of the latest best tours are remembered, the present one included.
const recentBests = 6

// families sorts edges as Gambardella and Dorigo's Figures 2 to 4 do. Best edges
// are in the best tour, testable ones were in a recent best tour, and the other
// candidate edges are uninteresting.
type families struct {
	*colony
	recent []cycle // the latest first
	known  int
}

func newFamilies(c *colony) *families {
	f := &families{colony: c}
	for range recentBests {
		f.recent = append(f.recent, c.newCycle())
	}
	return f
}

func (f *families) update() int {
	if !f.improved {
		return 0
	}
	oldest := f.recent[recentBests-1]
	copy(f.recent[1:], f.recent)
	f.recent[0], f.known = oldest, min(f.known+1, recentBests)
	oldest.load(&f.best)
	return f.N / 8
}

// age returns how many best tours ago an edge was last in one, or none.
func (f *families) age(from, to int32) int {
	for age := range f.known {
		if f.recent[age].has(from, to) {
			return age
		}
	}
	return none
}

// remembered visits, once each, the edges by which recent best tours leave a node.
func (f *families) remembered(from int32, visit func(to int32, testable bool)) {
	for age := range f.known {
		if to := f.recent[age].next[from]; f.age(from, to) == age {
			visit(to, age > 0)
		}
	}
}

// gauges returns each family's mean τ·η^β, or 0 for an empty one.
func (f *families) gauges() []engine.Figure {
	var best, testable, uninteresting average
	var plain ant
	f.sample(func(from int32) {
		plain.at = from
		product := func(l link) float64 {
			o := f.option(&plain, l)
			return f.displayedWeight(f.trail(l.edge), o.dist, 1, f.beta.power)
		}
		f.remembered(from, func(to int32, wasBest bool) {
			family := &best
			if wasBest {
				family = &testable
			}
			if int(to) != f.Hub {
				family.add(product(link{to, f.find(from, to)}))
			}
		})
		for _, cell := range f.row(from) {
			if f.age(from, cell.to) == none {
				uninteresting.add(product(cell.link))
			}
		}
	})
	return []engine.Figure{
		{Name: "best-edges", Value: best.value},
		{Name: "testable-edges", Value: testable.value},
		{Name: "uninteresting-edges", Value: uninteresting.value},
	}
}

func (f *families) overlays() []engine.Overlay {
	overlay := engine.Overlay{Kind: engine.Testable, Label: "Testable edges: in a recent best tour"}
	for from := range int32(f.N) {
		f.remembered(from, func(to int32, testable bool) {
			if testable && len(overlay.From) < engine.MaxEdges {
				addEdge(&overlay.Edges, from, to)
			}
		})
	}
	return []engine.Overlay{overlay}
}
