package matrix

import (
	"iter"
	"slices"
	"strings"

	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/reading"
	"formica/solver/format/internal/table"
)

// A spelling says what a table's entries may hold, so that they are not searched for a unit or a decimal mark in vain.
type spelling struct {
	units bool
	marks bool // that could part thousands
}

func (s *spelling) note(entries []string, tail cell.Run, h cell.Habit) {
	s.marks = s.marks || tail.Fractions && h != cell.ByProgram
	for i := 0; i < len(entries) && !s.units; i++ {
		if text := entries[i]; !cell.AllDigits(text) && (h != cell.ByProgram || !cell.IsPlain(text)) && !cell.IsBlank(text) && !cell.IsInfinity(text) {
			s.marks, s.units = true, cell.IsQuantity(text)
		}
	}
}

// scale is cell.FindScale.
func (s spelling) scale(r *reading.Draft, entries iter.Seq2[int, string], h cell.Habit) (scale cell.Scale, err error) {
	if s.units {
		return cell.FindScale(r, entries, h)
	}
	if !s.marks {
		entries = func(func(int, string) bool) {}
	}
	scale.Mark, err = cell.FindNotation(r, entries, h)
	return scale, err
}

// likelyMark is the decimal mark to skim a table by until its own is known. A wrong one only takes longer.
func likelyMark(t *table.Table) cell.Notation {
	if t.Habit() != cell.ByProgram && slices.ContainsFunc(t.Sample[len(t.Sample)/2].Cells, func(text string) bool { return strings.Contains(text, ",") && cell.IsNumber(text) }) {
		return cell.DecimalComma
	}
	return cell.DecimalPoint
}
