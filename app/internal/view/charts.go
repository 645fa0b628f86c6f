package view

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/internal/run"
	"formica/internal/scene"
)

// A Chart is what web/js/charts.js needs to draw into one element.
type Chart struct {
	ID      string
	Spec    string      // JSON
	Columns [][]float64 // x, then one for each series; NaN is a gap
}

const afterAnIteration = "Appears after the first iteration"

// plot is the element of a chart, which shows a line of text while it has no data.
func plot(id string, height int, empty string) g.Node {
	return h.Div(h.ID(id), h.Class("chart"), h.Data("keep", ""), h.Data("empty", empty), h.Data("height", strconv.Itoa(height)))
}

type series struct {
	label           string
	colour          scene.Colour
	width           float64
	dashed, stepped bool
	values          []float64
}

func (s Screen) chart(id, axis string, x []float64, lines []series) Chart {
	c, colours := Chart{ID: id, Columns: [][]float64{x}}, scene.Colours(s.Dark)
	var specs []string
	for _, l := range lines {
		c.Columns = append(c.Columns, l.values)
		specs = append(specs, fmt.Sprintf(`{"label":%q,"colour":%q,"width":%g,"dashed":%t,"stepped":%t}`, l.label, l.colour.Hex(), l.width, l.dashed, l.stepped))
	}
	c.Spec = fmt.Sprintf(`{"x":%q,"whole":%t,"ink":%q,"grid":%q,"series":[%s]}`, axis, axis != seconds, colours.Ink.Hex(), colours.Coast.Hex()+"90", strings.Join(specs, ","))
	return c
}

const seconds = "Seconds"

// Charts lists the charts on the page. Each is worked out when it is called, which must be during the same run.
func (s Screen) Charts() []func() Chart {
	switch {
	case len(s.Lanes) == 0 || !s.Shows("charts"):
		return nil
	case s.racing():
		return []func() Chart{s.raceChart}
	}
	charts := []func() Chart{s.lengthChart}
	for _, gauge := range gaugesOf(s.Lanes[0]) {
		charts = append(charts, func() Chart { return s.gaugeChart(gauge, s.Lanes[0]) })
	}
	return charts
}

func (s Screen) lengthChart() Chart {
	history, colours := s.Lanes[0].History, scene.Colours(s.Dark)
	lengths := func(of func(run.Sample) int64) []float64 {
		return column(history, func(sample run.Sample) float64 { return s.plotted(of(sample)) })
	}
	best := series{label: "Best", colour: colours.Tour, width: 2, stepped: true, values: lengths(func(s run.Sample) int64 { return s.Best })}
	lines := []series{
		{label: "Mean", colour: colours.Series[2], width: 1, values: lengths(func(s run.Sample) int64 { return s.Mean })},
		{label: "Iteration’s best", colour: colours.Series[1], width: 1, values: lengths(func(s run.Sample) int64 { return s.IterationBest })},
		best,
	}
	floor := s.floor(len(history))
	if s.Lanes[0].IsHybrid() { // its iterations work on parts of a tour, so only the best is a length of the whole
		lines = []series{best}
		floor = closeUp(best.values, floor)
	}
	return s.chart(lengthID, "Iteration", iterations(history), append(lines, floor...))
}

func iterations(history []run.Sample) []float64 {
	return column(history, func(sample run.Sample) float64 { return float64(sample.Iterations) })
}

const lengthID = "chart-length"

func column[T any](rows []T, of func(T) float64) []float64 {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = of(row)
	}
	return values
}

// plotted leaves a gap for a tour that uses a forbidden edge.
func (s Screen) plotted(length int64) float64 {
	if !s.Cities.Feasible(length) {
		return math.NaN()
	}
	return s.Cities.Value(length)
}

// floor is the line of the optimum, or else of the lower bound, if either is known.
func (s Screen) floor(points int) []series {
	label := "Optimum"
	length, known := s.Bounds.Optimum()
	if !known {
		label, length = "Lower bound", s.Bounds.Lower
	}
	if length <= 0 {
		return nil
	}
	return []series{{label: label, colour: scene.Colours(s.Dark).Ink, width: 1, dashed: true, values: slices.Repeat([]float64{s.plotted(length)}, points)}}
}

// raceChart puts every lane's best length on one axis of tours or seconds.
func (s Screen) raceChart() Chart {
	axis, at := "Tours", func(sample run.Sample) float64 { return float64(sample.Tours) }
	if s.Race.ByTime() {
		axis, at = seconds, func(sample run.Sample) float64 { return float64(sample.Elapsed.Milliseconds()) / 1000 }
	}
	var x []float64
	for _, l := range s.Lanes {
		x = append(x, column(l.History, at)...)
	}
	slices.Sort(x)
	x = slices.Compact(x)
	var lines []series
	for i, l := range s.Lanes {
		passed := 0
		values := column(x, func(x float64) float64 {
			for passed < len(l.History) && at(l.History[passed]) <= x {
				passed++
			}
			if passed == 0 || passed == len(l.History) && at(l.History[passed-1]) < x {
				return math.NaN()
			}
			return s.plotted(l.History[passed-1].Best)
		})
		lines = append(lines, series{label: letter(i), colour: scene.Colours(s.Dark).Series[i], width: 2, stepped: true, values: values})
	}
	return s.chart(lengthID, axis, x, append(lines, s.floor(len(x))...))
}
