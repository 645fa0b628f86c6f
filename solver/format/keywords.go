package format

import (
	"iter"
	"slices"
	"strings"

	"formica/solver/tsp"
)

// TSPLIB's keywords, from Reinelt's "TSPLIB 95".
const (
	keyName         = "NAME"
	keyType         = "TYPE"
	keyComment      = "COMMENT"
	keyDimension    = "DIMENSION"
	keyWeightType   = "EDGE_WEIGHT_TYPE"
	keyWeightFormat = "EDGE_WEIGHT_FORMAT"
	keyEOF          = "EOF"

	sectionCoordinates = "NODE_COORD_SECTION"
	sectionWeights     = "EDGE_WEIGHT_SECTION"
	sectionDisplay     = "DISPLAY_DATA_SECTION"
	sectionFixed       = "FIXED_EDGES_SECTION"
	sectionTour        = "TOUR_SECTION"
	sectionEdges       = "EDGE_DATA_SECTION"
	sectionDemands     = "DEMAND_SECTION"
	sectionDepots      = "DEPOT_SECTION"
)

var keywords = []string{
	keyComment, keyName, keyType, keyDimension, keyWeightType, keyWeightFormat, keyEOF,
	"CAPACITY", "EDGE_DATA_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE",
	sectionCoordinates, sectionWeights, sectionDisplay, sectionFixed, sectionTour, sectionEdges, sectionDemands, sectionDepots,
}

func isSection(key string) bool { return strings.HasSuffix(key, "_SECTION") }

// cutWord removes a keyword from the start of text, whatever its case, and
// whether its underscores are kept, dropped, or have become spaces or hyphens.
func cutWord(text, word string) (rest string, ok bool) {
	for part := range strings.SplitSeq(word, "_") {
		if !hasPrefixFold(text, part) {
			return "", false
		}
		rest = text[len(part):]
		text = strings.TrimLeft(rest, "_- \t")
	}
	return rest, rest == "" || strings.ContainsAny(rest[:1], " \t:=,;(")
}

// whichWord returns the first of the words that text starts with, or "".
func whichWord(text string, words iter.Seq[string]) (word, rest string) {
	for word := range words {
		if rest, ok := cutWord(text, word); ok {
			return word, rest
		}
	}
	return "", ""
}

// splitKeyword returns a line's keyword and value, and whether a colon parts them.
func splitKeyword(line string) (key, value string, colon bool) {
	if isDigit(line[0]) {
		return "", "", false
	}
	key, value = whichWord(line, slices.Values(keywords))
	if value = strings.TrimSpace(value); value != "" && (value[0] == ':' || value[0] == '=') {
		return key, strings.TrimSpace(value[1:]), true
	}
	return key, value, false
}

func looksLikeTSPLIB(text string) bool {
	const linesSearched = 1000
	for number, line := range lines(text, 1) {
		key, _, colon := splitKeyword(line)
		if isSection(key) || colon && (key == keyDimension || key == keyWeightType) {
			return true
		}
		if number > linesSearched && key == "" {
			break
		}
	}
	return false
}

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
				if word = strings.TrimRight(word, ",;"); word != "" && !yield(number, word) {
					return
				}
			}
		}
	}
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
