package learn

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"

	"formica/internal/learn/svg"
)

func settings(words string) func() string { return func() string { return words } }

func selecting(action string, values ...string) string {
	return action + "=" + strings.Join(values, " "+action+"=")
}

func typing(rule string) string { return "rule=" + url.QueryEscape(rule) }

func marking(edges []svg.Edge) string {
	var names []string
	for _, e := range edges {
		names = append(names, edgeName(e))
	}
	return selecting("edge", names...)
}

// solutions gives each exercise's answer, worked out apart from the exercise wherever it can be.
var solutions = map[string]func() string{
	"free-the-colony": settings("half-life=25 by-length=true"),
	"find-the-optimum": func() string {
		return selecting("city", strings.Fields(listText(generated(puzzleCities).shortest()))...)
	},
	"weigh-the-options": func() string { return fmt.Sprint("answer=", 100*(5.0/400)/(1.0/100+1.0/400+5.0/400), "%25") },
	"update-a-trail":    func() string { return fmt.Sprint("answer=", (1-0.25)*0.04+1.0/100+1.0/200) },
	"count-the-crossings": func() string {
		ants := 0
		for trail := 6.0; trail/(20*20) > 1.0/(10*10); trail = 0.9*trail + 0.1 {
			ants++
		}
		return fmt.Sprint("answer=", ants)
	},
	"strike-the-balance": settings("alpha=1 evaporation=0.6"),
	"pick-the-punished": func() string {
		q := punishedQuiz()
		return marking(without(tourEdges(q.tours[1]), tourEdges(q.tours[0])))
	},
	"weigh-an-edge": settings("answer=1,4"),
	"pick-the-doubled": func() string {
		first, second := tourEdges(doubledQuiz().tours[0]), tourEdges(doubledQuiz().tours[1])
		return marking(without(second, without(second, first)))
	},
	"halve-the-entropy": settings("B=0 D=0"),
	"untangle": func() string {
		var edges []svg.Edge
		tour := tangled(nil)
		for _, stretch := range slices.Backward(tangles[:]) {
			edges = append(edges, tourEdges(tour)[stretch[0]-1], tourEdges(tour)[stretch[1]-1])
			slices.Reverse(tour[stretch[0]:stretch[1]])
		}
		return marking(edges)
	},
	"breed":     settings("2=b 3=b 4=b"),
	"your-rule": settings(typing(strings.Replace(everyAnt, "ants:", "ants[:5]:", 1))),
	"cheat":     settings("seed=9"),
}

func TestExercisesAreSolvedOnlyByTheirLastStep(t *testing.T) {
	for name, solution := range solutions {
		steps := strings.Fields(solution())
		if r := open(t, name, strings.Join(steps[:len(steps)-1], " ")).end(); r.Scene().Solved {
			t.Errorf("%s is solved before %s", name, steps[len(steps)-1])
		}
		if scene := open(t, name, solution()).end().Scene(); !scene.Solved {
			t.Errorf("%s is not solved by %v: %s", name, steps, scene.Say)
		}
	}
}

func TestWrongAnswersGetTheirHints(t *testing.T) {
	for _, c := range []struct{ exercise, settings, hint string }{
		{"weigh-the-options", "answer=62.5", "Square the distances"},
		{"weigh-the-options", "answer=half", "as one number"},
		{"weigh-the-options", "answer=NaN", "as one number"},
		{"update-a-trail", "answer=0.055", "evaporate first"},
		{"update-a-trail", "answer=7", "Not 7. Keep three quarters"},
		{"free-the-colony", "by-length=true", "never fades"},
		{"free-the-colony", "half-life=25", "nothing favours"},
		{"free-the-colony", "half-life=120 by-length=true", "too slowly"},
		{"free-the-colony", "half-life=4 by-length=true", "before it can build up"},
		{"find-the-optimum", selecting("city", strings.Fields("0 1 2 3 4 5 6 7 8 9 10 11")...), "above the optimum"},
		{"find-the-optimum", "city=0 city=1 city=2 city=1 undo= city=12 city=-1 city=x", "11 cities to go"},
		{"pick-the-punished", marking(tourEdges(punishedQuiz().tours[1])), "spared"},
		{"halve-the-entropy", "A=0 B=0 C=0 D=0", "no shares"},
		{"your-rule", typing(bestAnt), "Not yet"},
		{"your-rule", typing("def update(colony):\n  x = y"), "Line 2: undefined: y"},
		{"your-rule", typing("def update(colony):\n  colony.evaporate(7)"), "Line 2: the share that evaporates"},
		{"your-rule", typing("a = parameter(9, 1, 2)\n" + everyAnt), "Line 1: "},
		{"your-rule", typing(""), "update"},
		{"your-rule", typing(strings.Repeat("#", 40_000)), "at most 32 kB"},
		{"your-rule", typing("\xff"), "cannot run"},
		{"breed", "2=b", "separate loops"},
	} {
		if scene := open(t, c.exercise, c.settings).end().Scene(); scene.Solved || !strings.Contains(scene.Say, c.hint) {
			t.Errorf("%s with %s says %q", c.exercise, c.settings, scene.Say)
		}
	}
}

func TestTheQuizOnColoniesNamesTheShorterTour(t *testing.T) {
	if q := doubledQuiz(); q.length(q.tours[0]) >= q.length(q.tours[1]) {
		t.Error("colony 1 does not have the shorter tour")
	}
}
