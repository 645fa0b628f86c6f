package format

import (
	"iter"
	"strings"

	"formica/solver/tsp"
)

// A field is the value of a keyword.
type field struct {
	line  int
	value string
}

// A section is the lines of data under one keyword. Keywords that stray into it part it into spans.
type section struct {
	line  int
	spans []field
}

func (s section) lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for _, span := range s.spans {
			for number, line := range lines(span.value, span.line) {
				if !isRemark(line) && !yield(number, line) {
					return
				}
			}
		}
	}
}

func isRemark(line string) bool { return line[0] == '#' || strings.HasPrefix(line, "//") }

// words yields what stands between spaces, without the commas or semicolons that end it.
func (s section) words() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, line := range s.lines() {
			for word := range strings.FieldsSeq(line) {
				if word = trimSeparators(word); word != "" && !yield(number, word) {
					return
				}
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
	fields    map[string]field
	sections  map[string]section // under "" are the lines before any section
	comments  []string
	announced int    // the DIMENSION, or 0
	current   string // the section last opened
	ended     bool   // by EOF
	afterEnd  int    // the first line of text after that, or 0
}

func parseDocument(text string) (*document, error) {
	d := &document{fields: map[string]field{}, sections: map[string]section{}}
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
				return nil, tooManyCities(number)
			}
			if !isDigit(line[0]) && isSection(strings.ToUpper(strings.TrimRight(line[max(0, len(line)-10):], ": "))) {
				return nil, failf(number, "%s belongs to another kind of problem: %s", quote(line), typesRead)
			}
			continue
		}
		d.addSpan(field{startLine, text[start : at-len(raw)]})
		start, startLine = at, number+1
		var err error
		switch {
		case key == keyEOF:
			d.end(field{startLine, text[at:]})
			return d, nil
		case isSection(key):
			dataLines, err = 0, d.open(key, field{number, value})
		default:
			err = d.set(key, field{number, value}, colon)
		}
		if err != nil {
			return nil, err
		}
	}
	d.addSpan(field{startLine, text[start:]})
	return d, nil
}

func (d *document) addSpan(span field) {
	if strings.TrimLeft(span.value, ",; \t\n") != "" {
		s := d.sections[d.current]
		s.spans = append(s.spans, span)
		d.sections[d.current] = s
	}
}

// open begins a section, whose data may start on the keyword's own line.
func (d *document) open(key string, f field) error {
	if first, repeated := d.sections[key]; repeated {
		return failf(f.line, "%s is there twice, first on line %d: keep one instance in a file", key, first.line)
	}
	d.current, d.sections[key] = key, section{line: f.line}
	d.addSpan(f)
	return nil
}

func (d *document) end(rest field) {
	d.ended = true
	for number := range lines(rest.value, rest.line) {
		d.afterEnd = number
		break
	}
}

func (d *document) set(key string, f field, colon bool) error {
	if key == keyComment {
		d.comments = append(d.comments, f.value)
		return nil
	}
	if key != keyName || !colon {
		f.value = strings.Trim(f.value, ",; \t")
	}
	first, repeated := d.fields[key]
	switch {
	case repeated && key != keyName && !strings.EqualFold(first.value, f.value):
		return failf(f.line, "%s is %s here but %s on line %d", key, quote(f.value), quote(first.value), first.line)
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

func dimension(f field) (int, error) {
	word, _, _ := strings.Cut(f.value, " ")
	n, ok := wholeNumber(word)
	switch {
	case n > tsp.MaxCities || !ok && allDigits(word):
		return 0, failf(f.line, "DIMENSION %s is more cities than the limit of %d: %s", clip(word, 48), tsp.MaxCities, fewerCities)
	case !ok || n < 1:
		return 0, failf(f.line, "DIMENSION must be a whole number from 1, not %s", quote(f.value))
	}
	return n, nil
}
