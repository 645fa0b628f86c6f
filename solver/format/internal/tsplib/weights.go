package tsplib

import (
	"math"
	"strings"

	"formica/internal/square"
	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/numbering"
	"formica/solver/format/internal/reading"
	"formica/solver/tsp"
)

// A layout says which of a matrix's entries a file lists, row by row.
type layout struct {
	name                   string
	lower, diagonal, upper bool
}

// A triangle read by columns lists its entries as the opposite one does by rows.
var layouts = []layout{
	{"FULL_MATRIX", true, true, true},
	{"UPPER_ROW", false, false, true}, {"LOWER_COL", false, false, true},
	{"LOWER_ROW", true, false, false}, {"UPPER_COL", true, false, false},
	{"UPPER_DIAG_ROW", false, true, true}, {"LOWER_DIAG_COL", false, true, true},
	{"LOWER_DIAG_ROW", true, true, false}, {"UPPER_DIAG_COL", true, true, false},
}

func (l layout) full() bool { return l.lower && l.upper }

// entries returns how many numbers n cities take.
func (l layout) entries(n int) int {
	switch {
	case l.full():
		return n * n
	case l.diagonal:
		return n * (n + 1) / 2
	}
	return n * (n - 1) / 2
}

// columns returns the range of a row that is listed.
func (l layout) columns(row, n int) (from, to int) {
	from, to = row+1, row
	if l.diagonal {
		from, to = row, row+1
	}
	if l.lower {
		from = 0
	}
	if l.upper {
		to = n
	}
	return from, to
}

// wholeRows returns how many of n rows the first entries fill.
func (l layout) wholeRows(n, entries int) int {
	for row := range n {
		from, to := l.columns(row, n)
		if entries -= to - from; entries < 0 {
			return row
		}
	}
	return n
}

// fill makes the matrix of the first kept cities out of n, from at most l.entries(n) numbers.
func (l layout) fill(n, kept int, s section, mark cell.Notation) ([]float64, error) {
	weights := make([]float64, kept*kept)
	row, column, end := -1, 0, 0
	findRoom := func() {
		for column >= end {
			row++
			column, end = l.columns(row, n)
		}
	}
	var run cell.Run
	for number, line := range s.lines() {
		if run.Read(line, ' ', mark) {
			for values := run.Values; len(values) > 0; {
				findRoom()
				taken := min(len(values), end-column)
				if row < kept && column < kept {
					copy(weights[row*kept+column:(row+1)*kept], values[:taken])
				}
				values, column = values[taken:], column+taken
			}
			continue
		}
		for word := range wordsOn(line) {
			if findRoom(); row < kept && column < kept && row != column {
				var err error
				if weights[row*kept+column], err = mark.Distance(number, word, row, column); err != nil {
					return nil, err
				}
			}
			column++
		}
	}
	for city := range kept {
		weights[city*kept+city] = 0 // files hold all kinds of filler on the diagonal
	}
	if !l.full() {
		square.Mirror(weights, kept, l.upper)
	}
	return weights, nil
}

// count returns how many numbers a section holds, and whether their decimal mark could be other than a point.
// It stops at the line that has more than most.
func (s section) count(most int) (found int, marks bool) {
	var run cell.Run
	for _, line := range s.lines() {
		if run.Read(line, ' ', cell.DecimalPoint) {
			found += len(run.Values)
		} else {
			for word := range wordsOn(line) {
				found, marks = found+1, marks || strings.ContainsAny(word, ".,")
			}
		}
		if found > most {
			break
		}
	}
	return found, marks
}

func (r *reader) readExplicit(d *document) (numbering.Numbering, error) {
	s, n := d.sections[sectionWeights], d.announced
	if n > tsp.MaxMatrixCities {
		return numbering.Numbering{}, reading.TooLargeMatrix(d.fields[keyDimension].Line)
	}
	if !d.has(sectionWeights) {
		return numbering.Numbering{}, reading.Failf(0, "the distance type is EXPLICIT, but there is no %s", sectionWeights)
	}
	const most = tsp.MaxMatrixCities * tsp.MaxMatrixCities
	found, marks := s.count(most)
	if found > most {
		return numbering.Numbering{}, reading.TooLargeMatrix(s.Line)
	}
	l, err := r.chooseLayout(d.fields[keyWeightFormat], n, found)
	if err != nil {
		return numbering.Numbering{}, err
	}
	if n == 0 {
		for n = 1; l.entries(n) < found; {
			n++
		}
	}
	kept, err := r.checkEntries(s.Line, l, n, found)
	if err != nil {
		return numbering.Numbering{}, err
	}
	var searched section // empty if no number could tell against a point
	if marks {
		searched = s
	}
	mark, err := cell.FindNotation(r.Draft, searched.words(), cell.ByProgram)
	if err == nil {
		r.Spec.Weights, err = l.fill(n, kept, s, mark)
	}
	if err == nil && d.problemType() == "TSP" && l.full() && !square.Symmetric(r.Spec.Weights, kept) {
		r.Warn("", "the TYPE is TSP, but the matrix is not symmetric, so it was read as ATSP")
	}
	return numbering.Numbering{Cities: kept, First: 1}, err
}

// checkEntries returns how many of the n cities are to be read.
func (r *reader) checkEntries(line int, l layout, n, found int) (int, error) {
	if n > tsp.MaxMatrixCities {
		return 0, reading.TooLargeMatrix(line)
	}
	wanted, kept := l.entries(n), l.wholeRows(n, found)
	mismatch := reading.Failf(line, "%d cities as %s need %d distances, but the file holds %d", n, l.name, wanted, found)
	switch {
	case found == wanted:
		return n, nil
	case found > wanted || kept < 2:
		return 0, mismatch
	case !r.Options.AllowTruncated:
		mismatch.Cause += ": it may be cut short"
		return 0, mismatch.SettledBy(reading.OptionAllowTruncated)
	}
	return kept, r.CheckCount(line, n, kept)
}

func (r *reader) chooseLayout(f reading.Field, n, found int) (layout, error) {
	var names []string
	for _, l := range layouts {
		if _, ok := cutWord(f.Value, l.name); ok {
			return l, nil
		}
		names = append(names, l.name)
	}
	if f.Value != "" {
		return layout{}, reading.Failf(f.Line, "unknown %s %s: the layouts are %s", keyWeightFormat, reading.Quote(f.Value), strings.Join(names, ", "))
	}
	if n == 0 {
		n = int(math.Sqrt(float64(found)))
	}
	if n*n != found {
		return layout{}, reading.Failf(0, "%s is missing, and %d distances do not tell the layout: add one of %s", keyWeightFormat, found, strings.Join(names, ", "))
	}
	r.Warn("", "the file names no %s, so FULL_MATRIX was assumed", keyWeightFormat)
	return layouts[0], nil
}
