package e2e

import (
	"encoding/json"
	"net/url"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"formica/internal/browsertest"
)

func labLink(outline string) string { return "#v=1&lab=" + url.QueryEscape(outline+"~end") }

const smallLab = "instance:uniform-30~instance:clustered-40~setup:as~setup:acs beta=3~all:iterations=15~trials:5"

// labTrials is the part of a JSON report that the clock does not touch.
type labTrials struct {
	Trials []struct {
		Instance, Setup, Link string
		Seed                  int64
		Length                json.Number
	}
	Comparisons []map[string]any
}

func decodeLab(t *testing.T, report []byte) (trials labTrials) {
	t.Helper()
	if err := json.Unmarshal(report, &trials); err != nil || len(trials.Trials) == 0 {
		t.Fatalf("%v in %.200s", err, report)
	}
	return trials
}

func exportLab(tab *browsertest.Tab, format string) []byte {
	_, content := tab.Download(func() { tab.Click(`[data-click=lab-export][data-arg=` + format + `]`) })
	return content
}

func runLab(tab *browsertest.Tab) {
	tab.WaitValue("lab-status", "ready")
	tab.Press("Start experiment")
	tab.WaitValue("lab-status", "done")
}

// sameAsNative checks the page's trials and verdicts against the command line's, for the link in the address bar.
func sameAsNative(t *testing.T, tab *browsertest.Tab) {
	t.Helper()
	native, err := command(t, "experiment", "--json", "--link", browsertest.Eval[string](tab, "location.href")).Output()
	if err != nil {
		t.Fatal(err)
	}
	verdictsOnly := cmp.Transformer("verdict", func(c map[string]any) any { return c["verdict"] })
	if diff := cmp.Diff(decodeLab(t, native), decodeLab(t, exportLab(tab, "json")), verdictsOnly); diff != "" {
		t.Errorf("the page differs from the command line:\n%s", diff)
	}
}

func labDone(tab *browsertest.Tab) int {
	done, _ := strconv.Atoi(tab.Value("lab-trials"))
	return done
}

func awaitLabTrials(tab *browsertest.Tab, count int) {
	tab.Wait(`document.querySelector('[data-testid=lab-trials]').dataset.value >= ` + strconv.Itoa(count))
}

func TestLabRunsExportsAndReplays(t *testing.T) {
	tab := open(t, labLink(smallLab))
	runLab(tab)
	sameAsNative(t, tab)
	for format, start := range map[string]string{"csv": "instance,setup,seed", "markdown": "### ", "latex": `\begin{table}`, "svg": "<svg"} {
		if got := exportLab(tab, format); !strings.HasPrefix(string(got), start) {
			t.Errorf("%s begins %.40q", format, got)
		}
	}

	want := decodeLab(t, exportLab(tab, "json")).Trials[17]
	tab.Press(want.Instance)
	tab.Wait(`document.querySelector('.lab-plots svg').ariaLabel.endsWith('` + want.Instance + `')`)
	tab.Click(`[data-click=lab-replay][data-arg="1 3"]`)
	tab.WaitValue("cities", "40")
	tab.WaitValue("status", "done")
	if got := tab.Value("best-length"); got != string(want.Length) {
		t.Errorf("%+v replays as %s", want, got)
	}
	tab.Exec("history.back()")
	tab.Wait(`document.querySelector('.lab-plots').checkVisibility()`)
}

func TestLabSurvivesCancelAndReload(t *testing.T) {
	tab := open(t, labLink("instance:uniform-60~setup:acs~all:iterations=300~trials:120"))
	tab.WaitValue("lab-status", "ready")
	tab.Press("Start experiment")
	awaitLabTrials(tab, 3)
	tab.Press("Cancel")
	tab.WaitValue("lab-status", "paused")
	cancelled, before := labDone(tab), exportLab(tab, "csv")

	address := browsertest.Eval[string](tab, "location.href")
	tab.Open(address)
	tab.WaitValue("lab-status", "paused")
	if labDone(tab) != cancelled {
		t.Fatalf("%d trials were finished, and %d came back", cancelled, labDone(tab))
	}
	tab.Press("Resume experiment")
	awaitLabTrials(tab, cancelled+3)
	tab.Open(address) // in mid-run, so it goes on by itself
	tab.WaitValue("lab-status", "done")

	after := string(exportLab(tab, "csv"))
	for line := range strings.Lines(string(before)) { // a trial that ran again would have other timings
		if !strings.Contains(after, line) {
			t.Errorf("lost %s", line)
		}
	}
	sameAsNative(t, tab)
}

func TestLabWorksWithoutStorage(t *testing.T) {
	blocked := `for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, {get() { throw new Error('blocked'); }})`
	tab := openOn(t, browsertest.Options{Script: blocked}, labLink(smallLab))
	if runLab(tab); labDone(tab) != 20 {
		t.Errorf("%d trials finished", labDone(tab))
	}
}
