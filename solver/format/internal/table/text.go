package table

import (
	"iter"
	"math"
	"runtime"
	"slices"
	"strings"

	"formica/solver/format/internal/cell"
)

// A splitter parts text by a tab, semicolon, comma or bar, or by a space for any run of blanks.
// Text is not read with encoding/csv, which can neither part cells by runs of blanks nor bound a row's size.
type splitter struct {
	separator byte
	skim      cell.Notation // of the numbers that make a row's Tail, or 0 for no tails
}

// beforeTail is how many plain numbers stay cells: enough to tell what a row is, and to quote it.
const beforeTail = 9

// After a wide row the garbage collector gets a turn. WebAssembly has no preemption, so it would
// otherwise stay half done, and keep its write barrier on for every cell of a matrix.
const wideRow = 500

// rows yields the rows of text, whose first line has a number. It reuses the cells.
func (t splitter) rows(text string, firstLine int) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		var r Row
		for text, line := text, firstLine; text != ""; {
			rest, quotes := t.split(text, &r)
			if r.Line = line; quotes {
				line += strings.Count(text[:len(text)-len(rest)], "\n")
			} else {
				line++
			}
			text = rest
			row := t.joinWords(r)
			row.Width, row.Tail.Values = row.Width+len(row.Tail.Values), trimNaN(row.Tail.Values)
			if row.Width > wideRow {
				runtime.Gosched()
			}
			if !yield(row) {
				return
			}
		}
	}
}

// split reads the row at the start of text, and returns the text after it. Only a row with quotes can span lines.
func (t splitter) split(text string, r *Row) (rest string, quotes bool) {
	r.Cells, r.Width, r.Tail = r.Cells[:0], 0, cell.Run{Values: r.Tail.Values[:0]}
	text = t.skipBlanks(text)
	if r.Remark = strings.HasPrefix(text, "# ") || strings.HasPrefix(text, "## ") || strings.HasPrefix(text, "//"); r.Remark {
		text = strings.TrimLeft(text, "#/ ")
	}
	for more, skimming := true, t.skim != 0; more; r.Width++ {
		most := MaxColumns
		if skimming {
			most = min(most, len(r.Cells)+beforeTail)
		}
		if text = t.skipBlanks(t.takeNumbers(text, r, most)); skimming && t.endsInNumbers(r.Cells) {
			line, rest, _ := strings.Cut(text, "\n")
			if skimming = false; t.takeTail(line, r) {
				text = rest
				break
			}
		}
		quotes = quotes || strings.HasPrefix(text, `"`)
		var content string
		if content, text, more = t.cutCell(text); r.Width <= MaxColumns {
			r.Cells = append(r.Cells, content)
		}
	}
	r.Cells = TrimEmpty(r.Cells)
	// "#1 Store,3,4" is a place, but "#x,y" is a remark.
	if !r.Remark && len(r.Cells) > 0 && strings.HasPrefix(r.Cells[0], "#") && (r.Width == 1 || !cell.IsError(r.Cells[0])) && r.Count(IsPair) == 0 && r.Count(cell.IsValue) < 2 {
		r.Remark, r.Cells[0] = true, strings.TrimLeft(r.Cells[0], "#")
	}
	return text, quotes
}

func (t splitter) endsInNumbers(cells []string) bool {
	for i := 1; i <= min(beforeTail, len(cells)); i++ {
		if _, ok := t.skim.Short(cells[len(cells)-i]); !ok {
			return false
		}
	}
	return len(cells) >= beforeTail
}

// takeTail makes the rest of a row's line its Tail, if it can.
func (t splitter) takeTail(line string, r *Row) bool {
	if !r.Tail.Read(line, t.separator, t.skim) || r.Width+len(r.Tail.Values) > MaxColumns {
		r.Tail = cell.Run{Values: r.Tail.Values[:0]}
		return false
	}
	between := " " + string(rune(t.separator))
	line = strings.TrimRight(line, between)
	r.Last = line[strings.LastIndexAny(line, between)+1:]
	return true
}

func trimNaN(values []float64) []float64 {
	for len(values) > 0 && math.IsNaN(values[len(values)-1]) {
		values = values[:len(values)-1]
	}
	return values
}

// takeNumbers adds the cells of digits and points at the start of text, short of the row's last, until it has most.
// It is cutCell's commonest case without its calls.
func (t splitter) takeNumbers(text string, r *Row, most int) (rest string) {
	cells, start := r.Cells, 0
	for at := 0; at+1 < len(text) && len(cells) < most; at++ {
		if c := text[at]; c-'0' <= 9 || c == '.' {
			continue
		} else if c != t.separator || at == start || c == ' ' && text[at+1]-'0' > 9 {
			break
		}
		cells, start = append(cells, text[start:at]), at+1
	}
	r.Cells, r.Width = cells, r.Width+len(cells)-len(r.Cells)
	return text[start:]
}

func (t splitter) skipBlanks(text string) string {
	for text != "" && (text[0] == ' ' || text[0] == '\t' && t.separator != '\t') {
		text = text[1:]
	}
	return text
}

// cutCell returns the first cell, the text after its separator, and whether the row goes on.
func (t splitter) cutCell(text string) (content, rest string, more bool) {
	text = t.skipBlanks(text)
	content, rest, quoted := t.cutQuoted(text)
	if !quoted {
		end := 0
		for end < len(text) && !t.endsCell(text[end]) {
			end++
		}
		content, rest = text[:end], text[end:]
	}
	if t.separator == ' ' {
		rest = t.skipBlanks(rest)
	}
	switch content = strings.TrimSpace(content); {
	case rest == "":
		return content, "", false
	case rest[0] == '\n':
		return content, rest[1:], false
	case t.separator == ' ':
		return content, rest, true
	}
	return content, rest[1:], true
}

func (t splitter) endsCell(c byte) bool {
	return c == t.separator || c == '\n' || c == '\t' && t.separator == ' '
}

// cutQuoted reads a cell in double quotes. A quote that no cell's end closes is only a character.
func (t splitter) cutQuoted(text string) (content, rest string, ok bool) {
	if text == "" || text[0] != '"' {
		return "", "", false
	}
	for end := 1; ; end += 2 {
		next := strings.IndexByte(text[end:], '"')
		if next < 0 {
			return "", "", false
		}
		if end += next; strings.HasPrefix(text[end:], `""`) {
			continue
		}
		if rest = text[end+1:]; t.separator != ' ' {
			rest = t.skipBlanks(rest)
		}
		return strings.ReplaceAll(text[1:end], `""`, `"`), rest, rest == "" || t.endsCell(rest[0])
	}
}

// joinWords makes one cell of a name that blanks have parted, as in "New York 40.7 -74.0".
// A dash stays apart, since it may be a matrix's diagonal.
func (t splitter) joinWords(r Row) Row {
	if t.separator != ' ' || len(r.Cells) < 3 || !slices.ContainsFunc(r.Cells, isNotPlain) {
		return r
	}
	r = joinUnits(r)
	cells := r.Cells[:0]
	for i := 0; i < len(r.Cells); {
		end := i
		for end < len(r.Cells) && !IsCost(r.Cells[end]) && !cell.IsError(r.Cells[end]) && strings.Trim(r.Cells[end], "-–—*") != "" {
			end++
		}
		if end-i == len(r.Cells) {
			return r // a header
		}
		end = max(end, i+1)
		cells, i = append(cells, strings.Join(r.Cells[i:end], " ")), end
	}
	r.Cells, r.Width = cells, len(cells)
	return r
}

func isNotPlain(text string) bool { return !cell.IsPlain(text) }

// joinUnits makes one cell of "80 km", in a row of several such.
func joinUnits(r Row) Row {
	if len(r.Cells) < 6 || r.Count(cell.IsUnit) < 3 {
		return r
	}
	cells := r.Cells[:1]
	for _, text := range r.Cells[1:] {
		if last := &cells[len(cells)-1]; cell.IsUnit(text) && cell.IsNumber(*last) && text == strings.ToLower(text) {
			*last += " " + text
		} else {
			cells = append(cells, text)
		}
	}
	r.Cells, r.Width = cells, len(cells)
	return r
}
