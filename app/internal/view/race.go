package view

import (
	"cmp"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/app/internal/state"
	"formica/internal/param"
	"formica/internal/run"
	"formica/internal/scriptfile"
)

func letter(lane int) string { return string(rune('A' + lane)) }

// badge is a lane's letter in the colour of its line on the chart.
func badge(lane int) g.Node {
	return h.Span(h.Class("badge series-"+strconv.Itoa(lane)), g.Text(letter(lane)))
}

// entrantName is an entrant's algorithm with what was chosen for it, such as "Ant System, β 5".
func (s Screen) entrantName(lane int) string {
	entrant, name := s.Race.Entrants[lane], s.Lanes[lane].Plan.Algorithm.Title
	if s.Lanes[lane].IsScript() {
		name = entrant.Script
	}
	if entrant.Preset != "" {
		name += ", " + entrant.Preset
	}
	for _, p := range s.Lanes[lane].Plan.Params() {
		if entrant.Values.Has(p.Name) {
			name += ", " + cmp.Or(p.Symbol, strings.TrimPrefix(p.Name, scriptfile.Prefix)) + " = " + entrant.Values[p.Name]
		}
	}
	switch {
	case len(s.Setup.Edits) == 0:
		return name
	case entrant.Afresh:
		return "Starts afresh: " + name
	}
	return "Keeps its trails: " + name
}

func (s Screen) raceSections() g.Node {
	var entrants g.Group
	for i := range s.Lanes {
		entrants = append(entrants, s.entrant(i))
	}
	rule := *s.Race.Rule()
	rule.Help = "What each set-up may spend."
	return g.Group{
		section("entrants", "Set-ups", entrants,
			g.If(len(s.Lanes) < state.MaxEntrants, Button("add-entrant", "", h.ID("add-entrant"), Icon("plus"), g.Text("Add a set-up")))),
		section("rules", "Rules",
			h.Div(h.Class("field"), h.Label(h.For("race-by"), g.Text("Give each the same")),
				Select([]Option{{"tours", "tours"}, {"time", "time"}}, rule.Name, h.ID("race-by"), Change("race-by", ""))),
			s.field(&rule, "budget", state.BudgetKey, s.Race.Budget),
			s.fields(func(p *param.Param) bool { return p.Group == param.General })),
	}
}

func (s Screen) entrant(lane int) g.Node {
	plan, id := s.Lanes[lane].Plan, "entrant-"+strconv.Itoa(lane)
	var fields g.Group
	for _, group := range []param.Group{param.Main, param.Advanced, param.General} {
		for _, p := range plan.Params() {
			if p.Group == group && takes(plan, p) {
				fields = append(fields, s.field(worded(p, s.Lanes[lane]), "entrant", state.EntrantKey(lane, p.Name), plan.Values[p.Name]))
			}
		}
	}
	key := state.EntrantKey(lane, run.KeyAlgorithm)
	return h.Div(h.Class("entrant"), h.ID(id), h.Role("group"), h.Aria("label", "Set-up "+letter(lane)),
		h.Div(h.Class("spread"), badge(lane),
			Select(Algorithms(), plan.Algorithm.Name, h.ID(id+"-algorithm"), h.Aria("label", "Algorithm of "+letter(lane)), Change("entrant", key)),
			g.If(len(s.Lanes) > state.MinEntrants, IconButton("remove-entrant", strconv.Itoa(lane), "close", "Remove "+letter(lane)))),
		s.refusal(key), s.entrantScript(lane),
		Fold(id+"-fold", "Parameters of "+letter(lane), fields))
}

func (s Screen) standings() g.Node {
	_, optimal := s.Bounds.Optimum()
	var rows g.Group
	for i, l := range s.Lanes {
		status, best, gap := l.Status(), reading{text: "–"}, "–"
		if status.HasBest {
			best = reading{s.Cities.Text(status.Best), s.length(status.Best)}
			if share, exact, _ := s.Bounds.Gap(status.Best); exact {
				gap = percent(share)
			}
		}
		rows = append(rows, h.Tr(g.If(status.HasBest && status.Best == s.Leader().Status().Best, h.Class("chosen")),
			h.Th(h.Scope("row"), badge(i)), h.Td(h.Data("testid", "lane-length"), h.Data("value", best.raw), g.Text(best.text)),
			g.If(optimal, h.Td(g.Text(gap))), h.Td(g.Text(Count(status.Tours))), h.Td(g.Text(Clock(status.Elapsed)))))
	}
	return g.Group{
		h.Table(h.Class("data"), h.ID("standings"),
			h.THead(h.Tr(h.Th(g.Text("Set-up")), h.Th(g.Text("Best")), g.If(optimal, h.Th(g.Text("Gap"))), h.Th(g.Text("Tours")), h.Th(g.Text("Time")))),
			h.TBody(rows)),
		Hint("One race proves little, since another seed may reverse it. The Lab runs many and says whether a difference is real."),
	}
}
