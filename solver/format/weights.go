package format

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"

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
func (l layout) fill(n, kept int, words iter.Seq2[int, string], mark notation) ([]float64, error) {
	weights := make([]float64, kept*kept)
	row, column, end := -1, 0, 0
	for line, word := range words {
		for column >= end {
			row++
			column, end = l.columns(row, n)
		}
		if row < kept && column < kept && row != column { // files hold all kinds of filler on the diagonal
			w, err := mark.distance(line, word, row, column)
			if err != nil {
				return nil, err
			}
			if weights[row*kept+column] = w; !l.full() {
				weights[column*kept+row] = w
			}
		}
		column++
	}
	return weights, nil
}

// distance reads a matrix's entry, which may be infinite.
func (mark notation) distance(line int, text string, from, to int) (float64, error) {
	w, ok := mark.parse(text)
	switch {
	case ok && w >= 0:
		return w, nil
	case isInfinity(text):
		return math.Inf(1), nil
	}
	what := fmt.Sprintf("the distance from city %d to city %d", from+1, to+1)
	if ok || isBlankEntry(text) {
		return 0, failf(line, "%s is %s: it must be a number from 0, or inf for a forbidden edge", what, quote(text))
	}
	return 0, notANumber(line, what, text)
}

// isBlankEntry reports whether a matrix's cell is one of the ways to write nothing.
func isBlankEntry(cell string) bool {
	return len(cell) <= 4 && slices.Contains([]string{"", "-", "--", "–", "—", "x", "*", "na", "n/a", "nan", "null", "none"}, strings.ToLower(cell))
}

func (r *reader) readExplicit(d *document) (numbering, error) {
	s, n := d.sections[sectionWeights], d.announced
	if n > tsp.MaxMatrixCities {
		return numbering{}, tooLargeMatrix(d.fields[keyDimension].line)
	}
	if !d.has(sectionWeights) {
		return numbering{}, failf(0, "the distance type is EXPLICIT, but there is no %s", sectionWeights)
	}
	found := 0
	for range s.words() {
		if found++; found > tsp.MaxMatrixCities*tsp.MaxMatrixCities {
			return numbering{}, tooLargeMatrix(s.line)
		}
	}
	l, err := r.chooseLayout(d.fields[keyWeightFormat], n, found)
	if err != nil {
		return numbering{}, err
	}
	if n == 0 {
		for n = 1; l.entries(n) < found; {
			n++
		}
	}
	kept, err := r.checkEntries(s.line, l, n, found)
	if err != nil {
		return numbering{}, err
	}
	mark, err := r.findNotation(s.words(), byProgram)
	if err == nil {
		r.spec.Weights, err = l.fill(n, kept, s.words(), mark)
	}
	if err == nil && d.problemType() == "TSP" && !symmetric(r.spec.Weights, kept) {
		r.warn("", "the TYPE is TSP, but the matrix is not symmetric, so it was read as ATSP")
	}
	return numbering{cities: kept, first: 1}, err
}

// checkEntries returns how many of the n cities are to be read.
func (r *reader) checkEntries(line int, l layout, n, found int) (int, error) {
	if n > tsp.MaxMatrixCities {
		return 0, tooLargeMatrix(line)
	}
	wanted, kept := l.entries(n), l.wholeRows(n, found)
	mismatch := failf(line, "%d cities as %s need %d distances, but the file holds %d", n, l.name, wanted, found)
	switch {
	case found == wanted:
		return n, nil
	case found > wanted || kept < 2:
		return 0, mismatch
	case !r.options.AllowTruncated:
		mismatch.Cause += ": it may be cut short"
		return 0, mismatch.settledBy(OptionAllowTruncated)
	}
	return kept, r.checkCount(line, n, kept)
}

func (r *reader) chooseLayout(f field, n, found int) (layout, error) {
	var names []string
	for _, l := range layouts {
		if _, ok := cutWord(f.value, l.name); ok {
			return l, nil
		}
		names = append(names, l.name)
	}
	if f.value != "" {
		return layout{}, failf(f.line, "unknown %s %s: the layouts are %s", keyWeightFormat, quote(f.value), strings.Join(names, ", "))
	}
	if n == 0 {
		n = int(math.Sqrt(float64(found)))
	}
	if n*n != found {
		return layout{}, failf(0, "%s is missing, and %d distances do not tell the layout: add one of %s", keyWeightFormat, found, strings.Join(names, ", "))
	}
	r.warn("", "the file names no %s, so FULL_MATRIX was assumed", keyWeightFormat)
	return layouts[0], nil
}

func symmetric(weights []float64, n int) bool {
	for i := range n {
		for j := range i {
			if weights[i*n+j] != weights[j*n+i] {
				return false
			}
		}
	}
	return true
}
