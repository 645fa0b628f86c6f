package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/app/internal/state"
	"formica/internal/link"
)

func (s Screen) bar() g.Node {
	share := Button("share", "", h.ID("share"), h.Class("primary"), Icon("share"), h.Span(g.Text("Share")))
	if s.Embed != nil {
		whole := s.Link()
		delete(whole.Page, "embed")
		return h.Div(h.Class("actions"),
			h.A(h.Href(s.Site+whole.String()), h.Target("_blank"), h.Rel("noopener"), g.Text("Open the whole playground")),
			g.If(s.Shows("share"), share))
	}
	theme := IconButton("theme", "dark", "moon", "Dark theme", h.ID("theme"))
	if s.Dark {
		theme = IconButton("theme", "light", "sun", "Light theme", h.ID("theme"))
	}
	return g.Group{
		h.Nav(h.Aria("label", "Sections"), s.tab(state.Playground), s.tab(state.Racing), s.tab(state.Lab)),
		h.Div(h.Class("actions"),
			theme, Button("dialog", "help", h.ID("help"), Icon("help"), h.Span(g.Text("Guide and examples"))),
			g.If(s.Tab != state.Lab && s.Cities != nil, Button("dialog", "download", h.ID("download"), Icon("download"), h.Span(g.Text("Download")))),
			share),
	}
}

func (s Screen) tab(tab state.Tab) g.Node {
	return Button("tab", string(tab), h.ID("tab-"+string(tab)), g.If(s.Tab == tab, h.Aria("current", "page")), g.Text(capital(string(tab))))
}

func (s Screen) notices() g.Node {
	var nodes g.Group
	if s.Alert != nil {
		nodes = append(nodes, notice(state.TheAlert, *s.Alert, "error", "alert"))
	}
	if s.Shared != nil {
		nodes = append(nodes, s.shared())
	}
	if s.Tab == state.Lab {
		return nodes
	}
	for i, note := range s.Notes {
		nodes = append(nodes, notice(i, note, "warning", "status"))
	}
	return append(nodes, s.lesson())
}

func notice(index int, n state.Notice, class, role string) g.Node {
	var offers g.Group
	for i, offer := range n.Offers {
		if offer.Label == state.ChooseFile {
			offers = append(offers, Button("choose-file", "", g.Text(offer.Label)))
		} else {
			offers = append(offers, Button("accept", strconv.Itoa(index)+" "+strconv.Itoa(i), g.Text(offer.Label)))
		}
	}
	return h.Div(h.Class("notice "+class), h.ID("notice"+strconv.Itoa(index)),
		h.Div(h.Class("row"), h.P(h.Role(role), g.Text(Sentence(n.Text))), offers),
		IconButton("dismiss", strconv.Itoa(index), "close", "Dismiss"))
}

func (s Screen) shared() g.Node {
	address := s.Site + s.Shared.Link.String()
	lead := "Copy this link."
	if s.Shared.Copied {
		lead = "Link copied."
	}
	return h.Div(h.Class("notice shared"), h.ID("shared"),
		h.Div(h.Class("stack"),
			h.P(h.Role("status"), h.Strong(g.Text(lead)), g.Text(" "+s.promise(s.Shared.Link))),
			h.Div(h.Class("row"),
				h.Input(h.Type("text"), h.ID("share-link"), h.ReadOnly(), h.Aria("label", "Link"), h.Value(address),
					h.Data("testid", "share-link"), h.Data("value", address)),
				Button("copy-embed", "", g.Text("Copy embed code"))),
			g.If(s.Shared.Note != "", h.P(h.Role("status"), g.Text(s.Shared.Note)))),
		IconButton("unshare", "", "close", "Close the link"))
}

// promise says what a shared link will do.
func (s Screen) promise(l link.Link) string {
	text := "It replays this run, move for move."
	switch {
	case s.Tab == state.Lab:
		return "It opens this experiment."
	case s.racing():
		text = "It starts this race again."
	case s.Shared.Pinned:
		text = "It replays " + plural(l.Setup.Values.Int64("iterations"), "iteration", "iterations") + " and ends on this tour."
	}
	if l.ID != "" && l.Data == "" {
		text += " These cities are too many for a link, so it will ask for their file. Download can save them and the run together."
	}
	return text
}

// EmbedCode returns the HTML that puts an address in a course page.
func EmbedCode(address string) g.Node {
	return h.IFrame(h.Src(address), h.Title("Formica"), h.Width("100%"), h.Height("560"), g.Attr("allow", "clipboard-write"))
}
