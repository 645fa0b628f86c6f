package format

import (
	"errors"
	"iter"
	"math"
	"strconv"
	"strings"
)

// A notation is the decimal mark of a file's numbers: '.' or ','. The other
// mark, a space or an apostrophe may group the digits in threes.
type notation byte

const (
	decimalPoint notation = '.'
	decimalComma notation = ','
)

// parse reads a decimal number. One too large for a float64 is no number.
func (mark notation) parse(text string) (float64, bool) {
	const longest = 400 // more than any float64 takes in full
	if text == "" || len(text) > longest {
		return 0, false
	}
	for i := range len(text) {
		if c := text[i]; !isDigit(c) && c != '-' && c != '+' && c|0x20 != 'e' && (c != '.' || mark != decimalPoint) {
			text = mark.plain(text)
			break
		}
	}
	if text == "" {
		return 0, false
	}
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil
}

var typographic = strings.NewReplacer("−", "-", "–", "-", "’", "'", "D+", "e+", "D-", "e-")

// plain respells a number as Go does, or returns "" if it is none.
func (mark notation) plain(text string) string {
	if first := text[0] | 0x20; first >= 'a' && first <= 'z' {
		return ""
	}
	text = strings.TrimPrefix(typographic.Replace(text), "'") // a spreadsheet's mark of text
	whole, fraction, _ := strings.Cut(text, string(rune(mark)))
	if at := strings.IndexAny(whole, ".,' "); at >= 0 {
		groups := strings.Split(whole, whole[at:at+1])
		if lead := strings.TrimLeft(groups[0], "+-"); !allDigits(lead) || len(lead) > 3 || lead[0] == '0' {
			return ""
		}
		for _, group := range groups[1:] {
			if len(group) != 3 || !allDigits(group) {
				return ""
			}
		}
		whole = strings.Join(groups, "")
	}
	if strings.Trim(whole+fraction, "0123456789+-eE") != "" {
		return ""
	}
	if fraction == "" {
		return whole
	}
	return whole + "." + fraction
}

func isInfinity(text string) bool {
	text = strings.TrimPrefix(text, "+")
	return strings.EqualFold(text, "inf") || strings.EqualFold(text, "infinity") || text == "∞"
}

// isNumber reports whether text is a number in either notation.
func isNumber(text string) bool {
	_, ok := decimalPoint.parse(text)
	if !ok {
		_, ok = decimalComma.parse(text)
	}
	return ok
}

// wholeNumber reads an id or a count, which some programs write as 3.0.
func wholeNumber(text string) (int, bool) {
	if text == "" || !isDigit(text[len(text)-1]) {
		return 0, false
	}
	n, err := strconv.Atoi(text)
	if err == nil || errors.Is(err, strconv.ErrRange) {
		return n, err == nil
	}
	value, ok := decimalPoint.parse(text)
	if ok = ok && value == math.Trunc(value) && math.Abs(value) < 1<<53; !ok {
		return 0, false
	}
	return int(value), true
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func allDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return text != ""
}

// A habit says what a file's kind suggests about numbers such as 1,234 and 1.234, which both marks explain.
type habit int

const (
	byProgram     habit = iota // a point is decimal; a comma must be asked about
	bySpreadsheet              // the same, but among small whole numbers a point may be thousands too
	bySemicolons               // as for a spreadsheet, but without such numbers a comma is decimal
	byDegrees                  // either is decimal, since no value reaches a thousand
)

// findNotation settles the decimal mark from the first number that only one mark explains.
func (r *reader) findNotation(numbers iter.Seq2[int, string], h habit) (notation, error) {
	switch r.options.Decimal {
	case "point":
		return decimalPoint, nil
	case "comma":
		return decimalComma, nil
	}
	doubt, digits := field{}, 0 // the most in a whole number
	for line, text := range numbers {
		if strings.IndexByte(text, '.') < 0 && strings.IndexByte(text, ',') < 0 {
			if text != "0" && allDigits(text) {
				digits = max(digits, len(text))
			}
			continue
		}
		_, point := decimalPoint.coordinate(text)
		_, comma := decimalComma.coordinate(text)
		switch {
		case point && !comma:
			return decimalPoint, nil
		case comma && !point:
			r.notes = append(r.notes, "decimal commas")
			return decimalComma, nil
		case point && doubt.line == 0:
			doubt = field{line, text}
		}
	}
	return r.settleDoubt(doubt, digits, h)
}

// settleDoubt decides about a number such as 1,234 in a file whose whole numbers have up to so many digits.
func (r *reader) settleDoubt(doubt field, digits int, h habit) (notation, error) {
	mark := decimalPoint
	if strings.Contains(doubt.value, ",") {
		mark = decimalComma
	}
	switch {
	case doubt.line == 0, h == byDegrees, mark == decimalPoint && (h == byProgram || digits == 0 || digits > 3):
	case h == bySemicolons && (digits == 0 || digits > 3):
		r.warn(OptionDecimal, "the comma in numbers such as %s was taken for a decimal mark, not for thousands", quote(doubt.value))
	default:
		return 0, failf(doubt.line, "the mark in %s may part thousands or decimals: say whether the decimal mark is a point or a comma", quote(doubt.value)).settledBy(OptionDecimal)
	}
	return mark, nil
}

// notANumber explains why text, which should be what, was not read.
func notANumber(line int, what, text string) *Error {
	switch {
	case text == "":
		return failf(line, "%s is missing", what)
	case isNumber(text):
		return failf(line, "%s is %s, with a different decimal mark from the rest of the file", what, quote(text)).settledBy(OptionDecimal)
	}
	return failf(line, "%s is %s, which is not a finite number", what, quote(text))
}

func formatNumber(value float64) string {
	if size := math.Abs(value); math.IsInf(value, 1) {
		return "inf"
	} else if size != 0 && (size < 1e-7 || size >= 1e21) {
		return strconv.FormatFloat(value, 'e', -1, 64)
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}
