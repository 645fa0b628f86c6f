package learn

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"formica/internal/engine"
	"formica/internal/learn/player"
	"formica/internal/learn/record"
	"formica/internal/learn/svg"
)

// The pens and sizes that many figures share.
var (
	tourPen    = svg.Pen{Colour: svg.Tour, Width: 2.2}
	trailPen   = svg.Pen{Colour: svg.Trail, Width: 2.2}
	pickPen    = svg.Pen{Colour: svg.Pick, Width: 2}
	gainPen    = svg.Pen{Colour: svg.Gain, Width: 3}
	lossPen    = svg.Pen{Colour: svg.Loss, Width: 2.6, Dashed: true}
	faintPen   = svg.Pen{Colour: svg.Faint, Width: 1.4}
	comparePen = svg.Pen{Colour: svg.Faint, Width: 1.5, Dashed: true}
)

const (
	cityRadius = 3.6
	trailWidth = 8
	antSize    = 21
)

func slider(name, label string, colour svg.Colour, start, stops string) player.Control {
	return player.Control{Kind: player.Slider, Name: name, Label: label, Colour: colour, Start: start, Stops: strings.Fields(stops)}
}

// toggle returns a switch between two values of a parameter.
func toggle(name, label, start, off, on string) player.Control {
	return player.Control{Kind: player.Switch, Name: name, Label: label, Start: start, Stops: []string{off, on}}
}

// choice returns a row of buttons, from values and their names in turn. The first is chosen.
func choice(name, label string, options ...string) player.Control {
	c := player.Control{Kind: player.Choice, Name: name, Label: label, Start: options[0]}
	for i := 0; i < len(options); i += 2 {
		c.Stops, c.Names = append(c.Stops, options[i]), append(c.Names, options[i+1])
	}
	return c
}

func button(name, label, start string) player.Control {
	return player.Control{Kind: player.Button, Name: name, Label: label, Start: start}
}

// nextSeed is the Act of a figure whose button draws another seed.
func nextSeed(v player.Values, _, _ string) { v["seed"] = strconv.Itoa(v.Int("seed") + 1) }

// with adds some of a figure's values to a set-up, as the parameters of the same names.
func with(setup string, v player.Values, names ...string) string {
	for _, name := range names {
		setup += " " + name + "=" + v[name]
	}
	return setup
}

func reading(label string, colour svg.Colour, value string) player.Reading {
	return player.Reading{Label: label, Colour: colour, Value: value}
}

// percent writes a gap, to a tenth while it is small.
func percent(x float64) string {
	if x >= 9.95 || x == 0 {
		return fmt.Sprintf("%.0f%%", x)
	}
	return fmt.Sprintf("%.1f%%", x)
}

func signed(gap float64) string {
	if gap <= 0 {
		return percent(gap)
	}
	return "+" + percent(gap)
}

func chance(p float64) string {
	if p > 0 && p < 0.005 {
		return "<1%"
	}
	return fmt.Sprintf("%.0f%%", 100*p)
}

// grouped writes a whole number with commas.
func grouped[N int | int64](n N) string {
	digits := strconv.FormatInt(int64(n), 10)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// letter names one of a few cities.
func letter(city int32) string { return string('A' + city) }

// split returns a position's frame, and how far it is on the way to the next.
func split(at float64) (frame int, share float64) { return int(at), at - float64(int(at)) }

// blank stands for a reading that has no value yet.
const blank = "–"

// excess returns the reading of how far a length lies above the optimum. A length of 0 is none.
func (p *problem) excess(label string, colour svg.Colour, length int64) player.Reading {
	if length == 0 {
		return reading(label, colour, blank)
	}
	return reading(label, colour, signed(p.gap(length)))
}

func (p *problem) bestReading(s record.Snapshot) player.Reading {
	if !s.HasBest {
		s.Best = 0
	}
	return p.excess("Best tour", svg.Tour, s.Best)
}

func (p *problem) meanReading(s record.Snapshot) player.Reading {
	return p.excess("Average ant", svg.Pick, s.Mean)
}

func edgesInUse(s record.Snapshot) float64 { return float64(len(traffic(s.Walked))) }

func edgesReading(s record.Snapshot) player.Reading {
	if s.Walked == nil {
		return reading("Edges in use", svg.Pick, blank)
	}
	return reading("Edges in use", svg.Pick, fmt.Sprint(edgesInUse(s)))
}

func (p *problem) bestGap(s record.Snapshot) float64 { return p.gap(s.Best) }
func (p *problem) meanGap(s record.Snapshot) float64 { return p.gap(s.Mean) }

// byIteration returns the film of a recording. The scene is given the snapshot at its position.
func byIteration(r record.Recording, link string, scene func(s record.Snapshot, at float64) player.Scene) player.Film {
	return player.Film{Frames: len(r) - 1, Link: link, Scene: func(at float64) player.Scene {
		s := scene(r[int(at)], at)
		s.When = fmt.Sprint("Iteration ", int(at))
		return s
	}}
}

// gapChart plots lengths above the optimum by iteration.
func gapChart(at float64, series ...svg.Series) svg.Chart {
	return svg.Chart{Title: "Length above the optimum", XLabel: "iteration", Unit: "%", Include: []float64{0}, Now: at, Series: series}
}

// progress returns the series of a gapChart that sets the average ant beside the best tour.
func (p *problem) progress(r record.Recording) []svg.Series {
	return []svg.Series{{Label: "average ant", Pen: pickPen, Values: r.Series(p.meanGap)}, {Label: "best so far", Pen: tourPen, Values: r.Series(p.bestGap)}}
}

// trailMap draws a recording's pheromone.
func (p *problem) trailMap(r record.Recording, at float64) svg.Map {
	m := svg.NewMap(p.at, "The pheromone between the cities")
	m.Web(svg.Trail, trailWidth, r.Blend(at))
	return m
}

// trafficMap draws one iteration's tours on top of each other.
func (p *problem) trafficMap(s record.Snapshot) g.Node {
	counts := traffic(s.Walked)
	m := svg.NewMap(p.at, "The tours that the ants walked in this iteration")
	m.Web(svg.Pick, 4, func(from, to int32) float64 { return float64(counts[edge(from, to)]) / float64(max(len(s.Walked), 1)) })
	m.Cities(cityRadius)
	return player.Keyed(m, svg.Key(pickPen, "walked in this iteration: the thicker, the more ants"))
}

// tourMap draws a tour.
func (p *problem) tourMap(tour []int32, pen svg.Pen, radius float64, label string) svg.Map {
	m := svg.NewMap(p.at, label)
	m.Edges(pen, tourEdges(tour))
	m.Cities(radius)
	return m
}

// drawFan draws an ant's options, the thicker the likelier.
func drawFan(m svg.Map, d *engine.Decision) {
	for _, o := range d.Options {
		m.Line(svg.Pen{Colour: svg.Pick, Width: 0.6 + 9*o.Probability, Opacity: min(0.25+2*o.Probability, 0.9)}, m.At[d.From], m.At[o.To])
	}
}

// drawChances writes each chance of at least some size, at a distance beyond its city.
func drawChances(m svg.Map, d *engine.Decision, least, distance float64) {
	for _, o := range d.Options {
		if to := m.At[o.To]; o.Probability >= least {
			beyond := to.Towards(m.At[d.From], -distance/max(to.Distance(m.At[d.From]), 1))
			m.Text(svg.Pick, svg.Point{X: min(max(beyond.X, 16), svg.MapSize-16), Y: min(max(beyond.Y, 8), svg.MapSize-8)}, 13, chance(o.Probability))
		}
	}
}

// drawLettered draws a city as a disc with its letter.
func drawLettered(m svg.Map, city int32) {
	m.Dot(svg.Ink, "hollow", m.At[city], 10)
	m.Text(svg.Ink, m.At[city], 12, letter(city))
}
