package view

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/app/internal/state"
	"formica/internal/catalog"
)

var dialogs = map[string]struct {
	title string
	body  func(Screen) g.Node
}{
	"catalogue":         {"Catalogue", Screen.catalogue},
	"generate":          {"Generate cities", Screen.generator},
	"paste":             {"Paste a table", Screen.paste},
	"download":          {"Download", Screen.downloads},
	"help":              {"How it works", Screen.help},
	state.ReadingDialog: {"How the file is read", Screen.reading},
}

func (s Screen) dialog() g.Node {
	d, open := dialogs[s.Dialog]
	if !open {
		return nil
	}
	return h.Div(h.Class("stack"), h.ID("dialog-"+s.Dialog),
		h.Div(h.Class("spread"), h.H2(h.ID("dialog-title"), g.Text(d.title)), IconButton("close", "", "close", "Close")),
		d.body(s))
}

func submit(label string, more ...g.Node) g.Node {
	return h.Div(h.Class("row"), h.Button(h.Type("submit"), h.Class("primary"), g.Text(label)), g.Group(more))
}

type listing struct {
	name, kind, note string
	cities           int
}

// listings returns the examples, then TSPLIB by size, with those that this site lacks last.
func (s Screen) listings() []listing {
	var examples, held, lacking []listing
	for _, name := range catalog.Examples {
		size, _ := strconv.Atoi(strings.Split(name, "-")[1])
		examples = append(examples, listing{name, "generated", "", size})
	}
	for _, e := range catalog.TSPLIB {
		item := listing{e.Name, describe(e.Kind, e.Asymmetric), "optimum " + Count(e.Optimum), e.Cities}
		if s.Bundled[e.Name] > 0 {
			held = append(held, item)
		} else {
			item.note = "needs its file"
			lacking = append(lacking, item)
		}
	}
	for name, cities := range s.Bundled {
		if _, published := catalog.Lookup(name); !published {
			held = append(held, listing{name, "on this site", "", cities})
		}
	}
	bySize := func(a, b listing) int { return cmp.Or(a.cities-b.cities, strings.Compare(a.name, b.name)) }
	slices.SortFunc(held, bySize)
	slices.SortFunc(lacking, bySize)
	return slices.Concat(examples, held, lacking)
}

func (s Screen) catalogue() g.Node {
	found := slices.DeleteFunc(s.listings(), func(l listing) bool {
		text := strings.ToLower(l.name + " " + l.kind + " " + strconv.Itoa(l.cities))
		return slices.ContainsFunc(strings.Fields(strings.ToLower(s.Search)), func(word string) bool { return !strings.Contains(text, word) })
	})
	return g.Group{
		h.Input(h.Type("search"), h.ID("search"), h.Aria("label", "Search the catalogue"), h.Placeholder("Search by name or kind, such as berlin or globe"),
			h.Value(s.Search), h.AutoComplete("off"), h.AutoFocus(), Input("search", "")),
		h.P(h.Class("hint"), h.Role("status"), g.Text(plural(len(found), "instance", "instances"))),
		h.Ul(h.Class("listings scroll"), g.Map(found, func(l listing) g.Node {
			return h.Li(Button("open", l.name, h.Class("quiet"),
				h.Strong(g.Text(l.name)), h.Span(g.Text(" "+plural(l.cities, "city", "cities"))), h.Span(g.Text(" "+l.kind)), h.Span(g.Text(" "+l.note))))
		})),
	}
}

func (s Screen) generator() g.Node {
	values := []string{"uniform", "100", "1"}
	if s.Cities != nil && catalog.IsGenerated(s.Cities.Source.Instance) {
		copy(values, strings.Split(s.Cities.Source.Instance, "-"))
	}
	number := func(name, label, value string, least, most int) g.Node {
		return Labelled("generate-"+name, label, h.Input(h.Type("number"), h.ID("generate-"+name), h.Name(name), h.Value(value),
			h.Min(strconv.Itoa(least)), h.Max(strconv.Itoa(most)), h.Required()))
	}
	return h.Form(h.Class("stack"), Submit("generate", ""),
		h.Div(h.Class("columns"),
			Labelled("generate-kind", "Kind", Select(options(catalog.Kinds), values[0], h.ID("generate-kind"), h.Name("kind"), h.AutoFocus())),
			number("size", "Cities", values[1], 1, catalog.MaxGenerated), number("seed", "Seed", values[2], 0, 1<<53)),
		Hint("The same kind, size and seed always give the same cities. Circles and full grids have a known optimum."),
		submit("Make them"))
}

// options offers words as they are.
func options[T ~string](words []T) (list []Option) {
	for _, word := range words {
		list = append(list, Option{string(word), string(word)})
	}
	return list
}

func (s Screen) paste() g.Node {
	const longest = 100_000 // of earlier text that is worth putting back
	var earlier string
	if u := s.Attempt; u != nil && u.Options.FileName == state.PastedName && len(u.Data) <= longest {
		earlier = string(u.Data)
	}
	return h.Form(h.Class("stack"), Submit("paste", ""),
		Labelled("pasted", "Cells from a spreadsheet, a list of points, a distance matrix, TSPLIB text or a tour",
			h.Textarea(h.ID("pasted"), h.Name("text"), h.Rows("10"), h.Required(), h.AutoFocus(), g.Attr("spellcheck", "false"),
				h.Placeholder("name, latitude, longitude\nOslo, 59.91, 10.75\nRome, 41.90, 12.50"), g.Text(earlier))),
		Hint("You can also paste, or drop a file, anywhere on the page. Nothing leaves your computer."),
		submit("Read it"))
}

func (s Screen) downloads() g.Node {
	if s.Cities == nil {
		return nil
	}
	toured := s.Leader().Tour != nil
	row := func(title, help string, ready bool, kinds ...Option) g.Node {
		return h.Li(h.Class("spread"), h.Div(h.H3(g.Text(title)), Hint(help)), h.Div(h.Class("row"), g.Map(kinds, func(o Option) g.Node {
			return Button("download", o.Value, h.Aria("label", title+" as "+o.Label), g.If(!ready, h.Disabled()), g.Text(o.Label))
		})))
	}
	return g.Group{
		g.If(s.racing(), Hint("From a race you get the set-up that leads.")),
		h.Ul(h.Class("downloads"),
			row("Best tour", "The cities in the order of the route.", toured, Option{".tour", ".tour"}, Option{".csv", "CSV"}),
			row("Cities", "The instance, for any solver that reads TSPLIB.", true, Option{".tsp", ".tsp"}),
			row("Picture", "The map as you see it now.", true, Option{".png", "PNG"}, Option{".svg", "SVG"}),
			row("History", "The figures behind the charts.", len(s.Leader().History) > 0, Option{".history.csv", "CSV"}),
			row("Everything", "Cities, settings and best tour in one file that opens again here.", toured, Option{".json", "JSON"})),
	}
}
