package format_test

import (
	"fmt"
	"strings"
	"testing"

	"formica/solver/format"
	"formica/solver/tsp"
)

const (
	head     = "NAME: t\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
	body     = "1 0 0\n2 30.5 0\n3 30.5 40\n"
	triangle = head + body + "EOF\n"
)

func explicit(n int, layout, weights string) string {
	return fmt.Sprintf("DIMENSION: %d\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s\n", n, layout, weights)
}

func TestAllNineLayouts(t *testing.T) {
	want := []float64{0, 12, 13, 14, 12, 0, 23, 24, 13, 23, 0, 34, 14, 24, 34, 0}
	for layout, weights := range map[string]string{
		"FULL_MATRIX":    "99 12 13 14 12 99 23\n\n24 13 23 99 34 14 24 34 99",
		"UPPER_ROW":      "12 13 14 23 24 34",
		"LOWER_ROW":      "12 13 23 14 24 34",
		"UPPER_DIAG_ROW": "0 12 13 14 0 23 24 0 34 0",
		"LOWER_DIAG_ROW": "0 12 0 13 23 0 14 24 34 0",
		"UPPER_COL":      "12 13 23 14 24 34",
		"LOWER_COL":      "12 13 14 23 24 34",
		"UPPER_DIAG_COL": "0 12 0 13 23 0 14 24 34 0",
		"LOWER_DIAG_COL": "0 12 13 14 0 23 24 0 34 0",
	} {
		text := explicit(4, layout, weights)
		for _, text := range []string{text, strings.TrimPrefix(text, "DIMENSION: 4\n")} {
			in, _ := read(t, text, format.Options{})
			same(t, layout, in.Weights, want)
		}
	}
}

func TestEveryDistanceType(t *testing.T) {
	const flat, solid = "1 0 0\n2 3.2 4.1\n", "1 0 0 0\n2 2 3.1 6.2\n"
	for metric, c := range map[string]struct {
		nodes string
		want  int64
	}{
		"EUC_2D": {flat, 5}, "CEIL_2D": {flat, 6}, "MAN_2D": {flat, 7}, "MAX_2D": {flat, 4}, "ATT": {flat, 2},
		"EUC_3D": {solid, 7}, "MAN_3D": {solid, 11}, "MAX_3D": {solid, 6},
		"XRAY1": {"1 355 0 0\n2 5 4 2\n", 1000}, "XRAY2": {"1 355 0 0\n2 5 4 2\n", 800},
		"GEO": {"1 0 0\n2 0 1.30\n", 167}, "GEOM": {"1 0 0\n2 0 1.5\n", 166986},
	} {
		in, _ := read(t, "EDGE_WEIGHT_TYPE: "+metric+"\nNODE_COORD_SECTION\n"+c.nodes, format.Options{})
		same(t, metric, in.Distance(0, 1), c.want)
	}
}

func TestTSPLIBAsFound(t *testing.T) {
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(triangle) }
	for _, c := range []struct{ name, text, warning string }{
		{"lower case", strings.ToLower(triangle), ""},
		{"spaces for underscores", with("_", " "), ""},
		{"no underscores", with("_", ""), ""},
		{"no colons", with(":", ""), ""},
		{"equals signs", with(":", " ="), ""},
		{"colon after the section", with("SECTION", "SECTION :"), ""},
		{"text after values", with("TSP", "TSP (mine)", ": 3", ": 3 cities"), ""},
		{"header last", "NODE_COORD_SECTION\n" + body + "EDGE_WEIGHT_TYPE: EUC_2D\nDIMENSION: 3", ""},
		{"keyword among the cities", with("2 30.5", "COMMENT: here\n2 30.5"), ""},
		{"no section keyword", with("NODE_COORD_SECTION\n", ""), ""},
		{"no header", "NODE_COORD_SECTION\n" + body, "EUC_2D was assumed"},
		{"stray first line", "From my lecture notes\n" + triangle, "line 1"},
		{"unknown keyword", with("TYPE: TSP", "BEST_KNOWN: 121"), "line 2"},
		{"text after EOF", triangle + "Best: 121\n", "after EOF"},
		{"remarks", with("2 30.5", "# the corner\n2 30.5", "40", "40 # the top"), ""},
		{"ids from 0", head + "0 0 0\n1 30.5 0\n2 30.5 40", ""},
		{"ids with zeros and fractions", head + "01 0 0\n2.0 30.5 0\n3.000e+00 3.05e1 +40", ""},
		{"ids with gaps", head + "10 0 0\n25 30.5 0\n7 30.5 40", "position in the file"},
		{"no ids", head + "0 0\n30.5 0\n30.5 40", ""},
		{"decimal commas", with(".", ","), ""},
		{"commas between", head + "1,0,0\n2,30.5,0\n3, 30.5, 40", ""},
		{"through a spreadsheet", with(" 0", ";0", " 30", ";30", " 40", ";40", "SECTION", "SECTION;;", "EOF", "EOF;;", ": 3\n", ": 3;;\n"), ""},
		{"a third coordinate", head + "1 0 0 1\n2 30.5 0 1\n3 30.5 40 1", "third coordinate"},
		{"gzip", gzipped(triangle), ""},
		{"two gzip members", gzipped(head) + gzipped(body), ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			in, reading := read(t, c.text, format.Options{})
			same(t, "coordinates", [][]float64{in.X, in.Y, in.Z}, [][]float64{{0, 30.5, 30.5}, {0, 0, 40}, nil})
			same(t, "length", in.TourLength(inOrder(in)), 121)
			checkWarning(t, reading, c.warning)
		})
	}
}

func TestTSPLIBExtras(t *testing.T) {
	in, _ := read(t, "COMMENT: one: two\nCOMMENT : three\n"+head+"30 0 0 New York\n10 3 0\n20 3 4 \"Oslo\"\n"+
		"DISPLAY_DATA_SECTION\n10 2 2\n20 3 3\n30 1 1\nFIXED_EDGES_SECTION\n20 30\n-1\n", format.Options{FileName: "other.tsp"})
	same(t, "spec", in.Spec, tsp.Spec{
		Name: "t", Comment: "one: two\nthree", Metric: tsp.Euc2D, X: []float64{0, 3, 3}, Y: []float64{0, 0, 4},
		Names: []string{"New York", "", "Oslo"}, DisplayX: []float64{1, 2, 3}, DisplayY: []float64{1, 2, 3}, Fixed: [][2]int{{2, 0}},
	})

	in, reading := read(t, explicit(2, "UPPER_ROW", "5")+"DISPLAY_DATA_SECTION\n1 0 0\n", format.Options{FileName: `C:\maps\two.cities.tsp.gz`})
	checkWarning(t, reading, "positions for drawing")
	same(t, "name", in.Name, "two.cities")

	in, reading = read(t, "TYPE: TSP\n"+explicit(2, "FULL_MATRIX", "0 1 2 0"), format.Options{})
	checkWarning(t, reading, "not symmetric")
	same(t, "there and back", []int64{in.Distance(0, 1), in.Distance(1, 0)}, []int64{1, 2})

	in, _ = read(t, triangle, format.Options{Metric: tsp.Man2D, Exact: true})
	same(t, "another metric", in.Text(in.TourLength(inOrder(in))), "141")

	in, _ = read(t, "COMMENT: Formica: distances are not rounded\n"+triangle, format.Options{Metric: tsp.Euc2D})
	same(t, "rounded again", in.Text(in.TourLength(inOrder(in))), "121")
}

func TestTruncatedOnRequest(t *testing.T) {
	for _, c := range []struct {
		name, text string
		length     int64
	}{
		{"between lines", head + "1 0 0\n2 30 0\n", 60},
		{"within a line", head + "1 0 0\n2 30 0\n3 3", 60},
		{"full matrix", explicit(3, "FULL_MATRIX", "0 1 2\n3 0 4\n5"), 4},
		{"lower triangle", explicit(4, "LOWER_DIAG_ROW", "0 1 0 2 3 0 9"), 6},
		{"counted list", "4\n0 0\n30 0\n", 60},
		{"counted list within a line", "3\n0 0\n30 0\n5", 60},
		{"table of distances", "A,B,C,D\n0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5", 7},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, _, err := format.Read([]byte(c.text), format.Options{})
			if refusal, ok := err.(*format.Error); !ok || refusal.Option != format.OptionAllowTruncated { //nolint:errorlint // Read promises this very type
				t.Errorf("without the option: %#v", err)
			}
			in, reading := read(t, c.text, format.Options{AllowTruncated: true})
			same(t, "length", in.Text(in.TourLength(inOrder(in))), fmt.Sprint(c.length))
			checkWarning(t, reading, "only the")
		})
	}
}

func TestTSPLIBRefusals(t *testing.T) {
	type e = format.Error
	with := func(from, to string) string { return strings.Replace(triangle, from, to, 1) }
	checkRefusals(t, []refusal{
		{name: "word for a number", text: with("2 30.5", "2 3O.5"), want: e{Line: 7, Cause: `"3O.5"`}},
		{name: "not finite", text: with("2 30.5", "2 NaN"), want: e{Line: 7, Cause: "not a finite number"}},
		{name: "overflow", text: with("2 30.5", "2 1e999"), want: e{Line: 7, Cause: "not a finite number"}},
		{name: "hexadecimal", text: with("2 30.5", "2 0x1p4"), want: e{Line: 7, Cause: "not a finite number"}},
		{name: "lost coordinate", text: with("2 30.5 0", "2 30.5"), want: e{Line: 7, Cause: "needs 2 coordinates"}},
		{name: "lost last coordinate", text: with(" 40", ""), want: e{Line: 8, Cause: "needs 2 coordinates"}},
		{name: "lost first coordinate", text: with("1 0 0", "1 0"), want: e{Line: 7, Cause: "more numbers"}},
		{name: "too few axes", text: with("EUC_2D", "EUC_3D"), want: e{Line: 6, Cause: "needs 3 coordinates"}},
		{name: "repeated id", text: with("3 30.5", "1 30.5"), want: e{Line: 8, Cause: "city 1 is listed twice"}},
		{name: "too many cities", text: with("EOF", "4 1 1"), want: e{Line: 3, Cause: "announces 3 cities but holds 4"}},
		{name: "no cities", text: head, want: e{Line: 3, Cause: "holds none"}},
		{name: "bad dimension", text: with(": 3", ": -3"), want: e{Line: 3, Cause: "whole number"}},
		{name: "two dimensions", text: with("NAME: t", "DIMENSION: 4"), want: e{Line: 3, Cause: "on line 1"}},
		{name: "two instances", text: head + body + head + body, want: e{Line: 13, Cause: "twice"}},
		{name: "unknown metric", text: with("EUC_2D", "SPECIAL"), want: e{Line: 4, Cause: "SPECIAL", Option: format.OptionMetric}},
		{name: "unknown type", text: with("TYPE: TSP", "TYPE: TSPTW"), want: e{Line: 2, Cause: "TSPTW"}},
		{name: "unknown section", text: with("EOF", "TIME_WINDOW_SECTION\n1 0 9"), want: e{Line: 9, Cause: "TIME_WINDOW_SECTION"}},
		{name: "demands", text: with("EOF", "DEMAND_SECTION\n1 0"), want: e{Line: 2, Cause: "CVRP"}},
		{name: "edge list", text: with("EOF", "EDGE_DATA_SECTION\n1 2"), want: e{Line: 9, Cause: "allowed edges"}},
		{name: "stranger in a fixed edge", text: with("EOF", "FIXED_EDGES_SECTION\n1 9\n-1"), want: e{Line: 10, Cause: `"9"`}},
		{name: "half a fixed edge", text: with("EOF", "FIXED_EDGES_SECTION\n1\n-1"), want: e{Line: 9, Cause: "one end"}},
		{name: "fixed loop", text: with("EOF", "FIXED_EDGES_SECTION\n1 1\n-1"), want: e{Cause: "to itself"}},
		{name: "unknown layout", text: explicit(2, "DIAGONAL", "1"), want: e{Line: 3, Cause: "UPPER_ROW"}},
		{name: "no layout", text: explicit(3, "", "1 2 3"), want: e{Cause: "do not tell the layout"}},
		{name: "extra weights", text: explicit(3, "UPPER_ROW", "1 2 3 4"), want: e{Line: 4, Cause: "need 3 distances, but the file holds 4"}},
		{name: "negative weight", text: explicit(3, "UPPER_ROW", "1\n-2 3"), want: e{Line: 6, Cause: "from city 1 to city 3"}},
		{name: "metric for a matrix", text: explicit(2, "UPPER_ROW", "1"), options: format.Options{Metric: tsp.Euc2D}, want: e{Cause: "no coordinates", Option: format.OptionMetric}},
		{name: "unknown format", text: triangle, options: format.Options{Format: "xml"}, want: e{Cause: "xml", Option: format.OptionFormat}},
	})
}
