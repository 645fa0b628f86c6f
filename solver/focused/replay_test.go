package focused

import (
	"fmt"
	"hash/fnv"
	"testing"

	"formica/internal/engine"
	"formica/internal/graph"
	"formica/internal/graph/graphtest"
	"formica/internal/must"
	"formica/internal/param"
	"formica/internal/portable"
	"formica/internal/wire"
	"formica/solver/internal/eax"
	"formica/solver/tsp"
)

// digestOf runs some iterations by one way of moving, with a change of parameters
// on the way, and returns a digest of every iteration's figures and the last tour.
func digestOf(s engine.Engine, iterations int, move func(s engine.Engine) (ended bool)) string {
	digest := fnv.New32a()
	for i := range iterations {
		if i == 2 {
			s.Tune(withDefaults(param.Values{"beta": "2.5"}))
		}
		for ended := false; !ended; {
			ended = move(s)
		}
		_, _ = fmt.Fprint(digest, s.Stats(), s.Counts())
	}
	_, _ = fmt.Fprint(digest, s.Best())
	return fmt.Sprintf("%d %08x", s.Stats().Best, digest.Sum32())
}

func bySlices(work int) func(engine.Engine) bool {
	return func(s engine.Engine) bool {
		_, ended := s.Advance(work)
		return ended
	}
}

func byWatching(s engine.Engine) bool {
	ended := s.Step()
	if ended {
		s.Look(engine.Want{Ants: true, Trails: true, Overlays: true, Inspect: true})
		s.Gauges()
	}
	return ended
}

// byLending lends all that it can, and collects late, in any order, with some outcomes lost or cut short.
func byLending(t *testing.T) func(engine.Engine) bool {
	type loan struct {
		id   int
		data []byte
	}
	var loans []loan
	var do engine.Borrower
	random, done := portable.NewRand(1), 0
	t.Cleanup(func() {
		if done == 0 {
			t.Error("nothing was lent")
		}
	})
	return func(s engine.Engine) bool {
		sharer := s.(engine.Sharer)
		if do == nil {
			do = must.Get(borrow(sharer.Common()))
		}
		for id, share, ok := sharer.Lend(); ok; id, share, ok = sharer.Lend() {
			loans = append(loans, loan{id, share})
		}
		if len(loans) > 0 && (sharer.Waiting() || random.Intn(50) == 0) {
			at := random.Intn(len(loans))
			l := loans[at]
			loans = append(loans[:at], loans[at+1:]...)
			outcome, err := do(l.data)
			if err != nil {
				t.Fatal(err)
			}
			if done++; done%3 == 0 {
				outcome = outcome[:done%2*len(outcome)/2]
			}
			sharer.Collect(l.id, outcome)
		}
		return bySlices(1 << 14)(s)
	}
}

func TestTheTourDoesNotDependOnHowItIsRun(t *testing.T) {
	skipIfShort(t)
	exact := scattered(tsp.Euc2D, largestUndivided+100, 100_000)
	exact.Exact = true
	for name, c := range map[string]struct {
		spec       tsp.Spec
		iterations int
		want       string // as in TestGoldenTours
	}{
		"whole":              {scattered(tsp.Geo, 220, 80), 200, "78557 a1f8d5c1"},
		"matrix":             {matrix(400, 1000, false, 0.1), 100, "1646 5bbbf94c"},
		"divided":            {exact, 70, "64872444650639 8ec90db8"},
		"clustered":          {clustered(5001), 215, "8563767 8577a272"},
		"overlapping rounds": {scattered(tsp.Euc2D, 60_002, 1_000_000), 9, "178398959 80e02257"},
	} {
		t.Run(name, func(t *testing.T) {
			g := graphtest.New(t, c.spec, graph.Route{Open: true, Start: 3, End: graph.None})
			for way, got := range map[string]string{
				"one go":  digestOf(startOn(t, g, nil, engine.Host{Threads: 1}), c.iterations, bySlices(1<<30)),
				"steps":   digestOf(startOn(t, g, nil, engine.Host{Threads: 1}), c.iterations, byWatching),
				"threads": digestOf(startOn(t, g, nil, engine.Host{Threads: 5}), c.iterations, bySlices(777)),
				"lending": digestOf(startOn(t, g, nil, engine.Host{Threads: 1, Workers: 3}), c.iterations, byLending(t)),
			} {
				if got != c.want {
					t.Errorf("by %s: %s, want %s", way, got, c.want)
				}
			}
		})
	}
}

// goldenRevision is the revision whose tours this file holds. The frozen links hold every released revision's.
const goldenRevision = 2

// These tours must be the same on every platform. A change that alters them must raise the revision.
func TestGoldenTours(t *testing.T) {
	if algorithm.Revision != goldenRevision {
		t.Fatalf("the golden tours are those of revision %d", goldenRevision)
	}
	for name, c := range map[string]struct {
		spec       tsp.Spec
		iterations int
		want       string
	}{
		"plane":      {scattered(tsp.Euc2D, 400, 10_000), 70, "150438 ee68532b"},
		"globe":      {scattered(tsp.GreatCircle, 150, 80), 60, "6920272406193 844c9336"},
		"asymmetric": {matrix(60, 1000, false, 0.1), 60, "1671 97df3283"},
		"regions":    {scattered(tsp.Euc2D, largestUndivided+1, 100_000), 5, "6509735 db007384"},
		"outline":    {clustered(5000), 40, "10638909 4044bf9c"},
	} {
		s := startOn(t, graphtest.New(t, c.spec, graph.Closed), nil, engine.Host{Threads: 2})
		if got := digestOf(s, c.iterations, bySlices(1<<14)); got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}

func TestADamagedShareIsRefused(t *testing.T) {
	if _, err := new(borrower).do([]byte{1, 2, 3}); err == nil {
		t.Error("no error")
	}
}

func TestIndexesFromAnotherWorkerAreChecked(t *testing.T) {
	s := startHybrid(t, graphtest.New(t, scattered(tsp.Euc2D, 20, 1000), graph.Closed), nil, 1)
	iterate(t, s)
	s.Advance(1) // cuts the second round's task
	sent := s.queue.Front().task
	data, err := new(borrower).do(wire.Encode(&share{Task: sent}))
	if err != nil {
		t.Fatal(err)
	}
	for name, damage := range map[string]func(o *outcome){
		"nothing":   func(*outcome) {},
		"tour":      func(o *outcome) { o.Iterations[len(o.Iterations)-1].Tour[0] = 20 },
		"candidate": func(o *outcome) { o.Candidates.Near[0] = 20 },
	} {
		var o outcome
		if err := wire.Decode(data, &o); err != nil {
			t.Fatal(err)
		}
		if damage(&o); o.answers(sent) != (name == "nothing") {
			t.Errorf("with %s damaged, the outcome is taken: %v", name, o.answers(sent))
		}
	}
	var o outcome
	if err := wire.Decode(data, &o); err != nil {
		t.Fatal(err)
	}
	p := &part{orders: []order{{}}, solver: &subsolver{workspace: &workspace{settings: sent.Settings}, subproblem: sent.Subproblem, outcome: &o}}
	whole := o.Iterations[len(o.Iterations)-1].Tour
	taken := func(b *borrower) bool {
		_, err := b.do(wire.Encode(&share{Part: p.lent()}))
		return err == nil
	}
	b := new(borrower)
	if !taken(b) || !p.isAnsweredBy([]eax.Offspring{{Individual: eax.Individual{Order: whole}}}) {
		t.Error("a sound part or its answer is refused")
	}
	if first := b.recent[0].workspace; !taken(b) || b.recent[0].workspace != first {
		t.Error("the workspace was built again for the same subproblem")
	}
	if p.isAnsweredBy([]eax.Offspring{{}}) || p.isAnsweredBy([]eax.Offspring{{Individual: eax.Individual{Order: whole}, Swaps: [][4]uint16{{20}}}}) {
		t.Error("an ant without a tour, or an edge to no node, is taken")
	}
	if other, _ := firstTour(graphtest.New(t, matrix(20, 9, true, 0), graph.Closed), nil); taken(&borrower{matrix: other}) {
		t.Error("a part with coordinates is taken as that of a matrix")
	}
	if p.orders[0] = (order{A: whole, B: whole}); taken(b) {
		t.Error("parents without edge frequencies are taken")
	}
	if p.selection.Frequencies = eax.CountEdges(eax.Individual{Order: whole}, eax.Individual{Order: whole}); !taken(b) {
		t.Error("sound parents are refused")
	}
	if p.orders[0].B = whole[1:]; taken(b) {
		t.Error("a parent that lacks a node is taken")
	}
}

func TestAToursFixedEdgesAreChecked(t *testing.T) {
	fixed := []bool{false, true, false, false, true} // 1–2 and 4–0
	for _, c := range []struct {
		order []uint16
		want  bool
	}{
		{[]uint16{0, 1, 2, 3, 4}, true},
		{[]uint16{2, 3, 0, 4, 1}, true},
		{[]uint16{0, 1, 3, 2, 4}, false},
		{[]uint16{0, 1, 2, 4, 3}, false},
		{[]uint16{0, 1, 2, 1, 4}, false},
		{[]uint16{0, 1, 2, 3, 5}, false},
		{[]uint16{0, 1, 2, 4}, false},
		{nil, false},
	} {
		if isTour(c.order, fixed) != c.want {
			t.Errorf("%v is a tour: want %v", c.order, c.want)
		}
	}
}
