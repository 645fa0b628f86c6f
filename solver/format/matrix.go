package format

import (
	"iter"
	"math"
	"slices"
	"strings"

	"formica/internal/inert"
	"formica/solver/tsp"
)

// A matrix is the place of the distances within a table.
type matrix struct {
	*table
	title  []row
	header []string // the columns' labels, if they have any
	body   []row    // the sample from the first city's row on
	left   int      // the columns before the first distance
	cities int
	sure   bool // it could not be a few points instead
}

// findMatrix tries each corner that the distances could start from. Unless the
// user insists, only a diagonal of filler or matching labels prove a matrix.
func findMatrix(t *table, insist bool) (*matrix, bool) {
	const mostAbove, mostLeft = 12, 3
	rows := slices.DeleteFunc(slices.Clone(t.sample), func(r row) bool { return r.remark })
	if !insist && slices.ContainsFunc(t.sample, func(r row) bool { return namesAxes(r) && r.cells[0] != "" && len(r.cells) < 8 }) {
		return nil, false
	}
	var square *matrix
	for top := range min(len(rows), mostAbove) {
		for left := range mostLeft + 1 {
			m := &matrix{table: t, title: rows[:top], body: rows[top:], left: left}
			if !m.measure() {
				continue
			}
			labelled := m.labelsMatch()
			if !labelled && !m.hasFillerDiagonal() {
				if square == nil && insist && m.countRows() == m.cities {
					square = m
				}
				continue
			}
			if m.sure = insist || labelled || m.cities > 3; m.sure && m.cities > 3 || m.countRows() == m.cities || labelled {
				return m, true
			}
		}
		if rows[top].count(isValue) >= 2 && top > 0 && rows[top-1].count(isValue) >= 2 {
			break // only one row of numbers can be a header
		}
	}
	return square, square != nil
}

func (m *matrix) entries(r row) []string { return r.cells[min(m.left, len(r.cells)):] }

func isEntry(cell string) bool { return isNumber(cell) || isInfinity(cell) || isBlankEntry(cell) }

// measure finds the header and the number of cities, and reports whether distances could start here.
func (m *matrix) measure() bool {
	for i, r := range m.body[:min(len(m.body), 3)] {
		entries := row{cells: m.entries(r)}
		if n := len(entries.cells); entries.count(isEntry) < n-n/3 && (i == 0 || n > 1) || i == 0 && n > 0 && !isEntry(entries.cells[0]) {
			return false
		}
	}
	if len(m.body) < 2 || m.left > 0 && m.body[1].cell(m.left-1) == "" && m.body[1].cell(m.left) == "" && m.body[0].cell(m.left) == "" {
		return false
	}
	for _, r := range m.body {
		m.cities = max(m.cities, len(m.entries(r)))
	}
	if m.isTriangle() {
		m.cities = m.countRows()
	}
	if len(m.title) > 0 {
		m.findHeader()
	}
	return m.cities >= 2 && !m.startsWithLabels()
}

// isTriangle reports whether each row is one longer than the last.
func (m *matrix) isTriangle() bool {
	first := len(m.entries(m.body[0]))
	for i, r := range m.body {
		if len(m.entries(r)) != first+i && (i < 3 || len(r.cells) > 1) {
			return false
		}
	}
	return first <= 1 && len(m.body) > 2
}

func (m *matrix) findHeader() {
	cells := m.title[len(m.title)-1].cells
	// The corner may be missing, and the last column may be all blank diagonal.
	switch extra := len(cells) - m.cities; {
	case len(cells) < 2 || extra < 0:
		return
	case extra > m.left && m.left+m.cities < len(cells):
		if m.countRows() != len(cells)-m.left {
			return
		}
		m.cities = len(cells) - m.left
	}
	m.header, m.title = cells[len(cells)-m.cities:], m.title[:len(m.title)-1]
}

// startsWithLabels recognises a first row and column of numbers that are not distances, by their odd corner.
func (m *matrix) startsWithLabels() bool {
	first, second := m.entries(m.body[0]), row{cells: m.entries(m.body[1])}
	return m.header == nil && len(first) > 2 && first[0] == "" && first[1] == second.cell(0) && (second.cell(1) != "" || column(first[1:]).counts())
}

func (m *matrix) label(r row) string {
	if m.left == 0 {
		return ""
	}
	return r.cell(m.left - 1)
}

func (m *matrix) labelsMatch() bool {
	for _, r := range m.body[:min(len(m.body), m.cities)] {
		if m.label(r) == "" || !slices.Contains(m.header, m.label(r)) {
			return false
		}
	}
	return true
}

// hasFillerDiagonal reports whether the diagonal is blank, zero, infinite, or one number that no distance would be.
func (m *matrix) hasFillerDiagonal() bool {
	filler := ""
	for i, r := range m.body[:min(len(m.body), m.cities)] {
		cell := r.cell(m.left + i)
		switch {
		case isBlankEntry(cell) && cell != "" || isInfinity(cell) || cell != "" && isNumber(cell) && strings.Trim(cell, "0.,eE+-") == "":
		case cell == "" && len(r.cells) > 0:
		case filler == "" && (cell == "-1" || len(cell) >= 3 && isNumber(cell) && m.cities > 2 && m.body[(i+1)%len(m.body)].cell(m.left+(i+1)%len(m.body)) == cell):
			filler = cell
		case cell != filler:
			return false
		}
	}
	return true
}

// cityRows yields the rows of distances, without footers.
func (m *matrix) cityRows() iter.Seq[row] {
	return func(yield func(row) bool) {
		for r := range m.rows(m.body[0].line) {
			r = m.joinWords(r)
			isCity := slices.ContainsFunc(m.entries(r), isValue) || r.line == m.body[0].line || m.label(r) != "" && slices.Contains(m.header, m.label(r))
			if !r.remark && isCity && !isTotal(r) && !yield(r) {
				return
			}
		}
	}
}

func (m *matrix) countRows() (n int) {
	for range m.cityRows() {
		if n++; n > maxColumns {
			break
		}
	}
	return n
}

func (m *matrix) numbers(yield func(int, string) bool) {
	for r := range m.cityRows() {
		for _, cell := range m.entries(r) {
			if !yield(r.line, cell) {
				return
			}
		}
	}
}

func (r *reader) readMatrix(m *matrix) error {
	if m.cities > tsp.MaxMatrixCities {
		return tooLargeMatrix(m.body[0].line, m.cities)
	}
	n, last := 0, row{}
	for last = range m.cityRows() {
		if n++; n > m.cities {
			return failf(last.line, "the matrix has %d columns of distances but more rows", m.cities).settledBy(OptionFormat)
		}
	}
	announced := r.passOver(m.title)
	if n < m.cities {
		if len(m.entries(last)) < min(len(m.entries(m.body[0])), m.cities-1) {
			n-- // the cut fell within a row
		}
		if !r.options.AllowTruncated || n < 1 {
			return failf(last.line, "the matrix has %d columns but only %d whole rows: it may be cut short", m.cities, n).settledBy(OptionAllowTruncated)
		}
		r.warn("", "the matrix has %d columns, and only the %d cities with whole rows were read", m.cities, n)
	} else if err := r.checkLeadingCount(announced, n); err != nil {
		return err
	}
	if !m.sure {
		r.warn(OptionFormat, "the table was read as a matrix of distances, but it could be %d points", n)
	}
	mark, err := r.findNotation(m.numbers, m.separator == ';')
	if err != nil {
		return err
	}
	r.spec.Metric = tsp.Explicit
	return r.fillMatrix(m, n, mark)
}

func (r *reader) fillMatrix(m *matrix, n int, mark notation) error {
	var labels []string
	var lines []int
	for row := range m.cityRows() {
		labels, lines = append(labels, m.label(row)), append(lines, row.line)
	}
	columns := m.columnsOf(labels[:n])
	weights, from := make([]float64, n*n), 0
	for row := range m.cityRows() {
		if len(m.entries(row)) > m.cities {
			return failf(row.line, "the row has %d distances, but the matrix has %d cities", len(m.entries(row)), m.cities)
		}
		for to := 0; to < n && from < n; to++ {
			var err error
			if cell := row.cell(m.left + columns[to]); to != from && isBlankEntry(cell) {
				weights[from*n+to] = math.NaN()
			} else if to != from {
				if weights[from*n+to], err = mark.distance(row.line, cell, from, to); err != nil {
					return err
				}
			}
		}
		from++
	}
	r.mirrorTriangle(weights, n)
	if at := slices.IndexFunc(weights, math.IsNaN); at >= 0 {
		return failf(lines[at/n], "the distance from city %d to city %d is missing: write inf if that edge is forbidden", at/n+1, at%n+1)
	}
	r.spec.Weights, r.spec.Names = weights, m.names(labels[:n])
	return nil
}

// columnsOf returns the column of each row's city: by label if each has its own, or else by position.
func (m *matrix) columnsOf(labels []string) []int {
	columns, taken, byLabel := make([]int, len(labels)), map[int]bool{}, true
	for i, name := range labels {
		columns[i] = slices.Index(m.header, name)
		if byLabel = columns[i] >= 0 && !taken[columns[i]]; !byLabel {
			break
		}
		taken[columns[i]] = true
	}
	for i := 0; !byLabel && i < len(columns); i++ {
		columns[i] = i
	}
	return columns
}

func (m *matrix) names(labels []string) []string {
	if !slices.ContainsFunc(labels, notEmpty) || m.header != nil && column(labels).counts() {
		if m.header == nil {
			return nil
		}
		labels = slices.Clone(m.header[:len(labels)])
	}
	if n, _ := numberBy(column(labels).ids()); n.cities == len(labels) && n.positional() {
		return nil
	}
	for i, name := range labels {
		labels[i] = label(inert.FromCell(name))
	}
	return labels
}

// mirrorTriangle completes a matrix of which one half is blank, or all zeros.
func (r *reader) mirrorTriangle(weights []float64, n int) {
	for _, step := range [][2]int{{n, 1}, {1, n}} {
		blank, zero, otherZero := true, n > 2, true
		for i := 0; i < n && (blank || zero); i++ {
			for j := range i {
				w := weights[i*step[0]+j*step[1]]
				blank, zero, otherZero = blank && math.IsNaN(w), zero && w == 0, otherZero && weights[j*step[0]+i*step[1]] == 0
			}
		}
		if zero = zero && !otherZero; zero {
			r.warn("", "one half of the matrix is all zeros, so it was taken to mirror the other")
		}
		for i := 0; i < n && (blank || zero); i++ {
			for j := range i {
				weights[i*step[0]+j*step[1]] = weights[j*step[0]+i*step[1]]
			}
		}
	}
}
