package learn

import (
	"fmt"
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"formica/internal/learn/player"
	"formica/internal/learn/record"
	"formica/internal/learn/svg"
)

var entropyFigures = []*player.Figure{
	{
		Name: "spread", Title: "Entropy measures spread", Film: spread,
		Controls: []player.Control{{
			Kind: player.Slider, Name: "share", Label: "Pheromone moved onto one tour", Colour: svg.Trail, Start: "0.3",
			Stops: []string{"0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7", "0.8", "0.9", "1"},
			Names: []string{"0%", "10%", "20%", "30%", "40%", "50%", "60%", "70%", "80%", "90%", "100%"},
		}},
	},
	{
		Name: "tuned", Title: "β follows the entropy", Seconds: 14, Hastens: true, Film: tuned,
		Controls: []player.Control{choice("tuning", "β is", "tune-beta=true", "tuned", "tune-beta=false beta=2", "always 2", "tune-beta=false beta=5", "always 5")},
	},
	{
		Name: "halve-the-entropy", Title: "Halve the entropy", Film: halveTheEntropy,
		Controls: []player.Control{amount("A"), amount("B"), amount("C"), amount("D")},
	},
}

// entropy returns H′: the entropy of some trails, as a share of the most that they could have.
func entropy(trails []float64) float64 {
	var total, h float64
	for _, trail := range trails {
		total += trail
	}
	for _, trail := range trails {
		if trail > 0 {
			h += trail / total * math.Log(total/trail)
		}
	}
	return h / math.Log(float64(len(trails)))
}

func spread(v player.Values) player.Film {
	p, share := generated(handCities), v.Float("share")
	tour, n := tourEdges(p.shortest()), float64(p.Cities())
	trail := func(from, to int32) float64 {
		even := (1 - share) / (n * (n - 1) / 2)
		if slices.Contains(tour, edge(from, to)) {
			return even + share/n
		}
		return even
	}
	var all []float64
	for from := range int32(p.Cities()) {
		for to := range from {
			all = append(all, 100*trail(from, to))
		}
	}
	slices.Sort(all)
	slices.Reverse(all)
	m := svg.NewMap(p.at, "Pheromone, partly spread over all edges and partly on one tour")
	m.Web(svg.Trail, trailWidth, func(from, to int32) float64 { return n * trail(from, to) })
	m.Cities(cityRadius)
	chart := svg.Chart{Title: "Each edge’s share of the pheromone", XLabel: "edges, from the strongest", Unit: "%", Include: []float64{0, 6},
		Now: float64(len(all)), Series: []svg.Series{{Pen: trailPen, Values: all}}}
	return player.Still(player.Scene{
		Picture: player.Beside(m, chart), Readings: []player.Reading{reading("Entropy H′", svg.Trail, fmt.Sprintf("%.2f", entropy(all)))},
	}, p.link("entropy"))
}

func tuned(v player.Values) player.Film {
	p, setup := generated(homeCities), "entropy local-search=none iterations=60 "+v["tuning"]
	all, settings := p.record(setup), p.start(setup).Plan.Values.Settings()
	var levels []svg.Level
	for i, threshold := range []float64{settings.ThresholdA, settings.ThresholdB, settings.ThresholdC} {
		if settings.TuneBeta {
			levels = append(levels, svg.Level{Label: fmt.Sprint("β falls to ", 4-i), Value: threshold})
		}
	}
	var entropies []float64
	var steps []int
	for i, s := range all {
		if entropies = append(entropies, s.Figures["entropy"]); i > 0 && s.Figures["beta"] < all[i-1].Figures["beta"] {
			steps = append(steps, i)
		}
	}
	gaps := p.progress(all)
	return byIteration(all, p.link(setup), func(s record.Snapshot, at float64) player.Scene {
		m := p.trailMap(all, at)
		m.Cities(cityRadius)
		falling := svg.Chart{Title: "Entropy H′", XLabel: "iteration", Include: []float64{0.8, 1}, Now: at, Levels: levels, Events: steps,
			Series: []svg.Series{{Pen: trailPen, Values: entropies}}}
		progress := gapChart(at, gaps...)
		progress.Include, progress.Events = []float64{0, 60}, steps
		return player.Scene{Picture: player.Beside(m, falling, progress), Readings: []player.Reading{
			reading("Entropy H′", svg.Trail, fmt.Sprintf("%.2f", s.Figures["entropy"])),
			reading("Closeness weight β", svg.Ink, fmt.Sprint(s.Figures["beta"])), p.meanReading(s), p.bestReading(s),
		}}
	})
}

func amount(name string) player.Control {
	return slider(name, "Trail "+name, svg.Trail, "4", "0 1 2 3 4 5 6 7 8")
}

func halveTheEntropy(v player.Values) player.Film {
	var trails []float64
	var rows [][]g.Node
	total := v.Float("A") + v.Float("B") + v.Float("C") + v.Float("D")
	for i := range int32(4) {
		trail := v.Float(letter(i))
		share := trail / max(total, 1)
		trails, rows = append(trails, trail), append(rows, []g.Node{g.Text(letter(i)), player.Gauge(svg.Bar(svg.Trail, share), chance(share))})
	}
	h := entropy(trails)
	scene := player.Scene{Picture: player.Table([]string{"Trail", "Share p"}, rows), Readings: []player.Reading{reading("Entropy H′", svg.Trail, fmt.Sprintf("%.3f", h))}}
	switch {
	case total == 0:
		scene.Say, scene.Readings[0].Value = "Without any pheromone there are no shares to measure.", blank
	case math.Abs(h-0.5) < 1e-9:
		scene.Say, scene.Solved = "Two equal trails out of four give log 2 / log 4. How strong they are does not matter.", true
	case h > 0.5:
		scene.Say = "The pheromone is still spread too widely."
	default:
		scene.Say = "Now it is too concentrated."
	}
	return player.Still(scene, "")
}
