package main

import (
	"maps"
	"slices"
	"testing"

	"formica/internal/catalog"
	"formica/solver/tsp"
)

func TestEachRivalsLengthIsRead(t *testing.T) {
	for _, c := range []struct {
		rival, line string
		want        float64
	}{
		{linkern, "  2000 Steps   Best: 8812   0.41 seconds", 8812},
		{apt, "initial sol cost: 1.4859e+08", 1.4859e8},
		{lkh, "* 3: Cost = 8806, Gap = 0.0000%, Time = 0.02 sec.", 8806},
		{lkh, "Greedy = 10281, Gap = 16.75%, Time = 0.00 sec.", 10281},
		{lkh, "Lower bound = 8772.2", 0},
		{gaEAX, "12: 8871 9012.350000", 8871},
		{gaEAX, "n = 0 val = 8806 Gen = 190 Time = 0 4", 0},
	} {
		if got, ok := lengthIn(c.rival, c.line); got != c.want || ok != (c.want > 0) {
			t.Errorf("%s's %q: got %v, %v", c.rival, c.line, got, ok)
		}
	}
}

func TestFlagsChooseTheTrials(t *testing.T) {
	given, absent := "path", ""
	b := &bench{executables: map[string]*string{focused: &given, gaEAX: &given, lkh: &absent}, solvers: list("GA-EAX,LKH"), only: list("fnl4461")}
	wanted := slices.DeleteFunc(suites[0].trials(), func(t trial) bool { return !b.wants(t) })
	if len(wanted) != 1 || wanted[0] != (trial{"rivals", gaEAX, "fnl4461", 1, 10}) {
		t.Errorf("got %v", wanted)
	}
}

func TestAShuffledCopyHasTheSameCitiesInAnotherOrder(t *testing.T) {
	in, err := catalog.Generate("uniform-50")
	if err != nil {
		t.Fatal(err)
	}
	shuffled, err := shuffle(in, 1)
	if err != nil {
		t.Fatal(err)
	}
	places := func(in *tsp.Instance) map[[2]float64]int {
		counts := map[[2]float64]int{}
		for city := range in.Cities() {
			counts[[2]float64{in.X[city], in.Y[city]}]++
		}
		return counts
	}
	if !maps.Equal(places(shuffled), places(in)) {
		t.Error("the cities differ")
	}
	if slices.Equal(shuffled.X, in.X) {
		t.Error("the order is the same")
	}
}

func TestAGapIsTheMeanOverSeeds(t *testing.T) {
	ended := func(solver string, seed int, lengths ...float64) *result {
		r := &result{trial: trial{Solver: solver, Instance: "a", Seed: seed}, Optimum: 1000}
		for i, length := range lengths {
			r.improve(float64(i), length)
		}
		return r
	}
	alone := ended(focused, 1, 1000)
	alone.Instance = "b"
	got := gapTable([]*result{ended(focused, 1, 1100, 1000, 1050), ended(focused, 2, 1010), ended(lkh, 1, 1000), ended(lkh, 2), alone})
	if want := "| instance | focused | LKH |\n| --- | --: | --: |\n| a | 0.500 | – |\n| b | 0 |  |\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestTimesSoonerComparesEqualLengths(t *testing.T) {
	faster := &result{trial: trial{Limit: 4}, Progress: []point{{0.5, 90}, {2, 80}}}
	slower := &result{Progress: []point{{0.75, 90}, {3, 85}, {4, 79}}}
	if ratios := timesSooner(faster, slower); ratios[0] != 1.5 || ratios[len(ratios)-1] != 2 {
		t.Errorf("got %v", ratios)
	}
}
