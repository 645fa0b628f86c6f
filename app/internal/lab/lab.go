// Package lab is the page's Lab tab: it edits an experiment, runs it on a pool
// of workers and shows the results. All but tab_js.go is pure Go.
package lab

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"formica/app/internal/load"
	"formica/internal/experiment"
	"formica/internal/link"
	"formica/internal/papers"
	"formica/internal/run"
	"formica/solver/tsp"
)

// Limits that keep the page quick. The command line's are far higher.
const (
	maxTrials    = 10_000
	maxSetups    = 64
	maxInstances = 50
)

// A Page is the rest of the page, as the lab needs it.
type Page struct {
	Shown   func() bool                                   // the tab is in view; an experiment runs on even if not
	SetLink func(value string)                            // the value of the link key has changed
	Open    func(link.Link)                               // replays a trial in the playground
	Current func() link.Source                            // the playground's cities; zero if there are none
	Resolve func(link.Source, func(*tsp.Instance, error)) // abandons any earlier call
}

// A Host does the lab's errands in the browser.
type Host interface {
	// Do runs a trial on one of the workers. It never answers from inside the call.
	Do(worker int, order Order, done func(experiment.Trial, error))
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

// A Lab is everything that the tab knows. Its results are always those of its outline.
type Lab struct {
	Outline experiment.Outline
	Study   *papers.Study       // the one that the outline is, if any
	Results *experiment.Results // nil while the outline has a problem
	Loading bool                // Results are still an earlier outline's
	Running bool
	Problem string   // why the outline cannot run, or why it stopped
	Notes   []string // settings that have no effect
	Refusal Refusal

	Focus    int // the instance whose plots and trials show
	SeedPage int

	page    Page
	host    Host
	cores   int
	bundled map[string]string // the site's TSPLIB files, by name

	opened    bool
	turn      int // counts outlines, so that an abandoned one is not heard of again
	instances map[link.Source]*tsp.Instance
	inputs    []experiment.Input
	earlier   []*experiment.Results // of this visit, whose trials an edited outline may keep
	journal   journal
	pending   []experiment.Task
	workers   int
}

// New returns a lab that has not been shown. It may use that many cores.
func New(page Page, host Host, cores int, bundled map[string]string) *Lab {
	return &Lab{page: page, host: host, cores: cores, bundled: bundled}
}

// Show opens the experiment in a link. With none it keeps its own, or takes the last visit's.
func (l *Lab) Show(value string) error {
	outline, err := parse(value)
	switch {
	case value != "" && err == nil:
	case l.opened:
		outline = l.Outline
	default:
		var stale error
		if outline, stale = parse(l.host.Preference(lastOutline)); stale != nil {
			outline = l.example()
		}
	}
	if l.Results == nil || outline.String() != l.Outline.String() { // a missing file may have been opened since
		l.opened, l.Focus = true, 0
		l.take(outline)
	} else {
		l.publish()
	}
	if value == "" {
		return nil
	}
	return err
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

// example is a first experiment that takes a few seconds.
func (l *Lab) example() experiment.Outline {
	outline := experiment.Outline{Request: experiment.Request{
		Setups: []string{"as", "rank", "acs"}, Common: "tours=5000", Trials: experiment.DefaultTrials,
	}}
	for _, names := range [][2]string{{"eil51", "uniform-50"}, {"kroA100", "uniform-100"}} {
		name := names[0]
		if l.bundled[name] == "" {
			name = names[1]
		}
		outline.Instances = append(outline.Instances, experiment.Named{Source: link.Source{Instance: name}})
	}
	return outline
}

func (l *Lab) publish() {
	value := l.Outline.String()
	if l.Study != nil {
		value = l.Study.Name
	}
	l.page.SetLink(value)
	l.host.SetPreference(lastOutline, value)
}

// take makes an outline the lab's, and gathers its instances and the trials that it already has.
func (l *Lab) take(outline experiment.Outline) {
	if l.Running {
		l.Cancel()
	}
	l.turn++
	l.Outline, l.Study, l.Loading = outline, papers.Identify(outline), true
	l.Problem, l.Notes, l.Refusal, l.SeedPage = "", nil, Refusal{}, 0
	l.publish()
	if err := outline.Check(); err != nil {
		l.refuse(err)
		return
	}
	l.gather(nil)
}

func (l *Lab) refuse(err error) {
	l.Results, l.Loading, l.Running, l.Problem = nil, false, false, err.Error()
	l.host.Changed()
}

// gather loads the outline's instances one by one, after those in inputs.
func (l *Lab) gather(inputs []experiment.Input) {
	if len(inputs) == len(l.Outline.Instances) {
		l.prepare(inputs)
		return
	}
	turn, next := l.turn, l.Outline.Instances[len(inputs)]
	arrive := func(in *tsp.Instance, err error) {
		switch {
		case turn != l.turn:
		case err != nil:
			l.refuse(explain(err, next.Source))
		default:
			l.gather(append(inputs, experiment.Input{Instance: in, Source: next.Source, Values: next.Values}))
		}
	}
	if in := l.instances[next.Source]; in != nil {
		arrive(in, nil)
	} else {
		l.page.Resolve(next.Source, arrive)
	}
}

func explain(err error, source link.Source) error {
	if _, missing := errors.AsType[*load.MissingError](err); missing {
		return fmt.Errorf("this site does not hold %.60q: open its file in the playground, and then come back", nameOf(source))
	}
	return err
}

func nameOf(source link.Source) string { return cmp.Or(source.Instance, source.File) }

func (l *Lab) prepare(inputs []experiment.Input) {
	l.instances = map[link.Source]*tsp.Instance{}
	for _, input := range inputs {
		l.instances[input.Source] = input.Instance
	}
	design, notes, err := l.Outline.Design(inputs)
	var results *experiment.Results
	if err == nil {
		results, err = experiment.New(design, experiment.Whole)
	}
	if err == nil && (len(design.Setups) > maxSetups || len(inputs) > maxInstances || results.Total() > maxTrials) {
		err = errTooLarge
	}
	if err != nil {
		l.refuse(err)
		return
	}
	turn := l.turn
	restore(l.host, results, 0, func(j journal) {
		if turn == l.turn {
			l.inputs, l.journal, l.Notes = inputs, j, notes
			l.ready(results)
		}
	})
}

// maxEarlier is how many of a visit's experiments an edited one may take trials from.
const maxEarlier = 8

func (l *Lab) ready(results *experiment.Results) {
	restored := results.Done()
	for _, earlier := range l.earlier {
		results.Adopt(earlier)
	}
	if results.Done() > restored {
		l.journal.addAll()
	}
	l.Results, l.Loading, l.Focus = results, false, min(l.Focus, len(l.inputs)-1)
	if results.Done() > 0 {
		l.remember()
	}
	if l.Running || l.host.Preference(lastRunning) == results.Design.ID() {
		l.launch()
	}
	l.host.Changed()
}

func (l *Lab) remember() {
	if !slices.Contains(l.earlier, l.Results) {
		l.earlier = append(l.earlier[max(0, len(l.earlier)+1-maxEarlier):], l.Results)
	}
}
