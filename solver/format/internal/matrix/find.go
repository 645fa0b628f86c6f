package matrix

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/table"
)

// A matrix is the place of the distances within a table.
type matrix struct {
	*table.Table
	title  []table.Row
	header []string    // the columns' labels, if they have any
	body   []table.Row // the sample from the first city's row on
	moved  []int       // the columns of text that arrange moves to the front
	left   int         // the columns before the first distance, once arranged
	labels int         // which of those names the rows, or −1
	cities int
	sure   bool    // it could not be a few points instead
	found  *survey // once it is made
}

// findMatrix tries each corner that the distances could start from. If the
// user insists on a matrix, any square of numbers will do for want of a better.
func findMatrix(t *table.Table, insist bool) (*matrix, bool) {
	const mostAbove, mostLeft = 12, 3
	rows := slices.DeleteFunc(slices.Clone(t.Sample), func(r table.Row) bool { return r.Remark || isRule(r) })
	headedAsPoints := slices.ContainsFunc(t.Sample, table.NamesAxes)
	moved, arranged := lateText(rows), slices.Clone(rows)
	for i := range arranged {
		arranged[i] = arrange(rows[i], moved)
	}
	var short, square *matrix
	for top := range min(len(rows), mostAbove) {
		for left := range mostLeft + 1 {
			m := &matrix{Table: t, title: rows[:top], body: arranged[top:], moved: moved, left: len(moved) + left, labels: -1, sure: true}
			switch {
			case top > 0 && t.Headless, !m.measure():
			case m.labelsMatch() && !cell.IsNumber(m.label(m.body[0])):
				if m.hasRow(m.header[0]) || m.countRows() >= m.cities {
					return m, true
				}
				short = cmp.Or(short, m) // unless its first column turns out to be no city
			case short != nil:
			case (insist || !headedAsPoints) && m.hasFillerDiagonal() && m.isLikely():
				m.sure = insist || m.cities > fewCities || m.labelsMatch()
				return m, true
			case insist && square == nil && m.countRows() == m.cities:
				square = m
			}
		}
		if top > 0 && rows[top].Count(table.IsCost) >= 2 && rows[top-1].Count(table.IsCost) >= 2 {
			break // only one row of numbers can be a header
		}
	}
	m := cmp.Or(short, square)
	return m, m != nil
}

// fewCities is the most whose matrix is no wider than a table of points.
const fewCities = 3

// isLikely weighs what speaks against a matrix. A large one may be damaged, which
// reading it will report. A small one must leave no number unexplained.
func (m *matrix) isLikely() bool {
	rows := m.countRows()
	if m.cities > fewCities {
		return rows <= m.cities+2
	}
	for _, r := range m.title {
		if r.Count(table.IsCost) > 0 && (len(r.Cells) > 1 || r.Cells[0] != strconv.Itoa(m.cities)) {
			return false
		}
	}
	if !m.labelsMatch() && (slices.ContainsFunc(m.header, cell.IsNumber) || slices.ContainsFunc(m.body[0].Cells[:min(m.left, len(m.body[0].Cells))], cell.IsNumber)) {
		return false
	}
	return rows == m.cities && !isZero(m.body[0].Cell(m.left+1)) && !isZero(m.body[1].Cell(m.left))
}

func (m *matrix) entries(r table.Row) []string { return r.Cells[min(m.left, len(r.Cells)):] }

func isEntry(text string) bool {
	return cell.IsNumber(text) || cell.IsQuantity(text) || cell.IsInfinity(text) || cell.IsBlank(text)
}

// measure finds the header and the number of cities, and reports whether distances could start here.
func (m *matrix) measure() bool {
	if len(m.body) < 2 {
		return false
	}
	// A few faulty cells are for reading to report.
	for _, r := range m.body[:min(len(m.body), 3)] {
		entries := table.Row{Cells: m.entries(r)}
		faulty := len(entries.Cells) - entries.Count(isEntry)
		if faulty > len(entries.Cells)/3 {
			return false
		}
	}
	if !slices.ContainsFunc(m.body[:2], func(r table.Row) bool { return r.Cell(m.left)+r.Cell(m.left+1) != "" }) {
		return false // a margin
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
	m.findLabels()
	m.found = nil // the header and the labels decide which rows are cities
	return m.cities >= 2 && !m.startsWithLabels() && !m.leavesOutDistances()
}

// leavesOutDistances reports whether a row above the first city's is more likely a city's too.
func (m *matrix) leavesOutDistances() bool {
	if slices.ContainsFunc(m.title, func(r table.Row) bool { return r.Count(table.IsCost) > fewCities }) {
		return true
	}
	header := table.Column(m.header)
	if !header.Numeric() || header.Counts() {
		return false
	}
	return header.IDs() == nil || cell.IsNumber(m.label(m.body[0])) && !m.labelsMatch()
}

// isTriangle reports whether each row is one longer than the last.
func (m *matrix) isTriangle() bool {
	first := len(m.entries(m.body[0]))
	for i, r := range m.body {
		if len(m.entries(r)) != first+i && (i < 3 || len(r.Cells) > 1) {
			return false
		}
	}
	return first <= 1 && len(m.body) > 2
}

func (m *matrix) findHeader() {
	cells := arrange(m.title[len(m.title)-1], m.moved).Cells
	// The corner may be missing, and the last column may be all blank diagonal.
	switch extra := len(cells) - m.cities; {
	case len(m.title[len(m.title)-1].Cells) < 2 || extra < 0:
		return
	case extra > m.left:
		if m.countRows() != len(cells)-m.left {
			return
		}
		m.cities = len(cells) - m.left
	}
	m.header, m.title = cells[len(cells)-m.cities:], m.title[:len(m.title)-1]
}

// startsWithLabels recognises a first row and column of numbers that are not distances, by their odd corner.
func (m *matrix) startsWithLabels() bool {
	first, second := m.entries(m.body[0]), table.Row{Cells: m.entries(m.body[1])}
	return m.header == nil && len(first) > 2 && !table.IsCost(first[0]) && first[1] == second.Cell(0) &&
		(second.Cell(1) != first[0] || table.Column(first[1:]).Counts())
}

// hasFillerDiagonal reports whether the diagonal is blank, zero or infinite, or repeats one number such as 9999.
func (m *matrix) hasFillerDiagonal() bool {
	filler, repeats := "", 0
	for i, r := range m.body[:min(len(m.body), m.cities)] {
		if text := r.Cell(m.left + i); !cell.IsBlank(text) && !cell.IsInfinity(text) && !isZero(text) {
			if repeats > 0 && text != filler {
				return false
			}
			filler, repeats = text, repeats+1
		}
	}
	if repeats == 1 && m.cities > fewCities+1 && len(m.body) >= min(m.cities, 10) {
		return true // one slip
	}
	return repeats == 0 || repeats >= fewCities && table.IsCost(filler) && (filler == "-1" || len(filler) >= 3)
}

func (m *matrix) isCity(r table.Row) bool {
	if r.Remark || table.IsTotal(r) && !slices.Contains(m.header, m.label(r)) {
		return false
	}
	return slices.ContainsFunc(m.entries(r), table.IsCost) || r.At == m.body[0].At || m.label(r) != "" && slices.Contains(m.header, m.label(r)) ||
		m.BlankForbids && len(m.entries(r)) > 1
}

// cityRows yields those of the rows that hold distances, without footers.
func (m *matrix) cityRows(rows iter.Seq[table.Row]) iter.Seq[table.Row] {
	return func(yield func(table.Row) bool) {
		for r := range rows {
			if r = arrange(r, m.moved); m.isCity(r) && !yield(r) {
				return
			}
		}
	}
}

func (m *matrix) countRows() int { return len(m.survey().lines) }

// isRule recognises the line under a Markdown header. Shorter dashes may be a triangle's first row.
func isRule(r table.Row) bool {
	return table.IsRule(r) && strings.Contains(r.Cells[len(r.Cells)-1], "---")
}

func isZero(text string) bool {
	return cell.IsZero(text) || !strings.ContainsAny(text, "123456789") && cell.IsQuantity(text)
}
