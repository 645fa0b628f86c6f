package view

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"formica/app/internal/player"
	"formica/app/internal/state"
	"formica/internal/engine"
	"formica/internal/run"
	"formica/internal/scriptfile"
	"formica/internal/worker"
)

// ScriptRegions are the parts of the script editor that typing alters: one of Regions, and one of LiveRegions.
var ScriptRegions = []Region{{"script-head", Screen.scriptHead}, {"script-state", Screen.scriptState}}

// The first word of a choice in the editor's menu. A script's name follows.
const (
	OwnScript      = "own"
	ProvidedScript = "provided"
)

// EditID is the id of the button that opens the editor on a lane's algorithm.
func EditID(lane int) string { return "edit-algorithm-" + strconv.Itoa(lane) }

func (s Screen) editButton(lane int) g.Node {
	if s.Embed != nil {
		return nil
	}
	open := s.Script.Shown && s.Script.Index() == lane
	attributes := g.Group{h.ID(EditID(lane)), h.Aria("controls", "script"), h.Aria("expanded", strconv.FormatBool(open))}
	if s.racing() {
		return Button("script-edit", strconv.Itoa(lane), attributes, h.Class("link"), g.Text("Edit the algorithm of "+letter(lane)))
	}
	return Button("script-edit", strconv.Itoa(lane), attributes, Icon("code"), g.Text("Edit this algorithm"))
}

// entrantScript lets an entrant that runs a script choose which.
func (s Screen) entrantScript(lane int) g.Node {
	key := state.EntrantKey(lane, run.KeyScript)
	return h.Div(h.Class("entrant-script"),
		g.Iff(s.Lanes[lane].IsScript(), func() g.Node {
			return Select(options(s.Script.Names()), s.Race.Entrants[lane].Script, h.ID("entrant-"+key), h.Aria("label", "Script of "+letter(lane)), Change("entrant", key))
		}),
		s.refusal(key), s.editButton(lane))
}

func (s Screen) scriptHead() g.Node {
	if !s.Script.Shown {
		return nil
	}
	return g.Group{
		g.If(s.racing(), badge(s.Script.Index())),
		h.Input(h.Type("text"), h.ID("script-name"), h.Aria("label", "Name of the script"), h.Title("A new name makes a copy"), h.Value(s.Script.Draft.Name),
			h.AutoComplete("off"), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off"), Change("script-name", "")),
		s.scriptMenu(),
		IconButton("script-save", "", "download", "Save the script as a file", h.ID("script-save")),
		IconButton("script-close", "", "close", "Close the editor", h.ID("script-close")),
	}
}

func (s Screen) scriptMenu() g.Node {
	var own, provided g.Group
	for _, name := range s.Script.Drafts() {
		own = append(own, h.Option(h.Value(OwnScript+" "+name), g.Text(name)))
	}
	for _, name := range scriptfile.ProvidedNames {
		provided = append(provided, h.Option(h.Value(ProvidedScript+" "+name), g.Text(providedTitle(name))))
	}
	return h.Select(h.ID("script-open"), h.Aria("label", "Open another script"), Change("script-open", ""),
		h.Option(h.Value(""), h.Selected(), g.Text("Open…")),
		g.If(len(own) > 0, h.OptGroup(g.Attr("label", "Yours, kept in this browser"), own)),
		h.OptGroup(g.Attr("label", "Start from"), provided))
}

func providedTitle(name string) string {
	if at := slices.IndexFunc(run.Algorithms, func(a *engine.Algorithm) bool { return a.Name == name }); at >= 0 {
		return run.Algorithms[at].Title
	}
	return map[string]string{"smallest": "The smallest script", "paco": "Population-based ACO"}[name]
}

// scriptState holds the button that runs the draft, with what has become of it.
func (s Screen) scriptState() g.Node {
	e := s.Script
	if !e.Shown {
		return nil
	}
	value, text := s.draftState()
	problem := e.StorageProblem()
	return g.Group{
		g.If(!s.EditorArrived, h.Progress(h.Aria("label", "Loading the editor"))),
		g.Iff(e.Fault() != nil, s.scriptFault),
		h.Div(h.Class("script-run"),
			Button("script-run", "", h.ID("script-run"), h.Title("Start a run of this script (Ctrl+Enter)"), g.If(value != "running", h.Class("primary")), Icon("play"), g.Text("Start the script")),
			h.P(h.Class("hint"), h.Data("testid", "script-state"), h.Data("value", value), g.Text(text))),
		g.If(problem != "", h.P(h.Class("hint"), h.ID("script-storage"), h.Role("status"), g.Text(problem))),
	}
}

func (s Screen) draftState() (value, text string) {
	e, l := s.Script, s.Script.Lane()
	name := l.Plan.Algorithm.Name
	switch provided := state.ProvidedFor(name); {
	case e.Checking():
		return "checking", "Checking…"
	case e.Refused:
		return "refused", "It cannot start, so the run is as it was."
	case e.Pending():
		return "edited", "Edited, and not yet run."
	case e.Running() && l.Fault != nil && l.Status().HasBest:
		return "failed", "The run has ended. Its best tour is kept."
	case e.Running() && l.Fault != nil:
		return "failed", "The run has ended."
	case e.Running():
		return "running", "The run and its link use this script."
	case provided == "smallest":
		return "offered", l.Plan.Algorithm.Title + " has no script, so this is the smallest one."
	case provided != name:
		return "offered", l.Plan.Algorithm.Title + " has no script, so this is the nearest: " + providedTitle(provided) + "."
	}
	return "offered", l.Plan.Algorithm.Title + " as a script. Change a line, and run it."
}

// scriptFault interrupts a screen reader only once the user has tried to run the script, since half-typed code always has errors.
func (s Screen) scriptFault() g.Node {
	fault, line := s.Script.Fault(), strconv.Itoa(s.Script.Fault().Line)
	return h.P(h.Class("script-fault"), h.Data("testid", "script-error"), h.Data("value", line), g.If(s.Script.Refused || s.Script.Running(), h.Role("alert")),
		g.If(fault.Line > 0, g.Group{Button("script-locate", line, h.Class("link"), g.Text("Line "+line)), g.Text(": ")}), g.Text(fault.Message))
}

// failure is the caption of a run whose script has failed.
func failure(l *player.Lane) string {
	if l.Fault.Line == 0 {
		return "Stopped by an error in the script"
	}
	return "Stopped by an error on line " + Count(l.Fault.Line) + " of the script"
}

func (s Screen) scriptOutput() g.Node {
	if !s.Script.Shown {
		return nil
	}
	printed := s.Script.Lane().Printed
	if len(printed) == 0 {
		return h.P(h.Class("hint"), h.ID("script-keys"), g.Text("What you "), h.Code(g.Text("print")), g.Text(" appears here."),
			h.Span(h.Class("script-keys"), g.Text(" Ctrl+Space completes a name. Esc and then Tab leaves the editor.")))
	}
	return h.Div(h.Class("script-printed scroll"), h.Role("group"), h.TabIndex("0"), h.Aria("label", "What the script has printed"),
		h.Table(h.Data("testid", "script-output"),
			h.THead(h.Tr(h.Th(g.Text("Iteration")), h.Th(g.Text("Line")), h.Th(g.Text("Printed"), g.If(len(printed) == worker.MaxPrinted, g.Textf(", the last %d", worker.MaxPrinted))))),
			h.TBody(g.Map(printed, func(p engine.Printed) g.Node {
				return h.Tr(h.Td(g.Text(Count(p.Iteration))), h.Td(g.Text(Count(p.Line))), h.Td(g.Text(p.Text)))
			}))))
}
