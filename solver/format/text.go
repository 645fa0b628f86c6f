package format

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"io"
	"iter"
	"strconv"
	"strings"
	"unicode/utf8"

	"formica/internal/inert"
)

// MaxBytes is the size of the largest file that is read, after unzipping.
const MaxBytes = 256 << 20

// CheckSize refuses a file of more than [MaxBytes], so that a caller need not load it.
func CheckSize(size int64) error {
	if size > MaxBytes {
		return tooLarge("the file")
	}
	return nil
}

func tooLarge(what string) error {
	return failf(0, "%s is larger than the limit of %d MiB: keep only the columns of coordinates, with fewer digits, or take a sample", what, MaxBytes>>20)
}

// decode turns a file into UTF-8 text with plain spaces and \n line endings.
func (r *reader) decode(data []byte) (string, error) {
	err := CheckSize(int64(len(data)))
	if err == nil && bytes.HasPrefix(data, []byte(gzipMark)) {
		data, err = unzip(data)
	}
	if err != nil {
		return "", err
	}
	if what := foreignFile(data); what != "" {
		return "", failf(0, "this is %s", what)
	}
	text, err := r.toUTF8(data)
	if err != nil {
		return "", err
	}
	text = strings.TrimRight(plainSpaces(text), "\x00\x1a") // padding, and the end mark of DOS
	text = unfence(text)
	switch nul := strings.IndexByte(text, 0); {
	case strings.TrimSpace(text) == "":
		return "", failf(0, "the file is empty")
	case nul >= 0:
		r.reading.Warnings = nil
		return "", failf(0, "this is a binary file or a damaged one, with a zero byte on line %d%s", strings.Count(text[:nul], "\n")+1, notCities)
	}
	if what := foreignText(text); what != "" {
		return "", failf(0, "this is %s", what)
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

const gzipMark = "\x1f\x8b"

// unzip measures the content before it allocates, because the stated size may be false.
func unzip(data []byte) ([]byte, error) {
	inflate := func(to io.Writer) (int64, error) {
		from, err := gzip.NewReader(bytes.NewReader(data))
		if err != nil {
			return 0, err
		}
		return io.Copy(to, io.LimitReader(from, MaxBytes+1))
	}
	// The last bytes state the size. Those of a cut file are arbitrary, so believe only what a bomb would state.
	const leastRatio, bestRatio = 100, 1032
	var size int64
	var err error
	if len(data) >= 4 {
		size = int64(binary.LittleEndian.Uint32(data[len(data)-4:]))
	}
	if ratio := size / int64(len(data)); size <= MaxBytes || ratio < leastRatio || ratio > bestRatio {
		size, err = inflate(io.Discard)
	}
	if size > MaxBytes {
		return nil, tooLarge("the gzip file's content")
	}
	if err != nil {
		return nil, failf(0, "the gzip file is damaged or cut short (%v): download it again", err)
	}
	content := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = inflate(content)
	return content.Bytes(), err
}

var spaces = strings.NewReplacer(
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n", "\f", " ", "\v", " ",
	"\u00a0", " ", "\u2007", " ", "\u2009", " ", "\u202f", " ", "\u3000", " ",
	"\ufeff", "", "\u200b", "", "\u200e", "", "\u200f", "", "\u2060", "",
)

func plainSpaces(text string) string {
	for i := range len(text) {
		if c := text[i]; c >= utf8.RuneSelf || c > '\n' && c <= '\r' {
			var out strings.Builder
			out.Grow(len(text))
			_, _ = spaces.WriteString(&out, text) // a Builder never fails
			return out.String()
		}
	}
	return text
}

// lines yields the number and the trimmed text of each line that is not blank.
func lines(text string, first int) iter.Seq2[int, string] {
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

// maxLabel is the most bytes that are kept of a name or of a comment's line.
const maxLabel = 1000

// label makes a name fit to keep: short, on one line, and not holding on to the file's text.
func label(text string) string {
	return strings.Clone(strings.TrimSpace(clip(inert.Terminal(strings.TrimSpace(text)), maxLabel)))
}

func clip(text string, most int) string {
	if len(text) <= most {
		return text
	}
	return strings.ToValidUTF8(text[:most-len("…")], "") + "…"
}

// quote shows a piece of a file in a message.
func quote(text string) string { return strconv.Quote(clip(text, 48)) }

func hasPrefixFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}
