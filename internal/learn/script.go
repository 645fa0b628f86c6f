package learn

import (
	"context"
	"errors"
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/internal/engine"
	"formica/internal/learn/player"
	"formica/internal/learn/record"
	"formica/internal/learn/svg"
	"formica/internal/must"
	"formica/internal/run"
	_ "formica/solver/script" // the interpreter
)

var scriptFigures = []*player.Figure{
	{
		Name: "rules", Title: "Who may lay pheromone?", Seconds: 10, Film: rules,
		Controls: []player.Control{choice("rule", "Ants that lay", bestAnt, "best", everyAnt, "all", worstAnt, "worst")},
	},
	{
		Name: "your-rule", Title: "Beat the Ant System", Film: yourRule,
		Controls: []player.Control{{Kind: player.Code, Name: "rule", Label: "Your rule", Start: everyAnt}},
	},
}

// Three rules. Their lines are short enough for a phone.
const (
	everyAnt = `def update(colony):
  colony.evaporate(0.5)
  for ant in colony.ants:
    colony.deposit(ant, 1/ant.length)
`
	bestAnt = `def update(colony):
  colony.evaporate(0.5)
  ant = colony.ants[0]
  colony.deposit(ant, 1/ant.length)
`
	worstAnt = `def update(colony):
  colony.evaporate(0.5)
  ant = colony.ants[-1]
  colony.deposit(ant, 1/ant.length)
`
)

// ruleBudget overrides a script's own defaults, so that every rule gets the same work.
const ruleBudget = "ants=25 local-search=none iterations=40"

// scripted returns the set-up that runs a script.
func scripted(text string) (string, error) {
	setup := must.Get(run.ParseSetup(ruleBudget))
	err := setup.SetScript("rule.star", text)
	return setup.String(), err
}

func rules(v player.Values) player.Film {
	p, setup := generated(homeCities), must.Get(scripted(v["rule"]))
	all := p.record(setup)
	gaps := p.progress(all)
	return byIteration(all, p.link(setup), func(s record.Snapshot, at float64) player.Scene {
		m := p.trailMap(all, at)
		m.Cities(cityRadius)
		chart := gapChart(at, gaps...)
		chart.Include = []float64{0, 150}
		return player.Scene{
			Picture:  player.Beside(m, h.Pre(h.Code(g.Text(v["rule"]))), chart),
			Readings: []player.Reading{p.meanReading(s), p.bestReading(s)},
		}
	})
}

// tryRule is gaps for a reader's script, which may fail, or hold the other figures up.
func (p *problem) tryRule(words string, seeds int) (gaps []float64, err error) {
	for seed := range seeds {
		r, err := run.Start(p.Instance, must.Get(run.ParseSetup(fmt.Sprint(words, " time=5s seed=", seed+1))), run.Options{})
		if err != nil {
			return nil, err
		}
		r.Finish(context.Background(), nil)
		r.Close()
		if r.Err() != nil {
			return nil, r.Err()
		}
		if r.Status().Stop == run.Time {
			return nil, errors.New("one run takes over five seconds, which is too slow to check here")
		}
		gaps = append(gaps, p.gap(r.Status().Best))
	}
	return gaps, nil
}

func yourRule(v player.Values) player.Film {
	const goal, seeds = 3, 9
	p := generated("uniform-40")
	var gaps []float64
	setup, err := scripted(v["rule"])
	if err == nil {
		gaps, err = p.tryRule(setup, seeds)
	}
	runs := sample("nine runs", svg.Tour, gaps)
	dots := gapDots(10, runs)
	dots.Goal = goal
	scene := player.Scene{Picture: dots, Readings: []player.Reading{reading("Median", svg.Tour, signed(runs.Median))}}
	switch fault, located := errors.AsType[*engine.Fault](err); {
	case located && fault.Line > 0:
		scene.Say, scene.Readings[0].Value = fmt.Sprintf("Line %d: %s", fault.Line, fault.Message), blank
	case err != nil:
		scene.Say, scene.Readings[0].Value = "The rule cannot run: "+err.Error(), blank
	case runs.Median < goal:
		scene.Say, scene.Solved = "That is your own ant colony algorithm. Now see whether it holds up on other maps and seeds.", true
	default:
		scene.Say = "Not yet. Try laying more for the best tours than for the others, and forgetting at another rate."
	}
	return player.Still(scene, p.link(setup))
}
