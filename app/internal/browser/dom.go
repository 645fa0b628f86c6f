//go:build js

package browser

import (
	"slices"
	"strings"
	"syscall/js"
	"time"

	g "maragu.dev/gomponents"
)

// patched holds the HTML that each element was last given.
var patched = map[string]string{}

// Patch makes the content of the element with that id match a node, and costs
// little if it already does. Focus, open folds, half-typed text and elements
// marked data-keep are left alone. Patched elements must not be nested.
func Patch(id string, content g.Node) {
	var b strings.Builder
	if content != nil {
		_ = content.Render(&b) // a Builder never fails
	}
	if last, known := patched[id]; (!known || last != b.String()) && glue("patch", id, b.String()).Bool() {
		patched[id] = b.String()
	}
}

// An Event is a user's action on an element that view.Click, Change, Input or Submit marked.
type Event struct {
	Arg   string // as it was marked
	Value string // the control's value; "true" or "false" for a checkbox; a form's fields as a query string
}

var handlers map[string]func(Event)

// On sets the handler of an action.
func On(action string, handle func(Event)) {
	if handlers == nil {
		handlers = map[string]func(Event){}
		glue("listen", callback(func(args []js.Value) {
			if handle := handlers[args[0].String()]; handle != nil {
				clear(patched) // the user may have altered a control that must now be put back
				handle(Event{args[1].String(), args[2].String()})
			}
		}))
	}
	handlers[action] = handle
}

func document() js.Value { return js.Global().Get("document") }

// SetRoot sets a data attribute of the html element, for the style sheet.
func SetRoot(name, value string) {
	if data := document().Get("documentElement").Get("dataset"); data.Get(name).String() != value {
		data.Set(name, value)
	}
}

// SetTitle names the browser's tab.
func SetTitle(title string) { document().Set("title", title) }

// Focus moves the keyboard's focus to an element, if it exists.
func Focus(id string) {
	if element := document().Call("getElementById", id); element.Truthy() {
		element.Call("focus")
	}
}

// ShowDialog opens or closes the page's modal dialog. When it closes, the action "close" follows.
func ShowDialog(open bool) { glue("showDialog", open) }

// WatchMedia reports whether a media query matches, at once and on each change.
func WatchMedia(query string, report func(matches bool)) {
	glue("watchMedia", query, callback(func(args []js.Value) { report(args[0].Bool()) }))
}

// Animator returns a function that asks for tick to be called once, before the
// next paint, however often it is asked. A hidden page is not painted.
func Animator(tick func(now time.Duration)) (ask func()) {
	asked := false
	frame := callback(func(args []js.Value) {
		asked = false
		tick(time.Duration(args[0].Float() * float64(time.Millisecond)))
	})
	return func() {
		if !asked {
			asked = true
			js.Global().Call("requestAnimationFrame", frame)
		}
	}
}

// Plot draws a line chart in an element. Spec is JSON, as web/js/charts.js describes, and the first column is x.
func Plot(id, spec string, columns [][]float64) {
	glue("chart", id, spec, byteArray(bytesOf(slices.Concat(columns...))))
}

// Cores returns how many workers can usefully run at once.
func Cores() int {
	if cores := js.Global().Get("navigator").Get("hardwareConcurrency"); cores.Truthy() {
		return min(cores.Int(), 8)
	}
	return 1
}
