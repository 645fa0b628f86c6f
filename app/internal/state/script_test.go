package state

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"formica/app/internal/player"
	"formica/internal/scriptfile"
	"formica/internal/worker"
)

const (
	quick   = "instance=uniform-20&iterations=12&speed=max"
	leaders = `leaders = parameter(3, 1, 9)
def update(colony):
    colony.evaporate(0.5)
    for ant in colony.ants[:leaders]:
        colony.deposit(ant, 1 / ant.length)
    print("at", colony.iteration)
`
)

// write types a script in the editor, and presses Run.
func (b *bench) write(text string) {
	b.t.Helper()
	b.Script.Open(b.Script.Index())
	b.Script.Type(text)
	b.Run()
	b.settle()
}

func (b *bench) reload() *bench {
	next := benchWith(b.t, b.address(), maps.Clone(b.preferences))
	next.settle()
	return next
}

func TestAnAlgorithmsScriptKeepsItsSettingsAndItsTour(t *testing.T) {
	for keys, want := range map[string]string{
		"algorithm=mmas&beta=3&evaporation=0.3&p-best=0.2": "script=my-mmas.star beta=3 evaporation=0.3 iterations=12 script.p_best=0.2",
		"algorithm=rank&ranks=3&seed=4":                    "script=my-rank.star seed=4 iterations=12 script.ranks=3",
	} {
		b := opened(t, quick+"&"+keys)
		b.reach(player.Done)
		builtIn := b.Lanes[0].Tour
		b.Script.Open(0)
		b.Script.Run()
		b.settle()
		got, _, _ := strings.Cut(b.Setup.String(), " code=")
		if got != want || !slices.Equal(b.Lanes[0].Tour, builtIn) || len(b.Notes) > 0 {
			t.Errorf("%s becomes %s, with the tour %v for %v and the notes %v", keys, got, b.Lanes[0].Tour, builtIn, b.Notes)
		}
	}
}

func TestASettingThatTheScriptLacksIsNamed(t *testing.T) {
	b := opened(t, quick+"&algorithm=mmas&update=global-best")
	b.Script.Open(0)
	b.Script.Run()
	b.settle()
	if len(b.Notes) != 1 || !strings.HasSuffix(b.Notes[0].Text, "no use of update") {
		t.Errorf("the notes are %+v and the alert %+v", b.Notes, b.Alert)
	}
}

func TestRunAppliesAnEditAndItsLinkReplays(t *testing.T) {
	b := opened(t, quick)
	b.write(leaders)
	b.Form.Set("script.leaders", "1")
	b.Run()
	b.settle()
	l := b.Lanes[0]
	if b.Script.Pending() || l.Plan.Values["script.leaders"] != "1" || len(l.Printed) != 12 || l.Printed[11].Text != "at 12" {
		t.Fatalf("it ran %v and printed %v", l.Plan.Values, l.Printed)
	}
	if got := replayed(t, b.shared()).Lanes[0].Tour; !slices.Equal(got, l.Tour) {
		t.Errorf("the link gives %v, not %v", got, l.Tour)
	}
	if b.Form.Set("script.leaders", "10"); !strings.Contains(b.Form.Refusals["script.leaders"].Cause, "from 1 to 9") {
		t.Errorf("a value out of range gives %+v", b.Form.Refusals)
	}
	if b.Form.Set("algorithm", "as"); strings.Contains(b.address(), "script") || strings.Contains(b.address(), "code") {
		t.Errorf("another algorithm leaves the address %s", b.address())
	}
}

func TestAChosenValueLastsUntilItsDeclarationChanges(t *testing.T) {
	for declaration, want := range map[string]string{
		"leaders = parameter(3, 1, 20)":           "8",
		"leaders = parameter(4, 1, 9)":            "4",
		"leaders = parameter(3, 1, 5)":            "3",
		"leaders = 2":                             "",
		"leaders = 2\nother = parameter(3, 1, 9)": "",
	} {
		b := opened(t, quick)
		b.write(leaders)
		b.Form.Set("script.leaders", "8")
		_, body, _ := strings.Cut(leaders, "\n")
		b.write(declaration + "\n" + body)
		if plan := b.Lanes[0].Plan; b.Script.Pending() || plan.Values["script.leaders"] != want || len(plan.Unused) > 0 {
			t.Errorf("%s gives %v, unused %v, alert %+v", declaration, plan.Values, plan.Unused, b.Alert)
		}
	}
}

func TestAnEditThatCannotStartLeavesTheRunAlone(t *testing.T) {
	for text, line := range map[string]int{"def update(colony):\n  x = = 1": 2, "\n\na = parameter(9, 1, 2)": 3, "\nprint(nothing)": 2, strings.Repeat("#", 40000): 0} {
		b := opened(t, quick)
		b.reach(player.Done)
		before := b.Lanes[0]
		b.write(text)
		if fault := b.Script.Fault(); fault == nil || fault.Line != line || !b.Script.Refused || b.Lanes[0] != before {
			t.Errorf("%.40q gives %v", text, fault)
		}
	}
}

func TestAScriptThatFailsNamesItsLineAndKeepsTheTour(t *testing.T) {
	b := opened(t, quick)
	b.write(leaders + "    colony.deposit(colony.best, 1 / (5 - colony.iteration))\n")
	if fault := b.Script.Fault(); fault == nil || fault.Line != 7 || b.Status() != player.Failed || len(b.Lanes[0].Tour) != 20 || b.Alert != nil {
		t.Fatalf("the fault is %v, the status %s and the alert %+v", fault, b.Status(), b.Alert)
	}
	stranger := newBench(t, b.shared().String())
	stranger.settle()
	if alert := stranger.Alert; alert == nil || !strings.Contains(alert.Text, "my-acs.star:7: ") {
		t.Fatalf("its link gives the alert %+v", alert)
	}
	if stranger.Accept(TheAlert, 0); stranger.Script.Fault().Line != 7 {
		t.Errorf("the editor marks %v", stranger.Script.Fault())
	}

	b.write(leaders + "def start(colony):\n    print('first')\n    colony.reset(-1)\n")
	if fault := b.Script.Fault(); fault == nil || fault.Line != 9 || len(b.Lanes[0].Printed) != 1 || b.Alert != nil {
		t.Errorf("a bad start gives %v, the output %v and the alert %+v", fault, b.Lanes[0].Printed, b.Alert)
	}
	if b.write(leaders); b.Status() != player.Done || b.Script.Fault() != nil {
		t.Errorf("the mended script gives %s and %v", b.Status(), b.Script.Fault())
	}
}

func TestOnlyTheLatestOutputIsKept(t *testing.T) {
	b := opened(t, quick)
	b.write("def update(colony):\n    for i in range(99): print(colony.iteration, i)")
	if printed := b.Lanes[0].Printed; len(printed) != worker.MaxPrinted || printed[len(printed)-1].Text != "12 98" {
		t.Errorf("%d lines are kept, up to %v", len(printed), printed[len(printed)-1:])
	}
}

func TestStepAppliesAnEditAndStopsOnItsLines(t *testing.T) {
	b := opened(t, "instance=uniform-9&run=0")
	b.Script.Open(0)
	b.Script.Type(leaders)
	b.StepUpdate()
	b.settle()
	if l := b.Lanes[0]; !b.Script.Running() || b.Playing || l.Frame.Picture.Update.Line != 3 {
		t.Errorf("it runs %s, and has stopped at %+v", l.Plan.Algorithm.Name, l.Frame.Picture.Update)
	}
}

func TestADraftSurvivesAReload(t *testing.T) {
	b := opened(t, quick)
	b.Script.Open(0)
	b.Script.Type(leaders)
	if b = b.reload(); !b.Script.Pending() || b.Script.Draft.Text != leaders {
		t.Fatalf("an edit of a built-in algorithm comes back as %+v", b.Script.Draft)
	}
	b.Run()
	b.settle()
	b.Script.Type(leaders + "# half a thou")
	if b = b.reload(); !b.Script.Pending() || b.Script.Draft.Text != leaders+"# half a thou" || len(b.Script.Drafts()) != 1 {
		t.Fatalf("an edit of a script comes back as %+v among %v", b.Script.Draft, b.Script.Drafts())
	}
	b.Script.Close()
	if b = b.reload(); b.Script.Shown {
		t.Error("a closed editor opens again")
	}
}

func TestAStrangersScriptNeitherTakesNorLosesADraft(t *testing.T) {
	stranger := opened(t, quick)
	stranger.write(leaders)
	b := opened(t, quick)
	b.Script.Open(0)
	b.Script.Type("# mine")
	b.Opener.Navigate(stranger.address())
	if b.settle(); b.Script.Pending() || b.Script.Draft.Text != leaders {
		t.Fatalf("the link shows %+v", b.Script.Draft)
	}
	b.Script.Type(leaders + "#")
	if b.Script.Resume("my-acs-2.star"); b.Script.Draft.Text != "# mine" {
		t.Errorf("the drafts are %v", b.Script.Drafts())
	}
}

// Users' browsers hold such preferences, so this one never changes.
func TestStoredDraftsOpen(t *testing.T) {
	b := benchWith(t, "#v=1&"+quick, preferences{"scripts": `mine.star - "# ρ\ndef update(colony): pass\n"` + "\ndamaged\n" + `old.star 1f "#"`})
	b.settle()
	b.Script.Open(0)
	if b.Script.Resume("mine.star"); b.Script.Draft.Text != "# ρ\ndef update(colony): pass\n" || !slices.Equal(b.Script.Drafts(), []string{"mine.star", "old.star"}) {
		t.Errorf("got %+v among %v", b.Script.Draft, b.Script.Drafts())
	}
	if got := checksum(scriptfile.File{Name: "a.star", Text: "#"}); got != "eb62b14d" {
		t.Errorf("the checksum is %s", got)
	}
}

// Likewise the preference that opens the editor again, on an edit that was never run.
func TestAStoredEditorOpensAgain(t *testing.T) {
	const script = "&script=a.star&code=a.star:SklNUygtSEksSdVIzs_Jz6vUtFIoSCwu5gIEAAD__w"
	b := benchWith(t, "#v=1&"+quick+script, preferences{"script-open": "1af88ea3", "scripts": `a.star 1af88ea3 "# edited"`})
	if b.settle(); !b.Script.Pending() || b.Script.Draft.Text != "# edited" {
		t.Errorf("the editor holds %+v, and the alert is %+v", b.Script.Draft, b.Alert)
	}
}

func TestADamagedDraftIsReportedAndKept(t *testing.T) {
	const cut = `cut.star - "def update(colo`
	b := benchWith(t, "#v=1&"+quick, preferences{"scripts": cut})
	b.settle()
	b.write(leaders)
	if b = b.reload(); !strings.HasSuffix(b.preferences["scripts"], "\n"+cut) || len(b.Script.Drafts()) != 1 || !strings.Contains(b.Script.StorageProblem(), "damaged") {
		t.Errorf("the storage holds %q, and the editor says %q", b.preferences["scripts"], b.Script.StorageProblem())
	}
}

func TestADraftThatCannotBeStoredIsReported(t *testing.T) {
	for _, kept := range []preferences{{}, nil} {
		b := benchWith(t, "#v=1&"+quick, kept)
		b.settle()
		b.write(leaders)
		if said := b.Script.StorageProblem(); strings.Contains(said, "blocked or full") != (kept == nil) || len(b.Script.Drafts()) != 1 {
			t.Errorf("with the storage %v, the editor says %q and lists %v", kept, said, b.Script.Drafts())
		}
	}
}

func TestScriptsRaceWithTheirParametersAndTheirEdits(t *testing.T) {
	b := opened(t, quick)
	b.write(leaders)
	b.Form.Set("script.leaders", "2")
	b.Tabs.Show(RaceTab)
	b.Racing.SetBudget("300")
	b.Racing.AddEntrant()
	b.Racing.SetEntrant(EntrantKey(1, "algorithm"), "script")
	b.Racing.SetEntrant(EntrantKey(1, "script.leaders"), "9")
	b.Racing.SetEntrant(EntrantKey(2, "script"), "paco.star")
	b.write(strings.Replace(leaders, `"at"`, `"now"`, 1))
	if got, want := b.Race.String(), "script=my-acs.star script.leaders=2;script=my-acs.star script.leaders=9;script=paco.star"; got != want {
		t.Fatalf("the race is %s, and the refusals %v", got, b.Form.Refusals)
	}
	for i, l := range replayed(t, b.shared()).Lanes {
		if !slices.Equal(l.Tour, b.Lanes[i].Tour) || i < 2 && l.Printed[0].Text != "now 1" {
			t.Errorf("in the link, lane %d gives %v and prints %v", i, l.Tour, l.Printed)
		}
	}

	b.Script.Rename("second.star")
	if b.write(leaders); b.Lanes[0].Printed[0].Text != "at 1" || b.Lanes[1].Printed[0].Text != "now 1" || b.Lanes[0].Plan.Values["script.leaders"] != "2" {
		t.Errorf("two versions race as %s", b.Race)
	}
}
