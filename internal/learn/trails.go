package learn

import (
	"fmt"
	"slices"

	g "maragu.dev/gomponents"

	"formica/internal/learn/player"
	"formica/internal/learn/record"
	"formica/internal/learn/svg"
)

// homeCities is the map to which the chapters keep returning.
const homeCities = "uniform-40-3"

var trailsFigures = []*player.Figure{
	{Name: "laying", Title: "Walk, evaporate, lay", Seconds: 30, Controls: []player.Control{evaporation("0.5", "0 0.1 0.25 0.5 0.75 0.9")}, Film: laying},
	{Name: "emerge", Title: "A trail emerges", Seconds: 12, Hastens: true, Controls: []player.Control{toggle("alpha", "Ants follow the pheromone", "1", "0", "1")}, Film: emerge},
	player.Sum{
		Name: "update-a-trail", Title: "Update a trail", Label: "The edge’s new trail",
		Picture: textTable("Ant|Length of its tour|Used the edge?", "1|100|yes", "2|125|no", "3|200|yes"),
		Answer:  0.045, Tolerance: 0.0003,
		Praise: "Evaporation leaves 0.03, and the two ants add 0.01 and 0.005.",
		Hint:   "Keep three quarters of the old trail. Then add 1/L for each ant that used the edge.",
		Slips: []player.Slip{
			{Answer: 0.055, Hint: "The old trail must evaporate first."},
			{Answer: 0.025, Hint: "ρ is the share that is lost, so three quarters remain."},
			{Answer: 0.053, Hint: "Ant 2 did not use this edge, so it lays nothing here."},
			{Answer: 0.04125, Hint: "Evaporation comes first, so the new pheromone does not evaporate yet."},
		},
	}.Figure(),
}

func evaporation(start, stops string) player.Control {
	return slider("evaporation", "Evaporation ρ", svg.Trail, start, stops)
}

var layingCities = []svg.Point{{X: 40, Y: 130}, {X: 150, Y: 30}, {X: 300, Y: 70}, {X: 330, Y: 230}, {X: 210, Y: 330}, {X: 60, Y: 290}, {X: 190, Y: 170}}

// followed is the edge whose sum the laying figure shows.
var followed = svg.Edge{0, 1}

// An update is one iteration of the Ant System, taken apart.
type update struct {
	*problem
	before      record.Trails
	tours       [][]int32
	evaporation float64
}

// The frames of an iteration in the laying figure: the walk, evaporation, and each of three ants' deposits.
const (
	walkFrames = 7
	stepFrames = 4
	allFrames  = walkFrames + 4*stepFrames
)

// done returns how much of a step has been done at a frame. Step 0 is evaporation, and then each ant lays.
func done(step int, frame float64) float64 {
	return min(max((frame-walkFrames-float64(step*stepFrames))/(stepFrames/2), 0), 1)
}

// terms returns an edge's old trail as it evaporates, and what each ant has laid on it by some frame.
func (u update) terms(e svg.Edge, frame float64) []float64 {
	terms := []float64{u.before.Absolute(e[0], e[1]) * (1 - u.evaporation*done(0, frame))}
	for ant, tour := range u.tours {
		var laid float64
		if slices.Contains(tourEdges(tour), e) {
			laid = done(ant+1, frame) / float64(u.length(tour))
		}
		terms = append(terms, laid)
	}
	return terms
}

func (u update) trail(e svg.Edge, frame float64) (sum float64) {
	for _, term := range u.terms(e, frame) {
		sum += term
	}
	return sum
}

func laying(v player.Values) player.Film {
	p, setup := drawn("seven cities", layingCities, 10), with("as ants=3 iterations=4", v, "evaporation")
	all := p.record(setup)
	return player.Film{Frames: allFrames * (len(all) - 1), Link: p.link(setup, "run", "0"), Scene: func(at float64) player.Scene {
		iteration := min(int(at)/allFrames, len(all)-2)
		scene := update{p, all[iteration].Trails, all[iteration+1].Walked, v.Float("evaporation")}.scene(at - float64(iteration*allFrames))
		scene.When = fmt.Sprint("Iteration ", iteration+1)
		return scene
	}}
}

func (u update) scene(frame float64) player.Scene {
	const fullTrail = 0.045
	step := min((int(frame)-walkFrames+stepFrames)/stepFrames-1, len(u.tours)) // −1 during the walk
	m := svg.NewMap(u.at, "Three ants and the pheromone between seven cities")
	for from := range int32(u.Cities()) {
		for to := range from {
			strength := min(u.trail(edge(from, to), frame)/fullTrail, 1.4)
			m.Line(svg.Pen{Colour: svg.Trail, Width: 0.6 + 10*strength, Opacity: min(0.25+strength, 0.9)}, u.at[from], u.at[to])
		}
	}
	if step > 0 && frame < allFrames {
		m.Edges(pickPen, tourEdges(u.tours[step-1]))
	}
	for city := range int32(u.Cities()) {
		drawLettered(m, city)
	}
	var tiles []g.Node
	for ant, tour := range u.tours {
		colour, caption := svg.Faint, reading(fmt.Sprint("Ant ", ant+1), svg.Ink, fmt.Sprint("L = ", u.length(tour)))
		edges := tourEdges(tour)
		if move, share := split(frame); step < 0 {
			m.Walker(svg.Ink, tour[move], tour[(move+1)%len(tour)], share, 26)
			edges, caption.Value = edges[:move], "walking"
		} else if step == ant+1 {
			colour, caption.Colour = svg.Pick, svg.Pick
		}
		small := svg.NewMap(u.at, caption.Label+": "+caption.Value)
		small.Edges(svg.Pen{Colour: colour, Width: 7}, edges)
		small.Cities(10)
		tiles = append(tiles, player.Tile(small, caption))
	}
	return player.Scene{Picture: player.Beside(m, player.Tiles(3, tiles...), u.ledger(frame, step)), Say: u.say(step)}
}

// ledger adds up the followed edge's trail.
func (u update) ledger(frame float64, step int) g.Node {
	before := u.before.Absolute(followed[0], followed[1])
	rows := []string{"The trail from A to B|τ", fmt.Sprintf("before|%.4f", before)}
	for i, term := range u.terms(followed, frame) {
		label, amount := fmt.Sprintf("ant %d lays", i), fmt.Sprintf("+ %.4f", term)
		if i == 0 {
			label, amount = "evaporation takes", fmt.Sprintf("− %.4f", before-term)
		}
		if i > step {
			amount = blank
		}
		rows = append(rows, label+"|"+amount)
	}
	return textTable(append(rows, fmt.Sprintf("now|%.4f", u.trail(followed, frame)))...)
}

func (u update) say(step int) string {
	switch step {
	case -1:
		return "The ants walk. The trails stay as they are."
	case 0:
		return fmt.Sprintf("Every trail loses %s of its pheromone.", chance(u.evaporation))
	}
	return fmt.Sprintf("Ant %d lays 1/%d on each edge of its tour.", step, u.length(u.tours[step-1]))
}

func emerge(v player.Values) player.Film {
	const base = "as evaporation=0.3 iterations=40"
	p, setup := generated(homeCities), with(base, v, "alpha")
	all := p.record(setup)
	gaps := p.progress(all)
	return byIteration(all, p.link(setup), func(s record.Snapshot, at float64) player.Scene {
		m := p.trailMap(all, at)
		m.Cities(cityRadius)
		chart := gapChart(at, gaps...)
		chart.Include = []float64{0, 100}
		return player.Scene{Picture: player.Beside(m, chart), Readings: []player.Reading{p.meanReading(s), p.bestReading(s)}}
	})
}
