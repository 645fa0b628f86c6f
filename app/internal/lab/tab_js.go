package lab

import (
	"time"

	"formica/app/internal/browser"
	"formica/internal/experiment"
)

// A Tab puts a Lab in the element with the id "lab".
type Tab struct {
	lab     *Lab
	workers []browser.Jobs
	framed  bool
	ask     func()
	rest    time.Time // while trials come in, the findings are not drawn again before then
	due     bool      // a timer will ask for them
}

// records has room for several of the largest experiments.
var records = browser.Shelf{Name: "lab", Room: 4 * maxTrials / recordTrials}

// NewTab returns the tab, hidden.
func NewTab(page Page) *Tab {
	t := &Tab{workers: make([]browser.Jobs, browser.Cores())}
	t.lab, t.ask = New(page, host{t}, len(t.workers), browser.Bundled()), browser.Animator(t.draw)
	for name, action := range t.lab.Actions() {
		browser.On(name, func(e browser.Event) {
			action(e.Arg, e.Value)
			if name == doStart && t.lab.phase() == "done" {
				browser.Focus(anchorID) // on a phone they lie below the form
			}
			t.rest = time.Time{}
			t.ask()
		})
	}
	return t
}

// Show opens the tab on the value of its link key, as [Lab.Show] does.
func (t *Tab) Show(value string) error {
	t.ask()
	return t.lab.Show(value)
}

func (t *Tab) draw(time.Duration) {
	if !t.lab.page.Shown() {
		return
	}
	if !t.framed {
		browser.Patch("lab", Shell())
		t.framed = true
	}
	browser.Patch(statusID, t.lab.Status())
	start := time.Now()
	if t.lab.Running && start.Before(t.rest) {
		if !t.due {
			t.due = true
			time.AfterFunc(t.rest.Sub(start), func() { t.due = false; t.ask() })
		}
		return
	}
	browser.Patch(formID, t.lab.Form())
	browser.Patch(resultsID, t.lab.Findings())
	t.rest = time.Now().Add(min(max(300*time.Millisecond, 20*time.Since(start)), 2*time.Second)) // the cores belong to the trials
}

// host does a Lab's errands.
type host struct{ *Tab }

func (h host) Do(worker int, order Order, done func(experiment.Trial, error)) {
	browser.Do(&h.workers[worker], Job, order, nil, done)
}

func (h host) Halt() {
	for i := range h.workers {
		h.workers[i].Close()
	}
}

func (host) Save(key string, record []byte)               { records.Save(key, record) }
func (host) Load(key string, done func([]byte))           { records.Load(key, done) }
func (host) Preference(name string) string                { return browser.Preference(name) }
func (host) SetPreference(name, value string)             { browser.SetPreference(name, value) }
func (host) Download(name, mediaType string, data []byte) { browser.Download(name, mediaType, data) }
func (h host) Changed()                                   { h.ask() }
