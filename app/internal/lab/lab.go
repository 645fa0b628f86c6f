// Package lab is the page's Lab tab: it edits an experiment, runs it on a pool
// of workers and shows the results. It is a module of its own. All but tab_js.go is pure Go.
package lab

import (
	"cmp"
	"fmt"
	"slices"

	"formica/internal/experiment"
	"formica/internal/link"
	"formica/internal/papers"
	"formica/internal/run"
	"formica/internal/scriptfile"
	"formica/solver/tsp"
)

// Limits that keep the page quick. The command line's are far higher.
const (
	maxTrials    = 10_000
	maxSetups    = 64
	maxInstances = 50
)

// A Host is the browser, and the rest of the page.
type Host interface {
	// SetLink records the value of the lab's link key.
	SetLink(value string)
	// Open replays a trial in the playground.
	Open(link.Link)
	// Current returns the playground's cities, or zero if there are none.
	Current() link.Source
	// Script returns the playground's script, or zero if there is none.
	Script() scriptfile.File
	// Resolve loads an instance, and abandons any earlier call.
	Resolve(link.Source, func(*tsp.Instance, error))
	// Do runs a trial on one of the workers. It never answers from inside the call.
	Do(worker int, order Order, done func(experiment.Trial, error))
	// Prove is Do for the search for an optimum.
	Prove(worker int, order ProofOrder, done func(experiment.Proof, error))
	// Halt ends the workers, and their trials are not heard of again.
	Halt()
	Save(key string, record []byte)
	Load(key string, done func(record []byte))
	Preference(name string) string
	SetPreference(name, value string)
	Download(name, mediaType string, data []byte)
	// Changed asks for the tab to be drawn again.
	Changed()
}

// The names of the preferences.
const (
	lastOutline = "lab"
	lastRunning = "lab-running" // the design that was running, which a reload resumes
)

// A Lab joins the tab's parts, so that the report and the runner always belong to the form's outline.
type Lab struct {
	Form   Form
	Runner Runner
	Report Report

	Loading bool     // the report is still an earlier outline's
	Problem string   // why the outline cannot run, or why it stopped
	Notes   []string // settings that have no effect

	FileNotes []string // what was amiss with the files last dropped

	host      Host
	opened    bool
	instances instances
	unread    []File
	earlier   []*experiment.Results // of this visit, whose trials an edited outline may keep
}

// New returns a lab that has not been shown. It may use that many cores. Bundled holds the site's TSPLIB files by name.
func New(host Host, cores int, bundled map[string]string) *Lab {
	l := &Lab{host: host, instances: instances{host: host, dropped: map[string]*tsp.Instance{}}, Report: Report{host: host}}
	l.Form = Form{host: host, bundled: bundled, dropped: l.instances.dropped, changed: l.update, locked: func() bool { return l.Runner.Running }}
	l.Runner = Runner{host: host, cores: cores, failed: func(err error) { l.Problem = err.Error() }}
	return l
}

// Show opens the experiment in a link. With none it keeps its own, or takes the last visit's.
func (l *Lab) Show(value string) error {
	outline, err := parse(value)
	if value == "" {
		err = nil
	}
	switch {
	case value != "" && err == nil:
	case l.opened:
		outline = l.Form.Outline
	default:
		var stale error
		outline, stale = l.lastVisit()
		err = cmp.Or(err, stale)
	}
	if l.Report.Results == nil || outline.String() != l.Form.Outline.String() { // a missing file may have been opened since
		l.opened, l.Report.Focus = true, 0
		l.Form.take(outline)
	} else {
		l.publish()
	}
	return err
}

// lastVisit returns the outline that the browser has kept, or else the example.
func (l *Lab) lastVisit() (experiment.Outline, error) {
	kept := l.host.Preference(lastOutline)
	if kept == "" {
		return l.Form.example(), nil
	}
	outline, err := parse(kept)
	if err != nil {
		return l.Form.example(), fmt.Errorf("the experiment that this browser had kept cannot be read, so the lab shows its example. It was %.300q", kept)
	}
	return outline, nil
}

// parse reads an outline that the form can show. Its other faults are for the form to say.
func parse(value string) (experiment.Outline, error) {
	outline, err := papers.ParseOutline(value)
	if err != nil {
		return outline, err
	}
	if max(len(outline.Setups), len(outline.Sweeps)) > maxSetups || len(outline.Instances) > maxInstances {
		return outline, errTooLarge
	}
	for _, words := range append(slices.Clone(outline.Setups), outline.Common) {
		if _, err := run.ParseSetup(words); err != nil {
			return outline, fmt.Errorf("in this link, %w", err)
		}
	}
	return outline, nil
}

var errTooLarge = fmt.Errorf("the page runs at most %d instances, %d set-ups and %d trials in all: for more, give this link to formica experiment --link",
	maxInstances, maxSetups, maxTrials)

func (l *Lab) publish() {
	value := l.Form.Outline.String()
	if l.Form.Study != nil {
		value = l.Form.Study.Name
	}
	l.host.SetLink(value)
	l.host.SetPreference(lastOutline, value)
}

// update follows a change of the outline, and gathers its instances and the trials that it already has.
func (l *Lab) update() {
	if l.Runner.Running {
		l.Runner.Cancel()
	}
	if !l.Loading {
		l.Report.keepStudy()
	}
	l.Loading, l.Problem, l.Notes = true, "", nil
	l.Report.Study, l.Report.SeedPage = l.Form.Study, 0
	l.publish()
	if err := l.Form.Outline.Check(); err != nil {
		l.instances.abandon()
		l.refuse(err)
		return
	}
	l.instances.load(l.Form.Outline.Instances, func(inputs []experiment.Input, err error) {
		if err == nil {
			err = l.prepare(inputs)
		}
		if err != nil {
			l.refuse(err)
		}
	})
}

func (l *Lab) refuse(err error) {
	l.Report.Results, l.Loading, l.Runner.Running, l.Problem = nil, false, false, err.Error()
	l.host.Changed()
}

func (l *Lab) prepare(inputs []experiment.Input) error {
	design, notes, err := l.Form.Outline.Design(inputs)
	if err != nil {
		return err
	}
	results, err := experiment.New(design, experiment.Whole)
	if err != nil {
		return err
	}
	if len(design.Setups) > maxSetups || len(inputs) > maxInstances || results.Total() > maxTrials {
		return errTooLarge
	}
	call := l.instances.latest
	restore(l.host, results, 0, func(j journal) {
		if call == l.instances.latest {
			l.Runner.results, l.Runner.inputs, l.Runner.journal, l.Notes = results, inputs, j, notes
			l.ready(results)
		}
	})
	return nil
}

// maxEarlier is how many of a visit's experiments an edited one may take trials from.
const maxEarlier = 8

func (l *Lab) ready(results *experiment.Results) {
	restored := results.Done()
	for _, earlier := range l.earlier {
		results.Adopt(earlier)
	}
	if results.Done() > restored {
		l.Runner.journal.addAll()
	}
	l.Report.Results, l.Loading = results, false
	l.Report.SetFocus(l.Report.Focus)
	if results.Done() > 0 {
		l.remember()
	}
	if l.Runner.Running || l.Runner.wasRunning() {
		l.launch()
	}
	l.host.Changed()
}

func (l *Lab) remember() {
	if results := l.Report.Results; !slices.Contains(l.earlier, results) {
		l.earlier = append(l.earlier[max(0, len(l.earlier)+1-maxEarlier):], results)
	}
}

// Start runs the trials that have not finished, as soon as the instances have loaded.
func (l *Lab) Start() {
	switch {
	case l.Runner.Running:
	case l.Loading:
		l.Runner.Running = true
	case l.Report.Results == nil: // a failed download may work now
		l.update()
		l.Runner.Running = l.Loading
	default:
		l.launch()
	}
}

func (l *Lab) launch() {
	l.Problem = ""
	l.remember()
	l.Runner.launch()
}

// Discard forgets the finished trials, so that they can be timed again.
func (l *Lab) Discard() {
	if l.Report.Results != nil && !l.Loading {
		l.Runner.journal.erase()
		l.earlier = nil
		l.update()
	}
}
