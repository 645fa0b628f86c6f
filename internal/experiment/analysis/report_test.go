package analysis

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"formica/internal/experiment"
	"formica/internal/experiment/saved"
	"formica/internal/link"
	"formica/solver/tsp"
)

// reportOn returns a report in which as gave 10, 12, 14 and 20, and acs half of each.
func reportOn(t *testing.T, name string) *Report {
	t.Helper()
	in, err := tsp.New(tsp.Spec{Name: name, Metric: tsp.Euc2D, X: []float64{0, 1, 2}, Y: []float64{0, 1, 0}})
	if err != nil {
		t.Fatal(err)
	}
	design, _, err := experiment.Request{Setups: []string{"as", "acs"}, Trials: 4}.Design([]experiment.Input{{Instance: in, Source: link.Own(in)}})
	if err != nil {
		t.Fatal(err)
	}
	design.Instances[0].Optimum = 5
	results, err := experiment.New(design, experiment.Whole)
	for i, cell := range results.Cells {
		for nth, length := range []float64{10, 12, 14, 20} {
			length /= float64(i + 1)
			err = errors.Join(err, results.Add(experiment.Trial{
				Instance: name, Setup: cell.Setup.Name, Seed: int64(nth + 1), Length: experiment.Number(length),
				Iterations: 10, Tours: 100, Seconds: 0.5, ToursToBest: int64(10 * (nth + 1)), SecondsToBest: 0.25, Replay: cell.Setup.Name,
				Counts: map[string]float64{"failures": float64(nth)}, Curve: experiment.Curve{{10, 0.1, 30}, {40, 0.25, length}},
			}))
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return New(results)
}

func TestFigures(t *testing.T) {
	r := reportOn(t, "three")
	for _, c := range []struct {
		format      *Format
		table, want string
	}{
		{Text, "", "three     as           4    10    14   ±6.87      13     20  4.32    4  180.00%     0\n"},
		{Text, "", "On three, “acs” gives shorter tours than “as”: by 50% on average, and in 96% of all pairs"},
		{CSV, "lengths", "instance,setup,finished,best,mean,median,worst,std_dev,iqr,gap_percent,optimum_hits,mean_low,mean_high\nthree,as,4,10,14,13,20,4.320493798938574,4,180,0,7.1251302362"},
		{CSV, "effort", "mean_tours,mean_seconds,mean_tours_to_best,mean_seconds_to_best,mean_failures\nthree,as,100,0.5,25,0.25,1.5\n"},
		{CSV, "", "\nthree,acs,2,6,20,"},
		{Markdown, "lengths", "| three | acs | 4 | 5 | 7 | ±3.44 | 6.5 | 10 | 2.16 | 2 | 40.00% | 1 |\n"},
		{LaTeX, "comparisons", `three & as & acs & $-$50.00\% & $\pm$46.19\% & 2.90 & `},
	} {
		if got := string(r.Export(c.format, c.table)); !strings.Contains(got, c.want) {
			t.Errorf("%s %s lacks %q:\n%s", c.format.Name, c.table, c.want, got)
		}
	}
}

func TestAScriptsCountsAreAllReported(t *testing.T) {
	results := reportOn(t, "three").Results
	results.Cells[0].Trials()[3].Counts["length"] = 6 // in one trial only, and named like a column
	r := New(results)
	holds(t, string(r.Export(CSV, "effort")), ",mean_failures,mean_length\nthree,as,100,0.5,25,0.25,1.5,1.5\n")
	holds(t, string(r.Export(CSV, "trials")), ",link,failures,length_\n", ",3,6\n")
}

func TestJSONHoldsEachTrialAndReadsBack(t *testing.T) {
	r := reportOn(t, "three")
	text := r.Export(JSON, "")
	var got struct {
		Trials []struct{ Seed, Length float64 }
	}
	if err := json.Unmarshal(text, &got); err != nil || len(got.Trials) != 8 || got.Trials[5].Seed != 2 || got.Trials[5].Length != 6 {
		t.Fatalf("%v\n%s", err, text)
	}
	results, err := saved.Decode(text)
	if err != nil || !bytes.Equal(New(results).Export(JSON, ""), text) {
		t.Errorf("read back, it differs: %v", err)
	}
}

// The names of the JSON's fields are promises: add to this list, and never edit it.
func TestFrozenJSONFields(t *testing.T) {
	var report map[string]any
	if err := json.Unmarshal(reportOn(t, "three").Export(JSON, ""), &report); err != nil {
		t.Fatal(err)
	}
	first := func(list string) any { return report[list].([]any)[0] }
	for want, object := range map[string]any{
		"cells comparisons complete design format link shard trials version": report,
		"best finished gap_percent instance iqr mean mean_counts mean_seconds mean_seconds_to_best mean_tours mean_tours_to_best " +
			"median no_iteration no_tour optimum_hits setup std_dev worst": first("cells"),
		"change_percent finding first hedges_g instance mann_whitney second vargha_delaney_a verdict welch welch_df":      first("comparisons"),
		"p_holm p_one_tailed p_two_tailed statistic":                                                                      first("comparisons").(map[string]any)["welch"],
		"counts curve instance iterations length link replay seconds seconds_to_best seed setup stop tours tours_to_best": first("trials"),
		"overall targets":                              report,
		"mean_high mean_low":                           first("cells"),
		"brown_forsythe change_high change_low paired": first("comparisons"),
		"change_high change_low change_percent correlation correlation_test finding losses seeds signed_rank t wins": first("comparisons").(map[string]any)["paired"],
		"expected_seconds expected_tours finished instance median_seconds median_tours setup successes target":       first("targets"),
	} {
		for field := range strings.FieldsSeq(want) {
			if _, found := object.(map[string]any)[field]; !found {
				t.Errorf("%s is not among the fields %v", field, slices.Sorted(maps.Keys(object.(map[string]any))))
			}
		}
	}
}

func TestNamesStayText(t *testing.T) {
	const name = "=cmd|<b>\x1b[2J\\input{x}&\"\uffff"
	r := reportOn(t, name)
	for format, live := range map[*Format][]string{
		Text: {"\x1b"}, Markdown: {"<b>", "d|"}, LaTeX: {`\input`, `x\}&`}, SVG: {"<b>", "\x1b"}, JSON: {"\x1b"},
	} {
		got := string(r.Export(format, ""))
		for _, text := range live {
			if strings.Contains(got, text) || !strings.Contains(got, "cmd") {
				t.Errorf("%s holds %q, or lost the name:\n%s", format.Name, text, got)
			}
		}
	}
	for _, table := range TableNames {
		if table == "ranks" || table == "overall" { // they name no instance
			continue
		}
		rows, err := csv.NewReader(bytes.NewReader(r.Export(CSV, table))).ReadAll()
		if err != nil || !strings.HasPrefix(rows[1][0], "'=cmd") {
			t.Errorf("the CSV of %s: %v, %q", table, err, rows)
		}
	}
	checkSVG(t, r.Export(SVG, ""))
}

func checkSVG(t *testing.T, picture []byte) {
	t.Helper()
	for decoder := xml.NewDecoder(bytes.NewReader(picture)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			t.Fatalf("%v\n%s", err, picture)
		}
		if element, ok := token.(xml.StartElement); ok {
			for _, a := range element.Attr {
				if strings.Contains(a.Value, "NaN") || strings.Contains(a.Value, "Inf") || strings.Contains(a.Value, "%!") {
					t.Fatalf("%s has %s=%q", element.Name.Local, a.Name.Local, a.Value)
				}
			}
		}
	}
}

func TestPlotsPlaceTheirMarks(t *testing.T) {
	picture := string(reportOn(t, "three").Export(SVG, ""))
	// The axis runs from 4.25 at 12 pixels to 20.75 at 428, and the quartiles of as are 11.5, 13 and 15.5.
	for _, mark := range []string{`<rect x="194.8" y="35" width="100.8"`, `<path d="M232.6 35v22"`, "Tours built"} {
		if !strings.Contains(picture, mark) {
			t.Errorf("no %s in\n%s", mark, picture)
		}
	}
}

// FuzzSavedFile checks that any file which can be read can also be reported.
func FuzzSavedFile(f *testing.F) {
	frozen, err := os.ReadFile("../saved/testdata/version1.jsonl")
	if err != nil {
		f.Fatal(err)
	}
	head, _, _ := bytes.Cut(frozen, []byte("\n"))
	f.Add(frozen)
	f.Add(head)
	for _, figures := range []string{
		`"length":0`, `"length":null`, `"length":1e308,"curve":[[1e308,1e308,1e308]]`, `"length":-5,"tours":-1,"curve":[[9,9,1],[-1,0,7]]`,
		`"length":1e-300,"counts":{"":1,"é":2}`, `"length":1e15,"tours":9223372036854775807,"curve":[[0,0,1e15]]`,
	} {
		f.Add([]byte(string(head) + "\n" + `{"instance":"uniform-12","setup":"as","seed":5,` + figures + "}\n"))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		results, err := saved.Decode(file)
		if err != nil || len(results.Cells) > 20 {
			return
		}
		r := New(results)
		for _, format := range Formats {
			if len(r.Export(format, "")) == 0 {
				t.Errorf("%s is empty", format.Name)
			}
		}
		checkSVG(t, r.Export(SVG, ""))
	})
}
