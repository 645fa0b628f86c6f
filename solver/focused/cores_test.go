package focused

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"formica/internal/engine"
	"formica/internal/graph"
	"formica/internal/graph/graphtest"
	"formica/solver/tsp"
)

// criticalPath runs some rounds as the page's workers would, with work units for a clock.
// It returns all the work that was done, and the time at which the last round ended.
func criticalPath(t testing.TB, cities, workers, rounds int) (work, now int) {
	t.Helper()
	g := graphtest.New(t, scattered(tsp.Euc2D, cities, 1_000_000), graph.Closed)
	problem, order := firstTour(g, nil)
	h := newHybrid(problem, order, engine.Host{Threads: 1, Workers: workers}, 1, settingsOf(withDefaults(nil)), rounds)
	type loan struct {
		id, due int
		outcome []byte
	}
	var loans []loan
	var helper borrower
	for !h.isOver() {
		for len(loans) < workers-1 {
			id, share, ok := h.Lend()
			if !ok {
				break
			}
			task, result, err := helper.open(share)
			if err != nil {
				t.Fatal(err)
			}
			units := 0
			for !task.Done() {
				units += task.Work(math.MaxInt32)
			}
			work, loans = work+units, append(loans, loan{id, now + units, result()})
		}
		if h.Waiting() {
			now = max(now, slices.MinFunc(loans, func(a, b loan) int { return a.due - b.due }).due)
		} else {
			used, _ := h.Advance(1 << 12)
			work, now = work+used, now+used
		}
		loans = slices.DeleteFunc(loans, func(l loan) bool {
			if l.due <= now {
				h.Collect(l.id, l.outcome)
			}
			return l.due <= now
		})
	}
	return work, now
}

// BenchmarkCriticalPath reports by how many times eight workers shorten the critical path of a short run and of a long one.
func BenchmarkCriticalPath(b *testing.B) {
	for _, run := range []struct{ cities, rounds int }{{2000, 6}, {2000, 9}, {8000, 6}, {20_000, 6}} {
		b.Run(fmt.Sprintf("%d-cities-%d-rounds", run.cities, run.rounds), func(b *testing.B) {
			for b.Loop() {
				_, alone := criticalPath(b, run.cities, 1, run.rounds)
				_, shared := criticalPath(b, run.cities, 8, run.rounds)
				b.ReportMetric(float64(alone)/float64(shared), "times-shorter")
			}
		})
	}
}

func TestAPopulationIsSharedAmongWorkers(t *testing.T) {
	skipIfShort(t)
	if work, path := criticalPath(t, 2000, 8, 5); work < 2*path {
		t.Errorf("%d of %d work units lie on the critical path", path, work)
	}
}
