package format

import (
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

// fill makes the whole matrix from exactly l.entries(n) numbers.
func (l layout) fill(n int, words iter.Seq2[int, string], mark notation) ([]float64, error) {
	weights := make([]float64, n*n)
	row, column, end := -1, 0, 0
	for line, word := range words {
		for column >= end {
			row++
			column, end = l.columns(row, n)
		}
		w, ok := mark.weight(word)
		switch {
		case !ok && (row != column || !isBlankEntry(word)):
			return nil, notANumber(line, "the distance", word)
		case row == column:
			w = 0 // files hold all kinds of filler there
		case w < 0:
			return nil, failf(line, "the distance %s from city %d to city %d is negative: write inf for a forbidden edge", quote(word), row+1, column+1)
		}
		if weights[row*n+column] = w; !l.full() {
			weights[column*n+row] = w
		}
		column++
	}
	return weights, nil
}

// isBlankEntry reports whether a matrix's cell is one of the ways to write nothing.
func isBlankEntry(cell string) bool {
	return len(cell) <= 4 && slices.Contains([]string{"", "-", "--", "–", "—", "x", "*", "na", "n/a", "nan", "null", "none"}, strings.ToLower(cell))
}

func (r *reader) readExplicit(d *document, n int) (numbering, error) {
	s, dimensionLine := d.sections[sectionWeights], d.fields[keyDimension].line
	if n > tsp.MaxMatrixCities {
		return numbering{}, tooLargeMatrix(dimensionLine, n)
	}
	if !d.has(sectionWeights) {
		return numbering{}, failf(0, "the distance type is EXPLICIT, but there is no %s", sectionWeights)
	}
	found := 0
	for range s.words() {
		found++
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
	switch wanted := l.entries(n); {
	case n > tsp.MaxMatrixCities:
		return numbering{}, tooLargeMatrix(s.line, n)
	case found < wanted:
		return numbering{}, failf(s.line, "%d cities as %s need %d distances, but the file holds only %d: it may be cut short", n, l.name, wanted, found)
	case found > wanted:
		return numbering{}, failf(s.line, "%d cities as %s need %d distances, but the file holds %d", n, l.name, wanted, found)
	}
	mark, err := r.findNotation(s.words(), false)
	if err == nil {
		r.spec.Weights, err = l.fill(n, s.words(), mark)
	}
	if err == nil && d.problemType() == "TSP" && !symmetric(r.spec.Weights, n) {
		r.warn("", "the TYPE is TSP, but the matrix is not symmetric, so it was read as ATSP")
	}
	return numbering{cities: n, first: 1}, err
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
