// Package inert keeps users' text from acting as anything but text, wherever
// it is shown. Every function returns a single line of valid UTF-8.
package inert

import (
	"slices"
	"strings"
	"unicode"
)

// Terminal removes what could move the cursor, start an escape sequence or
// reverse the text that follows. Line breaks and tabs become spaces.
func Terminal(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r >= '\t' && r <= '\r', r == 0x85, r == 0x2028, r == 0x2029:
			return ' '
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		case r >= 0x202a && r <= 0x202e, r >= 0x2066 && r <= 0x2069:
			return -1
		}
		return r
	}, text)
}

// Cell puts an apostrophe before text that a spreadsheet would run as a
// formula. That includes text after a semicolon, where a spreadsheet in much of
// Europe starts a new cell. Quoting is left to the CSV writer.
func Cell(text string) string {
	return eachPart(Terminal(text), func(s string) string { return "'" + s })
}

// Heading is [Cell] for a column's heading, with underscores added until it differs from those before it. An empty one stays empty.
func Heading(text string, before []string) string {
	heading := Cell(text)
	for heading != "" && slices.Contains(before, heading) {
		heading += "_"
	}
	return heading
}

// FromCell undoes the apostrophes of [Cell].
func FromCell(text string) string {
	return eachPart(text, func(s string) string { return strings.TrimPrefix(s, "'") })
}

// eachPart changes the parts between semicolons that start like a formula.
func eachPart(text string, change func(string) string) string {
	if !strings.ContainsAny(text, formulaStarts) {
		return text
	}
	parts := strings.Split(text, ";")
	for i, part := range parts {
		if strings.IndexAny(strings.TrimLeft(part, `'" `), formulaStarts) == 0 {
			parts[i] = change(part)
		}
	}
	return strings.Join(parts, ";")
}

const formulaStarts = "=+-@＝＋－＠"

// Brackets and the star are braced because they would extend a \\ that ends the table row before.
var latex = strings.NewReplacer(
	`\`, `\textbackslash{}`, `{`, `\{`, `}`, `\}`, `$`, `\$`, `&`, `\&`, `#`, `\#`, `%`, `\%`, `_`, `\_`,
	`^`, `\textasciicircum{}`, `~`, `\textasciitilde{}`, `<`, `\textless{}`, `>`, `\textgreater{}`,
	`|`, `\textbar{}`, `[`, `{[}`, `]`, `{]}`, `*`, `{*}`,
)

// LaTeX escapes text for LaTeX's text mode, a table's cell included.
func LaTeX(text string) string { return latex.Replace(Terminal(text)) }

// Markdown escapes text for the middle of a line or a table's cell, so that it
// makes no markup, HTML or link.
func Markdown(text string) string {
	var out strings.Builder
	for _, r := range Terminal(text) {
		if strings.ContainsRune("\\`*_[]<>|&#~$:@!", r) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

// FileName returns a name for a download that is safe on every system, whatever the instance is called.
func FileName(instance, ending string) string {
	const longest = 60
	words := strings.FieldsFunc(instance, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) && c != '_' })
	name := []rune(strings.Join(words, "-"))
	if len(name) == 0 {
		return "formica" + ending
	}
	return string(name[:min(len(name), longest)]) + ending
}
