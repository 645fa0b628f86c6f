//go:build js

package page

import (
	"net/url"
	"strconv"
	"strings"

	"formica/app/internal/browser"
	"formica/app/internal/player"
	"formica/app/internal/state"
	"formica/internal/catalog"
	"formica/internal/scene"
)

// listen connects each action that the view names, and each way in for a file or a link.
func (a *app) listen() {
	for action, do := range map[string]func(){
		"run": a.Run, "pause": a.Pause, "reset": a.Reset, "extend": a.Extend, "improve": a.Improve,
		"step": func() { a.Step(false) }, "iterate": func() { a.Step(true) },
		"step-update": a.StepUpdate, "compare-afresh": a.Editor.CompareAfresh,
		"undo": a.Editor.Undo, "redo": a.Editor.Redo, "defaults": a.Form.RestoreDefaults, "add-entrant": a.Racing.AddEntrant,
		"share": a.share, "copy-embed": a.copyEmbed, "end-lesson": a.EndLesson,
		"unshare":        func() { a.Sharing.Close(); browser.Focus("share") },
		"shortest":       a.Bounds.Toggle,
		"uncompare":      a.Comparison.Clear,
		"choose-file":    func() { a.chooseFile(false) },
		"choose-initial": func() { a.chooseFile(true) },
		"initial-shown":  a.Initial.UseShown,
		"initial-loaded": func() { a.Initial.Use(a.Comparison.Tour.Cities) },
		"drop-initial":   func() { a.Initial.Use(nil) },
		"correct":        func() { a.Opener.Correct(a.Opener.Upload) },
		"close":          func() { a.Dialog.Name = "" },
	} {
		a.on(action, func(browser.Event) { do() })
	}
	for action, do := range map[string]func(arg string){
		"tab":    func(tab string) { a.Tabs.Show(state.Tab(tab)) },
		"dialog": func(name string) { a.Dialog.Name = name },
		"open":   a.Opener.OpenNamed, "theme": a.setTheme, "zoom": a.zoom, "key": a.key, "download": a.download, "accept": a.accept,
		"tool":           func(tool string) { a.Editor.Tool = scene.Tool(whole(tool)) },
		"follow":         func(ant string) { a.Inspect(whole(ant)) },
		"dismiss":        func(notice string) { a.Dismiss(whole(notice)) },
		"remove-entrant": func(entrant string) { a.Racing.RemoveEntrant(whole(entrant)) },
	} {
		a.on(action, func(e browser.Event) { do(e.Arg) })
	}
	for action, do := range map[string]func(value string){
		"speed":   func(speed string) { a.SetSpeed(whole(speed)) },
		"recall":  func(milestone string) { a.Recall(whole(milestone)) },
		"search":  func(text string) { a.Dialog.Search = text },
		"race-by": func(rule string) { a.Racing.RaceBy(rule == "time") },
		"paste":   func(form string) { a.Opener.Paste(fields(form).Get("text")) },
		"budget":  a.Racing.SetBudget, "generate": a.generate, "reread": a.reread,
	} {
		a.on(action, func(e browser.Event) { do(e.Value) })
	}
	a.on("set", func(e browser.Event) { a.Form.Set(e.Arg, e.Value) })
	a.on("entrant", func(e browser.Event) { a.Racing.SetEntrant(e.Arg, e.Value) })
	a.on("layer", func(e browser.Event) { a.SetLayer(e.Arg, e.Value == "true") })

	browser.OnNavigate(func(fragment string) { a.Opener.Navigate(fragment); a.draw() })
	browser.Receive(a.receive, func(text string) { a.Opener.Paste(text); a.draw() }, a.host.loader.ExpectFile)
}

func (a *app) on(action string, handle func(browser.Event)) {
	browser.On(action, func(e browser.Event) {
		handle(e)
		a.draw()
	})
}

// chooseFile opens the browser's file chooser, for an initial tour or for anything.
func (a *app) chooseFile(initial bool) {
	a.Initial.Awaited = initial
	browser.ChooseFile()
}

// whole reads a number that the view wrote.
func whole(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

// fields reads a form that the browser encoded.
func fields(query string) url.Values {
	form, _ := url.ParseQuery(query)
	return form
}

func (a *app) accept(arg string) {
	notice, offer, _ := strings.Cut(arg, " ")
	a.Accept(whole(notice), whole(offer))
}

func (a *app) key(key string) {
	switch {
	case key == "escape":
		a.Sharing.Close()
	case a.Tab.IsModule():
	case key == "undo":
		a.Editor.Undo()
	case key == "redo":
		a.Editor.Redo()
	case key != " ":
		a.Step(key == ">")
	case a.Status() == player.Running:
		a.Pause()
	default:
		a.Run()
	}
}

// setTheme remembers a choice only while it differs from the system's.
func (a *app) setTheme(theme string) {
	if a.theme = theme; (theme == "dark") == a.systemDark {
		a.theme = ""
	}
	browser.SetPreference("theme", a.theme)
}

func (a *app) generate(query string) {
	form := fields(query)
	size, _ := strconv.ParseFloat(form.Get("size"), 64) // the browser has checked both, and allows 1e3
	seed, _ := strconv.ParseFloat(form.Get("seed"), 64)
	a.Opener.OpenNamed(catalog.GeneratedName(form.Get("kind"), int(size), uint64(seed)))
}
