package lab

import (
	"bytes"
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"formica/app/internal/load"
	"formica/internal/catalog"
	"formica/internal/experiment"
	"formica/internal/link"
	"formica/internal/scriptfile"
	"formica/solver/tsp"
)

// A fake is a browser in which nothing happens until the test says so.
type fake struct {
	*Lab
	records     map[string][]byte
	preferences map[string]string
	loads       []func()       // loads that have not been answered
	busy        map[int]func() // by worker: ends its trial
	failure     error          // of the trials
	ran         int
	link        string
	script      scriptfile.File
	replayed    link.Link
	downloads   map[string][]byte
}

func newFake(records map[string][]byte, preferences map[string]string) *fake {
	f := &fake{records: records, preferences: preferences, busy: map[int]func(){}, downloads: map[string][]byte{}}
	f.Lab = New(f, 2, nil)
	return f
}

func (f *fake) SetLink(value string) { f.link = value }
func (f *fake) Open(l link.Link)     { f.replayed = l }
func (*fake) Current() link.Source   { return link.Source{Instance: "circle-9"} }

func (f *fake) Script() scriptfile.File { return f.script }

func (f *fake) Resolve(source link.Source, done func(*tsp.Instance, error)) {
	f.loads = append(f.loads, func() {
		if catalog.IsGenerated(source.Instance) {
			done(catalog.Generate(source.Instance))
		} else {
			done(nil, &load.MissingError{Name: source.Instance})
		}
	})
}

func (f *fake) Do(worker int, order Order, done func(experiment.Trial, error)) {
	f.busy[worker] = func() {
		trial, err := DoTrial(order, nil)
		f.ran++
		done(trial, errors.Join(err, f.failure))
	}
}

// Prove answers with the loads, so that a test counts only trials.
func (f *fake) Prove(_ int, order ProofOrder, done func(experiment.Proof, error)) {
	f.loads = append(f.loads, func() { done(DoProof(order, nil)) })
}

func (f *fake) Load(key string, done func([]byte)) {
	f.loads = append(f.loads, func() { done(f.records[key]) })
}

func (f *fake) Halt()                                { clear(f.busy) }
func (f *fake) Save(key string, record []byte)       { f.records[key] = bytes.Clone(record) }
func (f *fake) Preference(name string) string        { return f.preferences[name] }
func (f *fake) SetPreference(name, value string)     { f.preferences[name] = value }
func (f *fake) Download(name, _ string, data []byte) { f.downloads[name] = data }
func (f *fake) Changed()                             {}

func (f *fake) settle() *fake {
	for len(f.loads) > 0 {
		answer := f.loads[0]
		f.loads = f.loads[1:]
		answer()
	}
	return f
}

// work ends up to that many trials.
func (f *fake) work(trials int) {
	for ; trials > 0 && len(f.busy) > 0; trials-- {
		workers := slices.Sorted(maps.Keys(f.busy))
		worker := workers[trials%len(workers)]
		end := f.busy[worker]
		delete(f.busy, worker)
		end()
	}
}

func (f *fake) act(action, arg, value string) {
	f.Actions()[action](arg, value)
	f.settle()
}

func (f *fake) show(t *testing.T, value string) *fake {
	t.Helper()
	if err := f.Show(value); err != nil {
		t.Fatal(err)
	}
	return f.settle()
}

func (f *fake) reload(t *testing.T) *fake { return newFake(f.records, f.preferences).show(t, f.link) }

func (f *fake) expect(t *testing.T, phase string, done int) {
	t.Helper()
	got := 0
	if f.Report.Results != nil {
		got = f.Report.Results.Done()
	}
	if f.phase() != phase || got != done {
		t.Fatalf("the lab is %s with %d trials (%s), want %s with %d", f.phase(), got, f.Problem, phase, done)
	}
}

func (f *fake) html() string {
	var out strings.Builder
	_ = g.Group{f.Form.View(), f.Status(), f.Findings()}.Render(&out)
	return out.String()
}

const small = "instance:uniform-8~setup:as~setup:acs~all:iterations=2~trials:3~end"

func open(t *testing.T, value string) *fake {
	t.Helper()
	return newFake(map[string][]byte{}, map[string]string{}).show(t, value)
}

func TestAReloadRunsNoTrialTwice(t *testing.T) {
	f := open(t, strings.Replace(small, "trials:3", "trials:130", 1))
	f.act(doStart, "", "")
	if len(f.busy) != 2 {
		t.Fatalf("%d workers are busy", len(f.busy))
	}
	ran := 0
	for _, trials := range []int{1, recordTrials, 0, recordTrials + 7} {
		f.work(trials)
		ran += f.ran
		f = f.reload(t)
		f.expect(t, "running", ran)
	}
	f.work(maxTrials)
	if f.expect(t, "done", 260); ran+f.ran != 260 {
		t.Errorf("%d trials ran", ran+f.ran)
	}
	newFake(f.records, f.preferences).show(t, "").expect(t, "done", 260)
}

func TestCancellingAndFaultsKeepTheFinishedTrials(t *testing.T) {
	f := open(t, small)
	f.act(doStart, "", "")
	f.work(2)
	f.act(doCancel, "", "")
	f.work(9)
	f.expect(t, "paused", 2)
	f.reload(t).expect(t, "paused", 2)

	f.act(doStart, "", "")
	f.failure = errors.New("out of memory")
	f.work(9)
	if f.expect(t, "error", 2); !strings.Contains(f.html(), "out of memory") {
		t.Error("the fault is not shown")
	}
	f.failure = nil
	f.act(doStart, "", "")
	f.work(9)
	f.expect(t, "done", 6)
}

func TestAnEditKeepsTheTrialsThatStillApply(t *testing.T) {
	f := open(t, small)
	f.act(doStart, "", "")
	f.work(9)
	f.act(doSet, "1 beta", "5")
	f.expect(t, "paused", 3)
	f.reload(t).expect(t, "paused", 3)
	f.act(doSet, "1 beta", "")
	f.expect(t, "done", 6)
	f.act(doDiscard, "", "")
	f.expect(t, "ready", 0)
	f.reload(t).expect(t, "ready", 0)
}

func TestADamagedRecordOnlyRunsAgain(t *testing.T) {
	f := open(t, small)
	const later = `{"format":"formica-experiment","version":9}`
	key := f.Runner.journal.key()
	f.records[key] = []byte(later)
	f = f.reload(t)
	f.act(doStart, "", "")
	f.work(9)
	if f.reload(t).expect(t, "done", 6); string(f.records[key]) != later {
		t.Errorf("the record has become %s", f.records[key])
	}
}

func TestStartWaitsForTheLatestOutline(t *testing.T) {
	f := open(t, small)
	f.Form.AddInstance("grid-9")
	f.Form.RemoveInstance(0)
	f.Start()
	f.settle().work(99)
	if f.expect(t, "done", 6); f.Report.Results.Design.Instances[0].Name != "grid-9" {
		t.Errorf("it ran on %+v", f.Report.Results.Design.Instances)
	}
}

func TestEditsWriteTheLink(t *testing.T) {
	f := open(t, small)
	for _, step := range [][4]string{
		{doAddInstance, "", playground, "instance:uniform-8~instance:circle-9~setup"},
		{doAddInstance, "", playground, "instance:uniform-8~instance:circle-9~setup"},
		{doRemoveSetup, "0", "", "circle-9~setup:acs~all"},
		{doRemoveSetup, "5", "", "circle-9~setup:acs~all"},
		{doAddParameter, "0", "q0", "setup:acs q0=0.9~"},
		{doSet, "0 q0", "7", "setup:acs q0=0.9~"},
		{doAddSweep, "", "evaporation", "sweep:evaporation=0.05,0.1,0.2~"},
		{doSweep, "0", "", "q0=0.9~all"},
		{doAddSweep, "", "evolve", "sweep:evolve=false,true~"},
		{doAddParameter, "0", "cordon", "setup:acs preset=cordon q0=0.9~"},
		{doBudget, "", "time", "all:time=1s~"},
		{doTrials, "", "x", "trials:3~"},
		{doBaseline, "", "true", "~baseline~"},
		{doStudy, "", "cordon-2", "cordon-2"},
		{doTrials, "", "2", "all:preset=cordon iterations=300~trials:2~"},
	} {
		if f.act(step[0], step[1], step[2]); !strings.Contains(f.link, step[3]) {
			t.Fatalf("after %q the link is %q", step, f.link)
		}
	}
}

func TestProblemsAreShown(t *testing.T) {
	for cause, step := range map[string][3]string{
		"q0 must be a number from 0 to 1": {doSet, "0 q0", "7"},
		"Trials must be a whole number":   {doTrials, "", "1.5"},
		"formica experiment --link":       {doTrials, "", "9999"},
		"at least one instance":           {doRemoveInstance, "0", ""},
		"does not hold &#34;eil51":        {doAddInstance, "", "eil51"},
		"has no effect":                   {doSet, "0 colonies", "3"},
	} {
		f := open(t, "instance:uniform-8~setup:acs q0=0.5~setup:as~end")
		if f.act(step[0], step[1], step[2]); !strings.Contains(f.html(), cause) {
			t.Errorf("%q does not show %q", step, cause)
		}
	}
}

func TestABadLinkLeavesTheExperiment(t *testing.T) {
	f := open(t, small)
	for _, value := range []string{small[:30], "setup:bees~end", "colour:red~end", strings.Repeat("setup:as~", 99) + "end"} {
		if err := f.Show(value); err == nil || f.link != small {
			t.Errorf("%.40q gives %v and the link %q", value, err, f.link)
		}
	}
}

func TestEveryTrialCanBeReplayedAndExported(t *testing.T) {
	f := open(t, strings.Replace(small, "trials:3", "trials:40", 1))
	f.act(doStart, "", "")
	f.work(99)
	first := f.html()
	if f.act(doSeedPage, "", "1"); strings.Contains(first, `data-arg="1 40"`) || !strings.Contains(f.html(), `data-arg="1 40"`) {
		t.Error("seed 40 is not on the second page alone")
	}
	if !strings.Contains(first, "as: Ant System · acs: Ant Colony System") {
		t.Error("the algorithms' short names are not explained")
	}
	f.act(doReplay, "1 40", "")
	if got := f.replayed.String(); got != "#v=1&instance=uniform-8&algorithm=acs&seed=40&iterations=2&speed=max" {
		t.Errorf("it replays %s", got)
	}
	if f.act(doExport, "csv", ""); bytes.Count(f.downloads["experiment.csv"], []byte("\n")) != 81 {
		t.Errorf("it exports %q", f.downloads)
	}
}
