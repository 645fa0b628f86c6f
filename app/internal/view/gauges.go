package view

import (
	"math"
	"slices"

	"formica/app/internal/state"
	"formica/internal/engine"
	"formica/internal/run"
	"formica/internal/scene"
)

// A gauge is a chart of an algorithm's own figures. It shows if the algorithm reports its first line.
type gauge struct {
	title, help string
	lines       []gaugeLine
	stepped     bool
	relative    bool // each line is divided by the first
	byMove      bool // it covers one iteration, and is relative to where that began
}

type gaugeLine struct{ name, label string }

// families are those of Gambardella and Dorigo's Ant Colony System, Figures 2 to 4.
var families = []gaugeLine{{"best-edges", "Best"}, {"testable-edges", "Testable"}, {"uninteresting-edges", "Uninteresting"}}

var gauges = []gauge{
	{title: "Branching factor", lines: []gaugeLine{{"branching", "Edges"}},
		help: "How many edges at a city still hold a strong trail. Near 2, the colony has settled on one tour."},
	{title: "Trail × closeness", relative: true, lines: families,
		help: "How attractive three families of edges are, with the best tour’s as 1. Testable edges were in a best tour lately, and ants still try them."},
	{title: "Within one iteration", relative: true, byMove: true, lines: families,
		help: "The same families, move by move. Each crossing wears the best edges down, so later moves try the testable ones."},
	{title: "Entropy", lines: []gaugeLine{{"entropy", "Entropy"}},
		help: "1 while all trails are equal, and lower as pheromone gathers on a few edges."},
	{title: "Closeness weight", stepped: true, lines: []gaugeLine{{"beta", "β"}},
		help: "As entropy falls, β steps down and the trails take over from closeness."},
	{title: "Evolving ants", lines: []gaugeLine{{"mean-q0", "Mean q₀"}, {"mean-beta", "Mean β"}},
		help: "The greed and closeness weight that the successful ants pass on."},
	{title: "Restarts", stepped: true, lines: []gaugeLine{{"restarts", "Restarts"}},
		help: "How often the colony has wiped its trails to escape a tour that it had settled on."},
}

func (c gauge) id() string {
	if c.byMove {
		return "chart-moves"
	}
	return "chart-" + c.lines[0].name
}

func (s Screen) gaugeChart(c gauge, l *state.Lane) Chart {
	axis, x, rows := "Move", []float64{}, [][]engine.Figure{}
	if c.byMove {
		for _, move := range l.Trace {
			x, rows = append(x, float64(move.Number)), append(rows, move.Gauges)
		}
	} else {
		axis, x = "Iteration", column(l.History, func(sample run.Sample) float64 { return float64(sample.Iterations) })
		for _, sample := range l.History {
			rows = append(rows, slices.Concat(sample.Gauges, sample.Counts))
		}
	}
	var lines []series
	for i, line := range c.lines {
		values := column(rows, func(row []engine.Figure) float64 {
			switch value := c.read(row, line.name); {
			case c.byMove:
				return value / c.read(rows[0], c.lines[0].name)
			case c.relative:
				return value / c.read(row, c.lines[0].name)
			default:
				return value
			}
		})
		lines = append(lines, series{label: line.label, colour: scene.Colours(s.Dark).Series[i], width: 1.5, stepped: c.stepped, values: values})
	}
	return s.chart(c.id(), axis, x, lines)
}

// read gives NaN, which is a gap in the line, for a missing figure or an empty family of edges.
func (c gauge) read(row []engine.Figure, name string) float64 {
	value, found := figure(row, name)
	if !found || c.relative && value == 0 {
		return math.NaN()
	}
	return value
}

func figure(figures []engine.Figure, name string) (value float64, found bool) {
	for _, f := range figures {
		if f.Name == name {
			return f.Value, true
		}
	}
	return 0, false
}

func gaugesOf(l *state.Lane) []gauge {
	return slices.DeleteFunc(slices.Clone(gauges), func(c gauge) bool {
		_, reported := figure(l.Figures, c.lines[0].name)
		return !reported
	})
}
