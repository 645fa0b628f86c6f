package reading

import (
	"iter"
	"strconv"
	"strings"

	"formica/internal/inert"
)

// MaxLabel is the most bytes that are kept of a name or of a comment's line.
const MaxLabel = 1000

// Label makes a name fit to keep: short, on one line, and not holding on to the file's text.
func Label(text string) string {
	return strings.Clone(strings.TrimSpace(Clip(inert.Terminal(strings.TrimSpace(text)), MaxLabel)))
}

// Clip cuts text to at most so many bytes.
func Clip(text string, most int) string {
	if len(text) <= most {
		return text
	}
	return strings.ToValidUTF8(text[:most-len("…")], "") + "…"
}

// Quote shows a piece of a file in a message.
func Quote(text string) string { return strconv.Quote(Clip(text, 48)) }

// Lines yields the number and the trimmed text of each line that is not blank.
func Lines(text string, first int) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := first
		for line := range strings.Lines(text) {
			if line = strings.TrimSpace(line); line != "" && !yield(number, line) {
				return
			}
			number++
		}
	}
}

// HasPrefixFold is strings.HasPrefix in any letter case.
func HasPrefixFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}

// EightBytes returns the start of text as one number, with the first byte lowest.
func EightBytes(text string) uint64 {
	_ = text[7]
	return uint64(text[0]) | uint64(text[1])<<8 | uint64(text[2])<<16 | uint64(text[3])<<24 |
		uint64(text[4])<<32 | uint64(text[5])<<40 | uint64(text[6])<<48 | uint64(text[7])<<56
}

// List names the first few of n things, and counts the rest.
func List(n int, name func(i int) string) string {
	const most = 5
	var names []string
	for i := range min(n, most) {
		names = append(names, name(i))
	}
	if n > most {
		names = append(names, strconv.Itoa(n-most)+" more")
	}
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:len(names)-1], ", ") + " and " + names[len(names)-1]
}

// QuoteAll lists the first few of some names.
func QuoteAll(names []string) string {
	return List(len(names), func(i int) string { return Quote(names[i]) })
}
