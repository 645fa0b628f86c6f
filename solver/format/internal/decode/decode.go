// Package decode is the first stage of reading: it turns bytes into text, whatever
// their compression and encoding, and names the kinds of file that are not read.
package decode

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"formica/solver/format/internal/reading"
)

// Unwrap checks a file's size, and takes it out of gzip.
func Unwrap(data []byte) ([]byte, error) {
	err := reading.CheckSize(int64(len(data)))
	if err == nil && bytes.HasPrefix(data, []byte(gzipMark)) {
		return gunzip(data)
	}
	return data, err
}

// Text turns an unwrapped file into UTF-8 text with plain spaces and \n line endings, or says what else it is.
func Text(r *reading.Draft, data []byte) (string, error) {
	if what := foreignFile(data); what != "" {
		return "", reading.Failf(0, "this is %s", what)
	}
	text, err := toUTF8(r, data)
	if err != nil {
		return "", err
	}
	text = strings.TrimRight(PlainSpaces(text), "\x00\x1a") // padding, and the end mark of DOS
	text = unfence(text)
	switch nul := strings.IndexByte(text, 0); {
	case strings.TrimSpace(text) == "":
		return "", reading.Failf(0, "the file is empty")
	case nul >= 0:
		r.Warnings = nil
		return "", reading.Failf(0, "this is a binary file or a damaged one, with a zero byte on line %d%s", strings.Count(text[:nul], "\n")+1, notCities)
	}
	if what := foreignText(text); what != "" {
		return "", reading.Failf(0, "this is %s", what)
	}
	return text, nil
}

// unfence removes the Markdown fence around text that was copied from a chat or a README, and keeps its lines' numbers.
func unfence(text string) string {
	const fence = "```"
	inner, closed := strings.CutSuffix(strings.TrimRight(text, " \n"), fence)
	if end := strings.IndexByte(inner, '\n'); closed && end >= 0 && strings.HasPrefix(inner, fence) {
		return inner[end:]
	}
	return text
}

var spaces = strings.NewReplacer(
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n", "\f", " ", "\v", " ",
	"\u00a0", " ", "\u2007", " ", "\u2009", " ", "\u202f", " ", "\u3000", " ",
	"\ufeff", "", "\u200b", "", "\u200e", "", "\u200f", "", "\u2060", "",
)

// PlainSpaces respells every kind of space and line ending, and removes invisible marks.
func PlainSpaces(text string) string {
	plain := plainPrefix(text)
	if plain == len(text) {
		return text
	}
	var out strings.Builder
	out.Grow(len(text))
	for ; text != ""; plain = plainPrefix(text) {
		end := plain
		for end < len(text) && (mayNeedRespelling(text[end]) || text[end] == '\n') {
			end++
		}
		out.WriteString(text[:plain])
		_, _ = spaces.WriteString(&out, text[plain:end]) // a Builder never fails
		text = text[end:]
	}
	return out.String()
}

func mayNeedRespelling(c byte) bool { return c >= utf8.RuneSelf || c > '\n' && c <= '\r' }

// plainPrefix counts the bytes before the first that may need respelling.
func plainPrefix(text string) (n int) {
	const chunk = 1 << 16 // a browser optimises a function only between its calls
	for taken := chunk; taken == chunk; n += taken {
		taken = plainWords(text[n:min(n+chunk, len(text))])
	}
	for n < len(text) && !mayNeedRespelling(text[n]) {
		n++
	}
	return n
}

// plainWords does so eight bytes at a time. Adding 128−c sets the top bit of each byte from c up.
func plainWords(text string) (n int) {
	const each = 0x0101010101010101
	for ; n+8 <= len(text); n += 8 {
		if w := reading.EightBytes(text[n:]); (w|(w+(128-0x0b)*each)&^(w+(128-0x0e)*each))&(128*each) != 0 {
			break
		}
	}
	return n
}
