package matrix

import (
	"cmp"
	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/table"
	"iter"
)

// A survey is what must be known of a matrix's rows before its distances are read.
// It takes one pass, since each pass goes over up to 25 million cells anew.
type survey struct {
	lines  []int32 // of the cities' rows; it stops at far too many
	labels []string
	// lastWidth counts the last such row's cells with the empty ones, and lastEntries its distances.
	lastWidth, lastEntries int
	footers                []table.Row // the first few of the other rows, without the table's title
	spelling
}

func (m *matrix) survey() *survey {
	if m.found != nil {
		return m.found
	}
	const mostFooters = 1000
	s := &survey{}
	for r := range m.skim(likelyMark(m.Table)) {
		row := arrange(r, m.moved)
		if !m.isCity(row) {
			if len(s.footers) < mostFooters {
				s.footers = append(s.footers, r.Clone())
			}
			continue
		}
		entries := m.entries(row)
		s.lines, s.labels = append(s.lines, int32(row.Line)), append(s.labels, m.label(row))
		s.lastWidth, s.lastEntries = row.Width, len(entries)+len(row.Tail.Values)
		s.note(entries, row.Tail, m.Habit())
		if len(s.lines) > table.MaxColumns {
			break
		}
	}
	m.found = s
	return s
}

// skim yields the rows from the first city's on. They have no tails if columns must be moved.
func (m *matrix) skim(mark cell.Notation) iter.Seq[table.Row] {
	if len(m.moved) > 0 {
		return m.Rows(m.body[0].At)
	}
	return m.Skim(m.body[0].At, mark)
}

// numbers yields the entries with their lines, or with their rows' numbers where they have no lines.
func (m *matrix) numbers(yield func(int, string) bool) {
	for r := range m.cityRows(m.Rows(m.body[0].At)) {
		for _, text := range m.entries(r) {
			if !yield(cmp.Or(r.Line, r.At), text) {
				return
			}
		}
	}
}
