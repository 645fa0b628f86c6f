// Package table holds rows of cells, which is what most formats come down to,
// and parts plain text into them.
package table

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/reading"
	"formica/solver/tsp"
)

// MaxColumns leaves room for the largest matrix and its labels. Cells beyond it are dropped, and the table is refused.
const MaxColumns = tsp.MaxMatrixCities + 8

// A Row is trimmed cells, without empty ones at its end.
type Row struct {
	At     int // counts the table's rows from 1
	Line   int // in the file, which may hold several rows on a line
	Cells  []string
	Width  int  // with the empty cells
	Remark bool // it began with #, which is removed

	// A row from Table.Skim may go on after its Cells, with these numbers. Last is the text of the last.
	Tail cell.Run
	Last string
}

// NewRow returns a row of cells that came parted.
func NewRow(line int, cells ...string) Row {
	return Row{Line: line, Cells: TrimEmpty(cells), Width: len(cells)}
}

// Cell returns a column's cell, or "" beyond the row's end.
func (r Row) Cell(column int) string {
	if column >= 0 && column < len(r.Cells) {
		return r.Cells[column]
	}
	return ""
}

// Count returns how many cells pass a test.
func (r Row) Count(is func(string) bool) (n int) {
	for _, text := range r.Cells {
		if is(text) {
			n++
		}
	}
	return n
}

// Clone returns a row that outlives the next one of Table.Rows.
func (r Row) Clone() Row {
	r.Cells, r.Tail.Values = slices.Clone(r.Cells), slices.Clone(r.Tail.Values)
	return r
}

// String quotes the start of the row.
func (r Row) String() string {
	return reading.Quote(strings.Trim(strings.Join(r.Cells[:min(len(r.Cells), 9)], " "), " "))
}

// TrimEmpty removes the empty cells at the end.
func TrimEmpty(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// IsCost reports whether a cell could be a distance, with or without a unit.
func IsCost(text string) bool { return cell.IsValue(text) || cell.IsQuantity(text) }

// IsPair reports whether a cell holds both coordinates of a place.
func IsPair(text string) bool {
	_, ok := cell.ParsePair(text)
	return ok
}

// A Table makes its rows anew on each pass, so that a large file is never held as cells.
type Table struct {
	Facts
	Sample []Row // the first rows
	source iter.Seq[Row]
	text   reading.Field // that the source parts, if it is plain text
}

// Facts are what a table's container knows beyond its cells.
type Facts struct {
	Separator byte   // 0 if the cells came parted, and a space for runs of blanks
	MostRows  int    // 0 if it is not known
	Kind      string // the reading.Format that it must be, or ""

	Names                  []string       // of the cities, if they are listed apart
	Longitudes, Latitudes  []float64      // of a matrix's cities
	BlankForbids, Headless bool           // a missing distance means no road; no row is a header
	Mapped                 bool           // the coordinates are written as maps write them
	Roles                  []reading.Role // of the first columns
}

// New returns the table of some rows, which may reuse their cells. Empty ones are left out.
func New(facts Facts, rows iter.Seq[Row]) *Table {
	const sampleRows = 100
	t := &Table{Facts: facts, source: rows}
	remarks := 0
	for r := range t.Rows(1) {
		if r.Remark {
			if remarks++; remarks > sampleRows/4 {
				continue
			}
		}
		if t.Sample = append(t.Sample, r.Clone()); len(t.Sample) == sampleRows {
			break
		}
	}
	return t
}

// Rows yields the rows from the one with that At. Their cells last until the next.
func (t *Table) Rows(from int) iter.Seq[Row] { return numbered(t.source, from) }

// Skim is Rows for a matrix. Once a row of text has had several plain numbers with that mark,
// the rest of it is its Tail, if that holds only more of them and empty cells.
func (t *Table) Skim(from int, mark cell.Notation) iter.Seq[Row] {
	if t.text.Value == "" {
		return t.Rows(from)
	}
	return numbered(splitter{t.Separator, mark}.rows(t.text.Value, t.text.Line), from)
}

func numbered(rows iter.Seq[Row], from int) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		at := 0
		for r := range rows {
			at++
			if r.At = at; len(r.Cells) > 0 && at >= from && !yield(r) {
				return
			}
		}
	}
}

// Map returns the table of the changed rows, which keep their At. Change may write over the cells.
func (t *Table) Map(change func(Row) Row) *Table {
	return New(t.Facts, func(yield func(Row) bool) {
		var cells []string
		at := 0
		for r := range t.source {
			at++
			if cells = append(cells[:0], r.Cells...); len(cells) > 0 {
				r.At, r.Cells = at, cells
				r = change(r)
			}
			if r.Cells = TrimEmpty(r.Cells); !yield(r) {
				return
			}
		}
	})
}

// Transposed returns a table whose columns are the given rows.
func Transposed(facts Facts, rows []Row) *Table {
	facts.Separator, facts.MostRows = 0, 0
	for _, r := range rows {
		facts.MostRows = max(facts.MostRows, len(r.Cells))
	}
	return New(facts, func(yield func(Row) bool) {
		cells := make([]string, len(rows))
		for at := range facts.MostRows {
			for i, r := range rows {
				cells[i] = r.Cell(at)
			}
			if !yield(NewRow(0, cells...)) {
				return
			}
		}
	})
}

// Habit says what the separator suggests about the decimal mark.
func (t *Table) Habit() cell.Habit {
	switch t.Separator {
	case ';':
		return cell.BySemicolons
	case '\t':
		return cell.BySpreadsheet
	}
	return cell.ByProgram
}

// HasMoreRows reports whether more than most rows, from one on, hold more than a title or a footer would.
func (t *Table) HasMoreRows(from, most int) bool {
	if t.MostRows > 0 && t.MostRows <= most {
		return false
	}
	for r := range t.Rows(from) {
		if !r.Remark && len(r.Cells) > 1 {
			if most--; most < 0 {
				return true
			}
		}
	}
	return false
}

// A Sheet is one of a file's tables, which is made only when it is wanted.
type Sheet struct {
	Name string
	Open func(*reading.Draft) (*Table, error)
}

// Only returns the sheets of a file that holds one table.
func Only(t *Table) []Sheet {
	return []Sheet{{Open: func(*reading.Draft) (*Table, error) { return t, nil }}}
}

// Preview fills in what a column picker shows, with every column ignored.
func Preview(r *reading.Draft, header Row, data []Row, width int) {
	const shown = 5
	width = min(width, MaxColumns)
	r.Headers, r.Columns, r.FirstRows = nil, nil, nil
	for at := range width {
		r.Headers, r.Columns = append(r.Headers, Heading(header, at)), append(r.Columns, reading.RoleIgnore)
	}
	for _, row := range data[:min(shown, len(data))] {
		cells := make([]string, width)
		for at := range cells {
			cells[at] = reading.Label(row.Cell(at))
		}
		r.FirstRows = append(r.FirstRows, cells)
	}
}

// Heading returns what to call a column.
func Heading(header Row, at int) string {
	return cmp.Or(reading.Label(header.Cell(at)), fmt.Sprintf("Column %d", at+1))
}
