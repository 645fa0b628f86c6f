package view

import (
	"math"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/app/internal/player"
	"formica/internal/engine"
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

// gauges lists the charts, with those of an algorithm's own mechanism before those that many share.
var gauges = []gauge{
	{title: "Diversity", lines: []gaugeLine{{"diversity", "Share"}},
		help: "The share of edges in which two tours of the evolving population differ. Crossover uses these differences up, and then a new population begins."},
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
	{title: "Branching factor", lines: []gaugeLine{{"branching", "Edges"}}},
	{title: "Restarts", stepped: true, lines: []gaugeLine{{"restarts", "Restarts"}},
		help: "How often the colony has wiped its trails to escape a tour that it had settled on."},
}

func (c gauge) id() string {
	if c.byMove {
		return "chart-moves"
	}
	return "chart-" + c.lines[0].name
}

func (s Screen) gaugeChart(c gauge, l *player.Lane) Chart {
	axis, x, rows := "Move", []float64{}, [][]engine.Figure{}
	if c.byMove {
		for _, move := range l.Trace {
			x, rows = append(x, float64(move.Number)), append(rows, move.Gauges)
		}
	} else {
		axis, x = "Iteration", iterations(l.History)
		for _, sample := range l.History {
			row := sample.Gauges
			if _, gauged := figure(row, c.lines[0].name); !gauged {
				row = sample.Counts
			}
			rows = append(rows, row)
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

// gaugesOf returns a lane's charts. A figure that the table does not know is a script's, and comes first.
func gaugesOf(l *player.Lane) (charts []gauge) {
	for _, f := range l.Gauges {
		if !charted(gauges, f) {
			charts = append(charts, gauge{title: words(f.Name), lines: []gaugeLine{{f.Name, words(f.Name)}}})
		}
	}
	for _, c := range gauges {
		_, reported := figure(l.Figures, c.lines[0].name)
		if c.lines[0].name == "diversity" && l.IsHybrid() { // it is reported only while a population evolves
			reported = l.Plan.Values.Settings().Trails
		}
		if !reported {
			continue
		}
		if c.lines[0].name == "branching" {
			if l.IsHybrid() { // it has no pheromone to branch
				continue
			}
			c.help = branchingHelp(l.Cities.Symmetric())
		}
		charts = append(charts, c)
	}
	return charts
}

func branchingHelp(symmetric bool) string {
	if symmetric {
		return "How many edges at a city still hold a strong trail. Near 2, the colony has settled on one tour."
	}
	return "How many edges out of a city still hold a strong trail. Near 1, the colony has settled on one tour."
}

func charted(charts []gauge, f engine.Figure) bool {
	return slices.ContainsFunc(charts, func(c gauge) bool {
		return slices.ContainsFunc(c.lines, func(line gaugeLine) bool { return line.name == f.Name })
	})
}

// words turns a figure's name into a label.
func words(name string) string { return capital(strings.ReplaceAll(name, "-", " ")) }

func (c gauge) section() g.Node {
	empty := afterAnIteration
	if c.byMove {
		empty = "Appears when you step, or at Medium speed"
	}
	return section(c.id()+"-section", c.title, plot(c.id(), 110, empty), Hint(c.help))
}

// ownChart is the first of the algorithm's charts, which stands above all others.
func (s Screen) ownChart() g.Node {
	if l := s.Solo(); l != nil && s.Shows("charts") {
		if charts := gaugesOf(l); len(charts) > 0 {
			return charts[0].section()
		}
	}
	return nil
}

// gauges shows the rest of them, with whatever else can be further down.
func (s Screen) gauges() g.Node {
	l := s.Solo()
	if l == nil || !s.Shows("charts") {
		return nil
	}
	charts, title, meaning := gaugesOf(l), "Pheromone table", "pheromone lies on"
	if l.IsHybrid() {
		title, meaning = "Edge frequencies", "of the population’s tours use"
	}
	return g.Group{
		g.Iff(len(s.Cities.Names) > 0, s.itinerary),
		g.Map(charts[min(1, len(charts)):], gauge.section),
		g.If(s.HeatID() != "", section("heat-section", title,
			h.Canvas(h.ID(s.HeatID()), h.Data("keep", ""), h.Role("img"), h.Aria("label", "Heat map of the trail between each pair of cities")),
			Hint("One row and one column for each city. The stronger the colour, the more "+meaning+" the edge between them."))),
		tallies(l),
	}
}

// HeatID returns the id of the heat map's canvas, or "" if the page holds none.
func (s Screen) HeatID() string {
	if l := s.Solo(); l == nil || !s.Shows("charts") || !l.HasHeat {
		return ""
	}
	return "heat"
}

func tallies(l *player.Lane) g.Node {
	charts := append(gaugesOf(l), gauges...)
	uncharted := slices.DeleteFunc(slices.Clone(l.Figures), func(f engine.Figure) bool { return charted(charts, f) })
	figures := append([]engine.Figure{{Name: "tours-built", Value: float64(l.Status().Tours)}}, uncharted...)
	return section("tallies", "Counts", h.Dl(g.Map(figures, func(f engine.Figure) g.Node {
		label := words(f.Name)
		if f.Name == "failures" {
			label = "Moves with no candidate left"
		}
		return h.Div(h.Class("spread"), h.Dt(g.Text(label)), h.Dd(g.Text(Number(f.Value))))
	})))
}
