package state

import (
	"errors"
	"slices"

	"formica/app/internal/player"
	"formica/internal/engine"
	"formica/internal/scriptfile"
)

// A Script is the editor of the algorithm. It follows one lane, and holds a draft until that is run.
type Script struct {
	Shown    bool
	Draft    scriptfile.File
	Replaced int  // rises whenever the draft's text changes other than by typing
	Refused  bool // the draft was to run, and has an error

	session *Session
	drafts  drafts
	lane    int
	origin  scriptfile.File // the script of the lane's algorithm
	kept    bool            // the draft is the one of its name among the drafts
	derived bool            // the draft grew from the origin, so the lane's values suit it

	checked scriptfile.File // the draft that problem is about
	problem *engine.Fault
	asked   scriptfile.File // the draft that is being checked
	then    func()          // runs the draft, once it is known to be sound
}

// editorOpen names the preference that holds the origin's checksum while the editor shows, so that a reload opens it again.
const editorOpen = "script-open"

func newScript(s *Session) *Script {
	e := &Script{session: s, drafts: drafts{host: s.host}}
	reopen := s.host.Preference(editorOpen)
	s.onStart = append(s.onStart, func(bool) {
		e.then = nil
		for i := range s.Lanes {
			if reopen != "" && !e.Shown && reopen == checksum(scriptOf(s.Lanes[i])) {
				e.Open(i)
			}
		}
		if reopen = ""; e.Shown {
			e.Open(e.lane)
		}
	})
	s.onFault = e.reportFault
	return e
}

// Index returns the index of the lane that was last edited.
func (e *Script) Index() int { return e.lane }

// Lane returns the lane whose algorithm is being edited, while the editor shows.
func (e *Script) Lane() *player.Lane { return e.session.Lanes[e.lane] }

// Open shows the script of a lane's algorithm, with any edit of it that was never run.
func (e *Script) Open(lane int) {
	s := e.session
	if e.Shown = s.Embed == nil && len(s.Lanes) > 0; !e.Shown {
		return
	}
	e.lane = min(lane, len(s.Lanes)-1)
	if origin := scriptOf(e.Lane()); origin != e.origin {
		e.origin = origin
		draft, kept := e.drafts.of(origin)
		e.replace(draft, kept)
		e.derived = draft.Name == origin.Name
	}
	s.host.SetPreference(editorOpen, checksum(e.origin))
}

// Close hides the editor. Its draft waits there.
func (e *Script) Close() {
	e.Shown, e.then = false, nil
	e.session.host.SetPreference(editorOpen, "")
}

func (e *Script) replace(f scriptfile.File, kept bool) {
	if f.Text != e.Draft.Text {
		e.Replaced++
	}
	e.Draft, e.kept, e.derived = f, kept, false
	e.checked, e.problem, e.Refused, e.then = scriptfile.File{}, nil, false, nil
}

// keep stores the draft as an edit of the origin. Another script of the same name gets a new one.
func (e *Script) keep() {
	e.drafts.keep(draft{e.Draft, checksum(e.origin)}, e.kept)
	e.kept = true
}

// Type takes the editor's text. The last check's error stays until the next.
func (e *Script) Type(text string) {
	if text != e.Draft.Text {
		e.Draft.Text, e.Refused, e.then = text, false, nil
		e.keep()
	}
}

// Rename goes on with a copy of the draft, so that two versions can be compared.
func (e *Script) Rename(name string) {
	if f, _ := scriptfile.New(name, ""); f.Name != e.Draft.Name { // an empty text has no error
		e.Draft.Name, e.kept, e.then = f.Name, false, nil
		e.keep()
	}
}

// Drafts names the scripts that were written in this browser, the latest first.
func (e *Script) Drafts() (names []string) {
	for _, d := range e.drafts.all() {
		names = append(names, d.Name)
	}
	return names
}

// StorageProblem says what is amiss with the Drafts in the browser's storage, or is "".
func (e *Script) StorageProblem() string {
	switch e.drafts.all(); {
	case e.drafts.unsaved:
		return "This browser’s storage is blocked or full, so save your script as a file."
	case len(e.drafts.damaged) > 0:
		return "A script in this browser’s storage is damaged, and is not listed. Its text is still in localStorage, under formica.1.scripts."
	}
	return ""
}

// Resume opens one of the Drafts.
func (e *Script) Resume(name string) {
	if f, found := e.drafts.named(name); found {
		e.replace(f, true)
		e.keep()
		e.Check()
	}
}

// StartFrom opens a copy of a provided script.
func (e *Script) StartFrom(name string) {
	if f, found := scriptfile.Provided(name); found {
		e.replace(copyOf(f), false)
		e.derived = e.Draft == e.origin
		e.drafts.release(checksum(e.origin))
	}
}

// Take opens a file in the editor, where it waits to be run, or reports why it could not be read.
func (e *Script) Take(f scriptfile.File, err error) {
	s := e.session
	if !s.report(err) {
		return
	}
	if e.Open(e.lane); !e.Shown {
		s.Fail(errors.New(f.Name + " is a script, which needs the whole page and some cities to run on"))
		return
	}
	e.replace(f, false)
	e.keep()
	e.Check()
}

// Pending reports whether the editor shows an edit that has not been run.
func (e *Script) Pending() bool { return e.Shown && e.Draft != e.origin }

// Running reports whether the lane runs the draft's very text, so that its lines are the editor's.
func (e *Script) Running() bool {
	return e.Shown && e.Lane().IsScript() && e.Draft.Text == e.origin.Text
}

// Checking reports whether the draft waits for its check in order to run.
func (e *Script) Checking() bool { return e.then != nil }

// Fault returns the error to mark in the editor, or nil.
func (e *Script) Fault() *engine.Fault {
	if e.Running() && e.Lane().Fault != nil {
		return e.Lane().Fault
	}
	return e.problem
}

// Check looks for errors in the draft.
func (e *Script) Check() {
	f := e.Draft
	if f == e.checked {
		e.finishCheck(f, e.problem)
		return
	}
	if f == e.asked {
		return
	}
	e.asked = f
	e.session.host.CheckScript(f, func(fault *engine.Fault, err error) {
		e.asked = scriptfile.File{}
		switch then := e.then; {
		case f != e.Draft:
		case err == nil:
			e.finishCheck(f, fault)
		case then != nil:
			e.then = nil
			e.session.Fail(err, Offer{"Try again", func() { e.then = then; e.Check() }})
		}
	})
}

func (e *Script) finishCheck(f scriptfile.File, fault *engine.Fault) {
	then := e.then
	if e.checked, e.problem, e.then = f, fault, nil; then == nil {
		return
	}
	if e.Refused = fault != nil; !e.Refused {
		then()
	}
}

// Run starts the draft. If that has an error, the run under way goes on.
func (e *Script) Run() { e.apply(true, func() {}) }

// apply checks the draft and starts a run of it, and then calls done.
func (e *Script) apply(play bool, done func()) {
	s := e.session
	if !e.Shown {
		return
	}
	e.then = func() {
		next := s.current()
		f, _ := scriptfile.New(e.Draft.Name, e.Draft.Text) // it has been checked
		dropped := next.adopt(e.Lane(), f, e.derived)
		origin := e.origin
		e.origin = asOwn(f) // so that the editor stays as it is
		if !s.report(s.start(s.Cities, next, play)) {
			e.origin = origin
			return
		}
		if e.Draft, e.derived = e.origin, true; e.kept {
			e.keep()
		}
		e.drafts.release(checksum(origin), e.Draft.Name)
		s.Notes = slices.DeleteFunc(s.Notes, func(n Notice) bool { return n.Text == unusedNote(dropped) })
		if len(dropped) > 0 {
			s.Warn(unusedNote(dropped))
		}
		s.publish(true)
		done()
	}
	e.Check()
}

// reportFault raises an alert, unless the editor shows the error on its line.
func (e *Script) reportFault(l *player.Lane) {
	s := e.session
	if e.Running() && e.Lane() == l {
		return
	}
	s.Alert = &Notice{Text: "the script has stopped at " + l.Fault.Error()}
	if l.Tour != nil || l.Status().HasBest {
		s.Alert.Text += ". The best tour is kept"
	}
	if s.Embed == nil {
		s.Alert.Offers = []Offer{{"Edit the script", func() { e.Open(l.Index) }}}
	}
}

// Run is the Session's, but runs the editor's edit if there is one.
func (p *Page) Run() {
	if p.Script.Pending() && p.Opening == "" {
		p.Script.Run()
	} else {
		p.Session.Run()
	}
}

// Step is the Player's, in a run of the editor's edit if there is one.
func (p *Page) Step(whole bool) { p.withEdit(func() { p.Session.Step(whole) }) }

// StepUpdate is likewise the Player's.
func (p *Page) StepUpdate() { p.withEdit(p.Session.StepUpdate) }

func (p *Page) withEdit(do func()) {
	if p.Script.Pending() {
		p.Script.apply(false, do)
	} else {
		do()
	}
}
