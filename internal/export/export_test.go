package export

import (
	"bytes"
	"encoding/csv"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"formica/internal/engine"
	"formica/internal/link"
	"formica/internal/must"
	"formica/internal/run"
	"formica/solver/format"
	"formica/solver/tsp"
)

const places = "name,lat,lon\nKöln,50.94,6.96\n=1+1,48.14,11.58\n<b>Kiel</b>,54.32,10.14\n\"Halle, Saale\",51.48,11.97\nUlm,48.4,9.99\n"

func solve(in *tsp.Instance, setup run.Setup) *Run {
	var history run.History
	r := must.Get(run.Start(in, setup, run.Options{Observe: history.Observe}))
	for r.Status().Stop == "" {
		r.Advance()
	}
	return New(in, link.Own(in), r.Result(), history.Samples(r))
}

func solveFile(text, setup string) *Run {
	in, _, err := format.Read([]byte(text), format.Options{FileName: "places.csv"})
	return solve(must.Get(in, err), must.Get(run.ParseSetup(setup)))
}

func write(t testing.TB, ending string, r *Run) []byte {
	t.Helper()
	var out bytes.Buffer
	kind := Kinds[slices.IndexFunc(Kinds, func(k Kind) bool { return strings.HasSuffix(ending, k.Ending) })]
	if err := kind.Write(&out, r); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestARunOpensAgainAndReplays(t *testing.T) {
	for _, c := range [][2]string{
		{places, "acs seed=7 iterations=5 change=2:beta:3"},
		{places, "mmas route=open start=2 iterations=3"},
		{places, "focused start=1 end=3 iterations=2"},
		{",a,b,c,d\na,0,1.5,inf,2\nb,3,0,1,9\nc,2,4,0,1\nd,1,inf,7,0", "acs iterations=2000"},
		{"1,2", "acs iterations=1"},
	} {
		r := solveFile(c[0], c[1])
		data := write(t, ".json", r)
		again, err := Open(data)
		if err != nil || !IsRun(data) {
			t.Fatalf("%s: %v", c[1], err)
		}
		options := []cmp.Option{
			cmp.Transformer("content", func(in *tsp.Instance) []string { return append([]string{in.Name, in.Fingerprint()}, in.Names...) }),
			cmpopts.SortSlices(func(a, b engine.Figure) bool { return a.Name < b.Name }), cmpopts.EquateEmpty(),
			cmp.Transformer("fragment", link.Link.String),
		}
		if diff := cmp.Diff(r, again, options...); diff != "" {
			t.Errorf("%s (-saved +opened):\n%s", c[1], diff)
		}
		if replayed := solve(again.Instance, again.Setup); !slices.Equal(replayed.Tour, r.Tour) {
			t.Errorf("%s: replayed %v, saved %v", c[1], replayed.Tour, r.Tour)
		}
	}
}

func TestNamesSurviveIntoEveryFileWithCities(t *testing.T) {
	r := solveFile(places, "acs iterations=2")
	for _, kind := range Kinds {
		if has := bytes.Contains(write(t, kind.Ending, r), []byte("Köln")); has != (kind.Ending != ".history.csv" && kind.Ending != ".line.svg") {
			t.Errorf("%s holds names: %v", kind.Ending, has)
		}
	}
}

func TestHistoryAsCSV(t *testing.T) {
	r := solveFile("0,1.5\ninf,0", "acs route=open iterations=1")
	best, forbidden := r.Instance.Distance(0, 1), r.Instance.Distance(1, 0)
	r.History = []run.Sample{
		{Moment: run.Moment{Iterations: 1, Tours: 10, Elapsed: time.Millisecond}, Best: best, IterationBest: best, Mean: forbidden, Gauges: []engine.Figure{{Name: "branching", Value: 2.5}, {Name: "best", Value: 7}}},
		{Moment: run.Moment{Iterations: 2, Tours: 20, Elapsed: time.Second}, Best: best, IterationBest: best, Mean: best, Counts: []engine.Figure{{Name: "=x", Value: math.NaN()}}},
	}
	want := [][]string{
		{"iteration", "tours", "seconds", "best", "iteration_best", "mean", "branching", "best_", "'=x"},
		{"1", "10", "0.001000", "1.5", "1.5", "inf", "2.5", "7", ""},
		{"2", "20", "1.000000", "1.5", "1.5", "1.5", "", "", "NaN"},
	}
	if diff := cmp.Diff(want, must.Get(csv.NewReader(bytes.NewReader(write(t, ".history.csv", r))).ReadAll())); diff != "" {
		t.Error(diff)
	}
	r.Iterations = 2
	if _, err := Open(write(t, ".json", r)); err != nil {
		t.Errorf("with a figure that JSON cannot hold: %v", err)
	}
}

// The sample is a file that users may hold, and must never be written again.
func frozen() string { return string(must.Get(os.ReadFile("testdata/run-v1.json"))) }

func TestVersion1StillOpens(t *testing.T) {
	r := must.Get(Open([]byte("\ufeff" + frozen())))
	got := []any{r.Instance.Names[0], r.Instance.Metric, r.Setup.String(), r.Iterations, r.Tour, r.Instance.Text(must.Get(r.length())), len(r.History), r.Link.File}
	want := []any{"Köln", tsp.GreatCircle, "acs seed=7 beta=3 iterations=3", int64(3), []int{0, 4, 1, 3, 2}, "1621.84909", 3, "places"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestOpeningChecksTheRun(t *testing.T) {
	for _, c := range []struct{ from, to, cause string }{
		{`"version":1`, `"version":2,"tour":"another form"`, "newer Formica"},
		{`"version":1`, `"version":0`, "a version"},
		{`EOF\n"}`, ``, "cut short"},
		{`\n1 50.94`, `\n1 50.95`, "not the one that was saved"},
		{`DIMENSION : 5`, `DIMENSION : 6`, "its instance"},
		{`"tour":[`, `"tour":[1,`, "the tour has 6 cities"},
		{`"length":"`, `"length":"1`, "that it states"},
		{`"algorithm":"acs"`, `"algorithm":"bees"`, "bees"},
		{`"iterations":3`, `"iterations":2`, "its history"},
		{`"link":"#v=1`, `"link":"#v=99`, "its link"},
	} {
		data := []byte(strings.Replace(frozen(), c.from, c.to, 1))
		if _, err := Open(data); err == nil || !strings.Contains(err.Error(), c.cause) || !IsRun(data) {
			t.Errorf("%s: the error is %v, want %q", c.to, err, c.cause)
		}
	}
}

func TestIsRun(t *testing.T) {
	for text, want := range map[string]bool{
		"":     false,
		places: false,
		`{"type":"Feature","properties":{"name":"formica-run"}}`: false,
		"{\n  \"format\" : \"formica-run\"":                      true,
		// A tool that sorts keys moves the format past other fields.
		`{"decimals":0,"fingerprint":"0","format":"formica-run"`: true,
	} {
		if IsRun([]byte(text)) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}

func FuzzOpen(f *testing.F) {
	f.Add([]byte(frozen()))
	f.Fuzz(func(t *testing.T, data []byte) {
		if r, err := Open(data); err == nil {
			for _, kind := range Kinds {
				write(t, kind.Ending, r)
			}
			if _, err := Open(write(t, ".json", r)); err != nil {
				t.Fatal(err)
			}
		}
	})
}
