package matrix

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strings"
	"unicode"

	"formica/internal/square"
	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/reading"
	"formica/solver/format/internal/table"
	"formica/solver/tsp"
)

// A triangle is a table whose rows of distances grow or shrink by one, and that findMatrix would
// misplace: it has no diagonal, so one city has no row, or its rows are all pushed to the left.
type triangle struct {
	*table.Table
	title, footers  []table.Row
	first           int // the At of the first row of distances
	rows            int
	upper, diagonal bool
	numbered        bool // each row begins with its city's number
	names           []string
	spelling
}

// tailOf returns the distances in a row's tail, and may write over it.
func tailOf(row table.Row) []float64 {
	if square.AtLeast(row.Tail.Values, 0) == len(row.Tail.Values) {
		return row.Tail.Values
	}
	return slices.DeleteFunc(row.Tail.Values, math.IsNaN)
}

// parts returns a row's label and its distances before the tail.
func (t *triangle) parts(row table.Row) (label string, entries []string) {
	for at, text := range row.Cells {
		if table.IsCost(text) && (!t.numbered || label != "") || cell.IsError(text) {
			entries = append(entries, text)
		} else if !cell.IsBlank(text) && label == "" || at == 0 && len(text) == 1 && unicode.IsLetter(rune(text[0])) {
			label = text
		}
	}
	return label, entries
}

func findTriangle(t *table.Table) (*triangle, bool) {
	const mostAbove = 12
	if slices.ContainsFunc(t.Sample, table.NamesAxes) {
		return nil, false
	}
	rows := slices.DeleteFunc(slices.Clone(t.Sample), func(r table.Row) bool { return r.Remark || isRule(r) })
	for top := range min(len(rows)-1, mostAbove) {
		for _, numbered := range []bool{false, true} {
			half := &triangle{Table: t, title: rows[:top], first: rows[top].At, numbered: numbered}
			if half.measure(rows[top], rows[top+1]) {
				return half, true
			}
		}
		if top > 0 && rows[top].Count(table.IsCost) >= 2 && rows[top-1].Count(table.IsCost) >= 2 {
			break // only one row of numbers can be a header
		}
	}
	return nil, false
}

// measure reports whether a triangle starts with two rows, and finds its size and its names.
func (t *triangle) measure(first, second table.Row) bool {
	_, a := t.parts(first)
	_, b := t.parts(second)
	if t.upper = len(b) == len(a)-1; len(b) == 0 || !t.upper && (len(a) != 1 || len(b) != 2) {
		return false
	}
	var labels, ends table.Column // ends would be the diagonal
	for row := range t.Skim(t.first, likelyMark(t.Table)) {
		label, entries := t.parts(row)
		if row.Remark || len(entries) == 0 || table.IsTotal(row) {
			if t.footers = append(t.footers, row.Clone()); len(t.footers) > table.MaxColumns {
				return false
			}
			continue
		}
		wanted, end, tail := len(labels)+1, entries[len(entries)-1], tailOf(row)
		if t.upper {
			wanted, end = len(a)-len(labels), entries[0]
		} else if len(tail) > 0 {
			end = row.Last
		}
		if len(entries)+len(tail) != wanted {
			return false
		}
		t.note(entries, row.Tail, t.Habit())
		labels, ends = append(labels, label), append(ends, end)
	}
	t.rows = len(labels)
	t.diagonal = ends.Share(func(text string) bool { return isZero(text) || cell.IsInfinity(text) }) == 1 ||
		t.rows > 2 && len(slices.Compact(slices.Clone(ends))) == 1 && (len(ends[0]) >= 3 || ends[0] == "-1")
	switch {
	case t.upper && t.rows != len(a), t.diagonal && !t.upper, t.numbered && !labels.Counts():
		return false
	case t.rows < 3 && (t.diagonal || t.numbered || len(t.title) == 0 || labels[0] == ""): // it could be a count and a point
		return false
	}
	return t.findNames(labels)
}

// findNames adds the city that has no row to the rows' labels, from the header if no row names it.
func (t *triangle) findNames(labels []string) bool {
	lone, above := t.takeLoneLabel(), t.title
	var header []string
	if last := len(t.title) - 1; last >= 0 && t.title[last].Count(cell.NotEmpty) >= t.rows {
		header, t.title = slices.DeleteFunc(slices.Clone(t.title[last].Cells), func(text string) bool { return text == "" }), t.title[:last]
	}
	if slices.ContainsFunc(t.title, func(r table.Row) bool { return r.Count(table.IsCost) > 1 }) {
		return false
	}
	labelled := slices.ContainsFunc(labels, cell.NotEmpty)
	if c := table.Column(header); c.Numeric() && !c.Counts() && !slices.Contains(header, labels[1]) {
		return false // a row of distances
	}
	if header == nil && t.rows < 3 {
		return false
	} else if header != nil {
		name, agrees := t.nameInHeader(header, labels)
		if !agrees && labelled && (t.rows < 3 || table.Column(header).Numeric()) {
			return false // a few points, of which the last is faulty
		}
		if lone = cmp.Or(lone, name); !agrees && (labelled || len(header) < t.cities()) {
			t.title = above // so that it is warned of
		}
	}
	switch {
	case !labelled && len(header) >= t.cities():
		t.names = header[len(header)-t.cities():]
	case !labelled:
	case t.diagonal:
		t.names = labels
	case t.upper:
		t.names = slices.Concat(labels, []string{lone})
	default:
		t.names = append([]string{lone}, labels...)
	}
	return true
}

// nameInHeader returns what the header has besides the rows' labels, and whether it has those in their order.
// It compares words, because blanks may have parted a name.
func (t *triangle) nameInHeader(header, labels []string) (name string, agrees bool) {
	words := strings.Join(header, " ")
	if t.upper {
		_, name, agrees = strings.Cut(" "+words, " "+strings.Join(labels[1:], " ")+" ")
		return name, agrees
	}
	if name, _, agrees = strings.Cut(words, " "+strings.Join(labels[:t.rows-1], " ")); !agrees {
		return "", false
	}
	if t.Separator != ' ' && len(header) > 1 && strings.HasPrefix(name, header[0]+" "+header[1]) { // a corner
		name = name[len(header[0])+1:]
	}
	return name, true
}

// takeLoneLabel removes the row that only names the city without distances, if there is one.
func (t *triangle) takeLoneLabel() (label string) {
	rows, at := &t.title, len(t.title)-1
	if t.upper {
		rows, at = &t.footers, 0
	}
	if at < 0 || at >= len(*rows) || t.diagonal {
		return ""
	}
	row := (*rows)[at]
	if words := len(row.Cells) - row.Count(cell.IsBlank); row.Remark || words > 1 || !t.numbered && row.Count(table.IsCost) > 0 {
		return ""
	}
	if label, _ = t.parts(row); label != "" && !t.isLabelled() {
		return "" // a title
	}
	*rows = slices.Delete(slices.Clone(*rows), at, at+1)
	return label
}

func (t *triangle) isLabelled() bool {
	label, _ := t.parts(t.Sample[slices.IndexFunc(t.Sample, func(r table.Row) bool { return r.At == t.first })])
	return label != ""
}

func (t *triangle) cities() int {
	if t.diagonal {
		return t.rows
	}
	return t.rows + 1
}

// entries yields those of the rows that hold distances, each with its distances before the tail.
func (t *triangle) entries(rows iter.Seq[table.Row]) iter.Seq2[table.Row, []string] {
	return func(yield func(table.Row, []string) bool) {
		for row := range rows {
			if _, entries := t.parts(row); !row.Remark && len(entries) > 0 && !table.IsTotal(row) && !yield(row, entries) {
				return
			}
		}
	}
}

func (t *triangle) read(r *reading.Draft) error {
	n := t.cities()
	if n > tsp.MaxMatrixCities {
		return reading.TooLargeMatrix(0)
	}
	if err := table.CheckLeadingCount(r, table.PassOver(r, slices.Concat(t.title, t.footers)), n); err != nil {
		return err
	}
	scale, err := t.scale(r, func(yield func(int, string) bool) {
		for row, entries := range t.entries(t.Rows(t.first)) {
			if slices.ContainsFunc(entries, func(text string) bool { return !yield(row.Line, text) }) {
				return
			}
		}
	}, t.Habit())
	if err != nil {
		return err
	}
	weights := make([]float64, n*n)
	r.Lines = make([]int32, n)
	for row, entries := range t.entries(t.Skim(t.first, scale.Mark)) {
		tail := tailOf(row)
		from, start := len(entries)+len(tail), 0
		if t.upper {
			from, start = t.rows-from, n-from
		}
		r.Lines[from] = int32(row.Line)
		for i, text := range entries {
			if to := start + i; to != from {
				if weights[from*n+to], err = entry(r, scale, row.Line, text, from, to); err != nil {
					return err
				}
			}
		}
		copy(weights[from*n+start+len(entries):], tail)
	}
	square.Mirror(weights, n, t.upper)
	if r.Spec.Weights = weights; t.names != nil {
		r.Spec.Names = asNames(t.names)
	}
	return settleMissing(r, t.BlankForbids)
}
