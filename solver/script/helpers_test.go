package script

import (
	"strings"
	"testing"

	"formica/internal/catalog"
	"formica/internal/engine"
	"formica/internal/must"
	"formica/internal/run"
	"formica/solver/tsp"
)

func cities(name string) *tsp.Instance { return must.Get(catalog.Generate(name)) }

// begin starts a script with some more words of set-up. The lines that it prints collect in the list.
func begin(in *tsp.Instance, text, words string) (*run.Run, *[]string, error) {
	var printed []string
	setup := must.Get(run.ParseSetup(words))
	if err := setup.SetScript("mine.star", text); err != nil {
		return nil, &printed, err
	}
	r, err := run.Start(in, setup, run.Options{Print: func(p engine.Printed) { printed = append(printed, p.Text) }})
	return r, &printed, err
}

// play runs a script to its end, and returns what it printed.
func play(t testing.TB, in *tsp.Instance, text, words string) (*run.Run, string, error) {
	r, printed, err := begin(in, text, words)
	if err == nil {
		defer r.Close()
		r.Finish(t.Context(), nil)
		err = r.Err()
	}
	return r, strings.Join(*printed, "\n"), err
}

// inUpdate returns a script whose update is these lines, of which the first is line 2.
func inUpdate(lines string) string {
	return "def update(colony):\n    " + strings.ReplaceAll(lines, "\n", "\n    ") + "\n"
}

// finished runs a set-up, and calls observe after each iteration.
func finished(t testing.TB, in *tsp.Instance, words string, observe func(*run.Run)) *run.Run {
	t.Helper()
	r, err := run.Start(in, must.Get(run.ParseSetup(words)), run.Options{Observe: observe})
	if err == nil {
		r.Finish(t.Context(), nil)
		err = r.Err()
	}
	if err != nil {
		t.Fatal(words, ": ", err)
	}
	return r
}
