package view

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/internal/run"
)

func (s Screen) progress() g.Node {
	if len(s.Lanes) == 0 || !s.Shows("charts") {
		return nil
	}
	return g.Group{
		g.Iff(s.Comparison.Tour != nil, s.comparison),
		section("lengths", "Tour length", plot(lengthID, 170, afterAnIteration), g.Iff(s.racing(), s.standings),
			g.If(!s.racing() && s.Lanes[0].IsHybrid(), Hint("The first tours are left out once they would flatten the rest.")),
			g.Iff(!s.racing(), s.timeline), s.guarantee(), s.shortest(),
			g.If(s.Improvable() && s.Shows("algorithm"), Button("improve", "", h.ID("improve"), g.Text("Try the EAX hybrid"))),
			g.If(s.Comparison.Tour == nil && s.Embed == nil, Button("choose-file", "", h.ID("compare"), h.Class("link"), g.Text("Compare with a tour from a file")))),
	}
}

// itinerary lists named cities in the order of the route. A long list waits until the ants have halted.
func (s Screen) itinerary() g.Node {
	const mostLive, most = 200, 2000
	l := s.Lanes[0]
	tour := l.ShownTour()
	if len(tour) == 0 || len(tour) > most || len(tour) > mostLive && s.going() {
		return nil
	}
	return section("itinerary", "Order of visits",
		h.Ol(h.Class("scroll"), h.TabIndex("0"), h.Aria("label", "Order of visits"), g.Map(tour, func(city int32) g.Node { return h.Li(g.Text(s.city(city))) })),
		g.If(!l.Plan.Route().Open, Hint("Then back to "+s.city(tour[0])+".")),
		g.If(s.Embed == nil && l.Recalled == nil, Button("download", ".csv", h.ID("save-route"), Icon("download"), g.Text("Save for a spreadsheet"))))
}

func (s Screen) timeline() g.Node {
	l := s.Lanes[0]
	earlier, status := l.Earlier(), l.Status()
	at, text := len(earlier), "No tour yet"
	if status.HasBest {
		text = "Best found at iteration " + Count(status.Found.Iterations)
	}
	if r := l.Recalled; r != nil {
		at, _ = slices.BinarySearchFunc(earlier, r.Iterations, func(m run.Milestone, iteration int64) int { return int(m.Iterations - iteration) })
		text = s.length(r.Length) + " at iteration " + Count(r.Iterations)
	}
	return h.Div(h.Class("timeline"),
		h.Label(h.For("timeline"), g.Text("Timeline")), h.Span(h.Class("hint"), g.Text(text)),
		// With one tour it still needs two stops, or the thumb would sit at the beginning.
		h.Input(h.Type("range"), h.ID("timeline"), h.Min(strconv.Itoa(min(0, len(earlier)-1))), h.Max(strconv.Itoa(len(earlier))), h.Value(strconv.Itoa(at)),
			h.Aria("valuetext", text), g.If(len(earlier) == 0, h.Disabled()), Input("recall", "")))
}

func (s Screen) comparison() g.Node {
	length, differences := s.Comparison.Measure()
	text := "Length " + s.length(length) + "."
	switch {
	case differences == 0:
		text += " It is the tour on the map."
	case differences > 0:
		text += " It differs from the tour on the map in " + plural(differences, "edge", "edges") + "."
	}
	return h.Section(h.ID("comparison"), h.Class("stack"),
		h.Div(h.Class("spread"), h.H2(h.Class("eyebrow"), g.Text("Loaded tour")), IconButton("uncompare", "", "close", "Stop comparing")),
		h.P(h.Data("testid", "differences"), h.Data("value", strconv.Itoa(differences)), h.Strong(g.Text(s.Comparison.Name)), h.Br(), g.Text(text)),
		g.If(s.Embed == nil, Button("initial-loaded", "", h.ID("initial-loaded"), h.Class("link"), g.Text("Start from this tour"))))
}
