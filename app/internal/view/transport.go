package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/app/internal/player"
)

func (s Screen) transport() g.Node {
	// No control is ever disabled, since one that loses focus strands a keyboard.
	control := func(action, icon, label, tip string, lit bool) g.Node {
		return Button(action, "", h.ID(action), h.Title(tip), g.If(lit, h.Class("primary")), Icon(icon), h.Span(g.Text(label)))
	}
	going, speed := s.going(), player.Speeds[s.SpeedInForce()]
	return g.Group{
		g.If(s.Shows("run"), h.Div(h.Class("joined"),
			control("run", "play", "Run", "Let the ants go", !going),
			control("pause", "pause", "Pause", "Halt the ants", going))),
		g.If(s.Shows("step"), h.Div(h.Class("joined"),
			control("step", "step", "Step", "Make one move, or do one line of the update", false),
			Button("iterate", "", h.ID("iterate"), h.Aria("label", "Finish the iteration"), h.Title("Finish the iteration"), Icon("iteration")))),
		g.If(s.Shows("reset"), control("reset", "reset", "Reset", "Go back to the beginning", false)),
		g.If(s.Shows("speed"), h.Div(h.Class("speed"),
			h.Label(h.For("speed"), g.Text("Speed")), h.Span(h.Aria("hidden", "true"), g.Text(speed.Label)),
			h.Input(h.Type("range"), h.ID("speed"), h.Min("0"), h.Max(strconv.Itoa(len(player.Speeds)-1)), h.Value(strconv.Itoa(s.SpeedInForce())),
				h.Aria("valuetext", speed.Label), g.If(s.racing() && s.Race.ByTime(), h.Disabled()), Input("speed", "")))),
	}
}
