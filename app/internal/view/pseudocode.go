package view

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/app/internal/player"
	"formica/internal/engine"
)

// pseudocode shows the algorithm's iteration. While it goes line by line, the line just done is lit.
func (s Screen) pseudocode() g.Node {
	l := s.Solo()
	if l == nil || !s.Shows("pseudocode") || len(l.Pseudocode()) == 0 {
		return nil
	}
	var update engine.Update
	if l.ByLine && l.Frame != nil {
		update = l.Frame.Picture.Update
	}
	var lines g.Group
	for i, line := range l.Pseudocode() {
		text := strings.TrimLeft(line.Text, " ")
		content := g.Text(line.Text)
		if line.Operation != "" { // a script's lines are code, and not formulas
			content = g.Group{g.Text(line.Text[:len(line.Text)-len(text)]), scripts(text)}
		}
		lines = append(lines, h.Li(g.If(i+1 == update.Line, h.Aria("current", "step")), content))
	}
	label := "Go through the update"
	if inUpdate(l) {
		label = "Next line"
	}
	return h.Section(h.ID("lines"), h.Class("stack"), g.If(l.ByLine, h.Data("stepping", "")),
		h.H2(h.Class("eyebrow"), g.Text("One iteration, line by line")),
		h.Ol(h.Class("pseudocode scroll"), g.If(l.IsScript(), h.Data("code", "")), h.TabIndex("0"), h.Aria("label", "Pseudocode"), lines),
		h.P(h.Class("hint"), h.ID("last-line"), h.Data("testid", "operation"), h.Data("value", string(update.Operation)),
			g.If(!s.going(), h.Aria("live", "polite")), g.Text(lastLine(l, update))),
		Button("step-update", "", h.ID("step-update"), Icon("step"), g.Text(label)))
}

// inUpdate reports whether a run that goes line by line has finished its ants' walk.
func inUpdate(l *player.Lane) bool {
	return l.ByLine && l.Frame != nil && l.Frame.Picture.Move == l.Frame.Picture.Moves
}

// lastLine says what the line just done has changed.
func lastLine(l *player.Lane, u engine.Update) string {
	if u.Line == 0 {
		return "Go one line at a time, and the map marks the trails that each line changes."
	}
	raised, lowered := 0, 0
	for _, change := range u.Changed.Weight {
		if change > 0 {
			raised++
		} else if change < 0 {
			lowered++
		}
	}
	text := "Line " + Count(u.Line)
	if u.Operation == engine.Move {
		text += ", move " + Count(l.Frame.Picture.Move) + " of " + Count(l.Frame.Picture.Moves) + ","
	}
	switch {
	case u.Operation == engine.Evaporate && u.Everywhere:
		return text + " lowered every trail, and the strongest lost most."
	case u.Operation == engine.Restart && u.Everywhere:
		return text + " made all the trails equal again."
	case u.Everywhere:
		return text + " changed trails all over the map."
	case raised > 0 && lowered > 0:
		return text + " raised " + plural(raised, "trail", "trails") + " and lowered " + Count(lowered) + "."
	case raised > 0:
		return text + " raised " + plural(raised, "trail", "trails") + "."
	case lowered > 0:
		return text + " lowered " + plural(lowered, "trail", "trails") + "."
	}
	return text + " changed no trail."
}
