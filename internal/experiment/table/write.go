package table

import (
	"encoding/csv"
	"strings"
	"unicode/utf8"

	"formica/internal/inert"
)

// grid returns the shown columns, and their heading and rows with each entry escaped.
func (t *Table) grid(escape func(string) string) ([]Column, [][]string) {
	columns, rows := t.Shown()
	heading := make([]string, len(columns))
	for i, column := range columns {
		heading[i] = column.Title
	}
	rows = append([][]string{heading}, rows...)
	for _, row := range rows {
		for i := range row {
			row[i] = escape(row[i])
		}
	}
	return columns, rows
}

// Text returns the table in aligned columns, for a terminal.
func (t *Table) Text() string {
	columns, rows := t.grid(inert.Terminal)
	for i, column := range columns {
		width := 0
		for _, row := range rows {
			width = max(width, utf8.RuneCountInString(row[i]))
		}
		for _, row := range rows {
			padding := strings.Repeat(" ", width-utf8.RuneCountInString(row[i]))
			if column.Format != nil {
				row[i] = padding + row[i]
			} else {
				row[i] += padding
			}
		}
	}
	lines := []string{inert.Terminal(t.Title)}
	for _, row := range rows {
		lines = append(lines, strings.TrimRight(strings.Join(row, "  "), " "))
	}
	return text(lines, t.Notes, func(note string) string { return wrap(inert.Terminal(note)) })
}

// wrap breaks a note into lines that fit a terminal, and indents all but the first.
func wrap(note string) string {
	const width = 100
	lines := []string{""}
	for word := range strings.FieldsSeq(note) {
		if last := lines[len(lines)-1]; last != "" && utf8.RuneCountInString(last+word) > width {
			lines = append(lines, "")
		}
		lines[len(lines)-1] += " " + word
	}
	return strings.TrimPrefix(strings.Join(lines, "\n "), " ")
}

// Markdown returns the table under a heading.
func (t *Table) Markdown() string {
	columns, rows := t.grid(inert.Markdown)
	line := func(entries []string) string { return "| " + strings.Join(entries, " | ") + " |" }
	lines := []string{"### " + inert.Markdown(t.Title), "", line(rows[0]), line(alignments(columns, "---", "--:"))}
	for _, row := range rows[1:] {
		lines = append(lines, line(row))
	}
	return text(lines, t.Notes, func(note string) string { return "- " + inert.Markdown(note) })
}

func alignments(columns []Column, left, right string) []string {
	marks := make([]string, len(columns))
	for i, column := range columns {
		if marks[i] = left; column.Format != nil {
			marks[i] = right
		}
	}
	return marks
}

// text joins a table's lines and, after a gap, its notes.
func text(lines, notes []string, write func(note string) string) string {
	if len(notes) > 0 {
		lines = append(lines, "")
	}
	for _, note := range notes {
		lines = append(lines, write(note))
	}
	return strings.Join(lines, "\n") + "\n"
}

// CSV returns every column with every digit. An unknown figure is empty. A key that an
// earlier column has, as a script's count may, gets an underscore so that it hides nothing.
func (t *Table) CSV() string {
	records := make([][]string, 1+len(t.Rows))
	for i, column := range t.Columns {
		if column.NoCSV {
			continue
		}
		records[0] = append(records[0], inert.Heading(column.Key, records[0]))
		for j, row := range t.Rows {
			records[1+j] = append(records[1+j], inert.Cell(row[i].Text)+row[i].Number.String())
		}
	}
	var out strings.Builder
	_ = csv.NewWriter(&out).WriteAll(records) // a builder never fails
	return out.String()
}
