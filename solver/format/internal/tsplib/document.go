package tsplib

import (
	"iter"
	"strings"

	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/reading"
	"formica/solver/tsp"
)

// A section is the lines of data under one keyword. Keywords that stray into it part it into spans.
type section struct {
	Line  int
	spans []reading.Field
}

func (s section) lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for _, span := range s.spans {
			for number, line := range reading.Lines(span.Value, span.Line) {
				if !IsRemark(line) && !yield(number, line) {
					return
				}
			}
		}
	}
}

// IsRemark reports whether a line that is not empty is a comment.
func IsRemark(line string) bool { return line[0] == '#' || strings.HasPrefix(line, "//") }

// words yields each line's words.
func (s section) words() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, line := range s.lines() {
			for word := range wordsOn(line) {
				if !yield(number, word) {
					return
				}
			}
		}
	}
}

// wordsOn yields what stands between spaces, without the commas or semicolons that end it.
func wordsOn(line string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for word := range strings.FieldsSeq(line) {
			if word = trimSeparators(word); word != "" && !yield(word) {
				return
			}
		}
	}
}

func trimSeparators(word string) string {
	for word != "" && (word[len(word)-1] == ',' || word[len(word)-1] == ';') {
		word = word[:len(word)-1]
	}
	return word
}

// A document is a TSPLIB file sorted by keyword, so that their order does not matter.
type document struct {
	fields    map[string]reading.Field
	sections  map[string]section // under "" are the lines before any section
	comments  []string
	announced int    // the DIMENSION, or 0
	current   string // the section last opened
	ended     bool   // by EOF
	afterEnd  int    // the first line of text after that, or 0
}

func parseDocument(text string) (*document, error) {
	d := &document{fields: map[string]reading.Field{}, sections: map[string]section{}}
	at, number, dataLines := 0, 0, 0
	start, startLine := 0, 1 // of the span since the last keyword
	for raw := range strings.Lines(text) {
		at, number = at+len(raw), number+1
		line := strings.TrimSpace(raw)
		if line == "" {
			continue
		}
		key, value, colon := splitKeyword(line)
		if key == "" {
			if dataLines++; dataLines > tsp.MaxCities+1000 && d.current == sectionCoordinates { // with room for remarks
				return nil, reading.TooManyCities(number)
			}
			if !cell.IsDigit(line[0]) && isSection(strings.ToUpper(strings.TrimRight(line[max(0, len(line)-10):], ": "))) {
				return nil, reading.Failf(number, "%s belongs to another kind of problem: %s", reading.Quote(line), typesRead)
			}
			continue
		}
		d.addSpan(reading.Field{Line: startLine, Value: text[start : at-len(raw)]})
		start, startLine = at, number+1
		var err error
		switch {
		case key == keyEOF:
			d.end(reading.Field{Line: startLine, Value: text[at:]})
			return d, nil
		case isSection(key):
			dataLines, err = 0, d.open(key, reading.Field{Line: number, Value: value})
		default:
			err = d.set(key, reading.Field{Line: number, Value: value}, colon)
		}
		if err != nil {
			return nil, err
		}
	}
	d.addSpan(reading.Field{Line: startLine, Value: text[start:]})
	return d, nil
}

func (d *document) addSpan(span reading.Field) {
	if strings.TrimLeft(span.Value, ",; \t\n") != "" {
		s := d.sections[d.current]
		s.spans = append(s.spans, span)
		d.sections[d.current] = s
	}
}

// open begins a section, whose data may start on the keyword's own line.
func (d *document) open(key string, f reading.Field) error {
	if first, repeated := d.sections[key]; repeated {
		return reading.Failf(f.Line, "%s is there twice, first on line %d: keep one instance in a file", key, first.Line)
	}
	d.current, d.sections[key] = key, section{Line: f.Line}
	d.addSpan(f)
	return nil
}

func (d *document) end(rest reading.Field) {
	d.ended = true
	for number := range reading.Lines(rest.Value, rest.Line) {
		d.afterEnd = number
		break
	}
}

func (d *document) set(key string, f reading.Field, colon bool) error {
	if key == keyComment {
		d.comments = append(d.comments, f.Value)
		return nil
	}
	if key != keyName || !colon {
		f.Value = strings.Trim(f.Value, ",; \t")
	}
	first, repeated := d.fields[key]
	switch {
	case repeated && key != keyName && !strings.EqualFold(first.Value, f.Value):
		return reading.Failf(f.Line, "%s is %s here but %s on line %d", key, reading.Quote(f.Value), reading.Quote(first.Value), first.Line)
	case repeated:
		return nil
	}
	d.fields[key] = f
	var err error
	if key == keyDimension {
		d.announced, err = dimension(f)
	}
	return err
}

func (d *document) has(section string) bool {
	_, ok := d.sections[section]
	return ok
}

func dimension(f reading.Field) (int, error) {
	word, _, _ := strings.Cut(f.Value, " ")
	n, ok := cell.WholeNumber(word)
	switch {
	case n > tsp.MaxCities || !ok && cell.AllDigits(word):
		return 0, reading.Failf(f.Line, "DIMENSION %s is more cities than the limit of %d: %s", reading.Clip(word, 48), tsp.MaxCities, reading.FewerCities)
	case !ok || n < 1:
		return 0, reading.Failf(f.Line, "DIMENSION must be a whole number from 1, not %s", reading.Quote(f.Value))
	}
	return n, nil
}
