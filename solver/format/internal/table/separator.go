package table

import (
	"slices"
	"strings"

	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/reading"
)

// Split parts text by the separator under which its first rows look most like a table of numbers.
func Split(text string, firstLine int) *Table {
	var best *Table
	bestScore, rows := -1, min(countBreaks(text), len(text)/2)+1
	for _, separator := range []byte("\t;,| ") {
		if separator != ' ' && strings.IndexByte(text, separator) < 0 {
			continue
		}
		if separator == ' ' && bestScore > 3 && best.hasQuotedBreak() {
			break // blanks would make rows of an address's lines
		}
		if separator == ' ' && best != nil && best.isHeadedGrid() {
			break // blanks would part an angle's degrees and minutes
		}
		if separator == ',' && best != nil && best.Separator == ';' && best.isAllNumbers() {
			continue // commas are decimal, though the rows of a triangle are not alike
		}
		t := New(Facts{Separator: separator, MostRows: rows}, splitter{separator: separator}.rows(text, firstLine))
		t.text = reading.Field{Line: firstLine, Value: text}
		if len(t.Sample) > 0 && slices.Contains(t.Sample[0].Cells, LastRouteHeader) {
			return t // a route that Formica wrote, whatever its names hold
		}
		if score := t.score(); score > bestScore {
			best, bestScore = t, score
		}
	}
	return best
}

// countBreaks is several times as quick as strings.Count in WebAssembly, if the lines are long.
func countBreaks(text string) (n int) {
	for line := range strings.Lines(text) {
		if strings.HasSuffix(line, "\n") {
			n++
		}
	}
	return n
}

func (t *Table) hasQuotedBreak() bool {
	return slices.ContainsFunc(t.Sample, func(r Row) bool {
		return len(r.Cells) > 1 && r.Count(func(text string) bool { return strings.Contains(text, "\n") }) > 0
	})
}

// isHeadedGrid reports whether a row names the axes, and all below are as wide as it.
func (t *Table) isHeadedGrid() bool {
	at := slices.IndexFunc(t.Sample, NamesAxes)
	return at >= 0 && at < len(t.Sample)-1 && !slices.ContainsFunc(t.Sample[at:], func(r Row) bool { return r.Width != t.Sample[at].Width })
}

func (t *Table) isAllNumbers() bool {
	return len(t.Sample) > 2 && !slices.ContainsFunc(t.Sample, func(r Row) bool { return r.Count(cell.IsNumber) < len(r.Cells) })
}

// score counts the rows that have numbers, and again those of them that are alike and cleanly parted.
func (t *Table) score() int {
	numeric, clean := 0, map[int]int{}
	for _, r := range t.Sample {
		costs := r.Count(IsCost)
		switch {
		case r.Remark:
		case t.Separator != ' ' && len(r.Cells) > 1 && r.Count(IsPair) > r.Count(isBarePair) && r.Count(holdsSeparator) == 0:
			numeric++
			clean[r.Width]++
		case costs >= 2:
			if numeric++; !slices.ContainsFunc(r.Cells, cell.HoldsNumbers) {
				clean[r.Width]++
			}
		case t.Separator != ' ' && (costs == 1 && len(r.Cells) > 2 || len(r.Cells) > 1 && r.Count(isBarePair) > 0):
			numeric++ // two places and a cost, or a name and "x y"
		}
	}
	_, alike := Commonest(clean)
	parted := 0 // decides where no separator gives numbers, so that the error shows the right cells
	if len(t.Sample) > 0 && len(t.Sample[0].Cells) > 1 {
		parted = 1
	}
	return 2*(numeric+alike) + parted
}

func holdsSeparator(text string) bool { return strings.Contains(text, "\t") }

func isBarePair(text string) bool {
	pair, ok := cell.ParsePair(text)
	return ok && pair.Bare
}

// Commonest returns the key with the highest count, or the highest such key.
func Commonest(counts map[int]int) (key, most int) {
	for k, n := range counts {
		if n > most || n == most && k > key {
			key, most = k, n
		}
	}
	return key, most
}
