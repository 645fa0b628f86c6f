package view

import (
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/app/internal/state"
	"formica/internal/engine"
	"formica/internal/graph"
)

func (s Screen) inspector() g.Node {
	l := s.Solo()
	if l == nil || !s.Shows("inspector") {
		return nil
	}
	if s.Ant == state.NoAnt || l.Frame == nil {
		return section("choices", "Why this edge?",
			Hint("Pick an ant on the map to see the numbers behind its next move."),
			Button("follow", "0", h.ID("follow"), g.Text("Follow an ant")))
	}
	picture := &l.Frame.Picture
	ants := max(len(picture.Ants), 1)
	ant := min(s.Ant, ants-1)
	return h.Section(h.ID("choices"), h.Class("stack"),
		h.Div(h.Class("spread"), h.H2(h.Class("eyebrow"), g.Text("Ant "+Count(ant+1)+" of "+Count(ants))),
			h.Div(h.Class("pager"),
				IconButton("follow", strconv.Itoa((ant+ants-1)%ants), "previous", "Previous ant"),
				IconButton("follow", strconv.Itoa((ant+1)%ants), "next", "Next ant"),
				IconButton("follow", strconv.Itoa(state.NoAnt), "close", "Stop following", h.ID("follow")))),
		h.P(h.Class("story"), h.ID("last-move"), g.If(!s.going(), h.Aria("live", "polite")), s.lastMove(picture.Last), g.Text(s.nextMove(picture.Next))),
		g.Iff(picture.Next != nil && len(picture.Next.Options) > 0, func() g.Node { return s.options(picture.Next) }))
}

func (s Screen) lastMove(d *engine.Decision) g.Node {
	if d == nil || d.Chosen == graph.None {
		return nil
	}
	to := s.city(d.Chosen)
	if at := slices.IndexFunc(d.Options, func(o engine.Option) bool { return o.To == d.Chosen }); at >= 0 {
		to += " (" + chance(d.Options[at].Probability) + ")"
	}
	switch {
	case d.Copied:
		return g.Group{h.Strong(g.Text("Copied:")), g.Text(" it followed the source tour to " + s.city(d.Chosen) + ". ")}
	case d.Forced:
		return g.Text("It had no choice but " + s.city(d.Chosen) + ". ")
	case d.Explored:
		return g.Group{h.Strong(h.Class("explored"), g.Text("Explored:")), g.Text(" it drew lots and got " + to + ". ")}
	}
	return g.Group{h.Strong(g.Text("Exploited:")), g.Text(" it took the heaviest edge, to " + to + ". ")}
}

func (s Screen) nextMove(d *engine.Decision) string {
	if d == nil {
		return "It has no choice to make just now."
	}
	from := "From " + s.city(d.From)
	if d.Fallback {
		from += ", with all its near cities visited,"
	}
	switch {
	case d.Copied:
		return from + " it will follow the source tour, since it has enough new edges."
	case d.Forced:
		return from + " it has only one way to go."
	case d.Q0 >= 1:
		return from + " it will take the heaviest edge."
	case d.Q0 > 0:
		return from + " it takes the heaviest edge " + Number(100*d.Q0) + "% of the time, and otherwise draws lots by weight."
	}
	return from + " it draws lots by weight."
}

// movingOptions is how many options show while the ants are moving too fast for more to be read.
const movingOptions = 6

func (s Screen) options(d *engine.Decision) g.Node {
	shown := d.Options
	if s.going() {
		shown = shown[:min(len(shown), movingOptions)]
	}
	experienced := slices.ContainsFunc(d.Options, func(o engine.Option) bool { return o.Experience != 1 })
	trailed, weight := s.Solo() == nil || !s.Solo().IsHybrid(), "η^β"
	if trailed {
		weight = map[bool]string{true: "w·"}[experienced] + "τ^α·η^β"
	}
	heading := func(label, symbol string) g.Node { return h.Th(g.Text(label), h.Br(), h.Var(g.Text(symbol))) }
	cell := func(x float64) g.Node {
		return h.Td(h.Data("value", strconv.FormatFloat(x, 'g', -1, 64)), g.Text(brief(x)))
	}
	rest, others := 1.0, d.Others+len(d.Options)-len(shown)
	rows := g.Map(shown, func(o engine.Option) g.Node {
		rest -= o.Probability
		return h.Tr(h.Th(h.Scope("row"), g.Text(s.shortCity(o.To))), g.If(trailed, cell(o.Trail)), cell(o.Closeness), g.If(experienced, cell(o.Experience)), cell(o.Weight),
			h.Td(h.Class("chance"), h.Data("value", plain(o.Probability)), g.Text(chance(o.Probability)), h.Progress(h.Aria("hidden", "true"), h.Value(plain(math.Round(o.Probability*100)/100)))))
	})
	return g.Group{
		h.Div(h.Class("scroll options"), h.ID("options"), h.TabIndex("0"), h.Role("group"), h.Aria("label", "The ant’s options"),
			h.Table(h.Class("data"),
				h.THead(h.Tr(h.Th(g.Text("To")), g.If(trailed, heading("Trail", "τ")), heading("Closeness", "η"), g.If(experienced, heading("Exp.", "w")),
					h.Th(g.Text("Weight"), h.Br(), h.Var(formula(weight))), heading("Probability", "p"))),
				h.TBody(rows))),
		g.If(others > 0, Hint(plural(others, "lighter edge has", "lighter edges share")+" the other "+chance(max(rest, 0))+".")),
	}
}

func (s Screen) shortCity(city int32) string {
	switch {
	case int(city) >= s.Cities.Count():
		return "end"
	case len(s.Cities.Names) > 0:
		return s.city(city)
	}
	return strconv.Itoa(int(city) + 1)
}
