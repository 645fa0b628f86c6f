package cell

import (
	"math"
	"math/bits"
	"strings"

	"formica/solver/format/internal/reading"
)

// A Run is a line's numbers, read without parting it into cells, since a matrix has up to 25 million.
type Run struct {
	Values    []float64 // NaN for an empty cell
	Fractions bool      // some have a decimal mark
}

// Read replaces the run with a line's, and reports whether each cell is empty or one that [Notation.Short] reads.
// A space as the separator stands for any number of them.
func (r *Run) Read(line string, separator byte, mark Notation) bool {
	const longest = 1 << 20 // bounds the values
	r.Values, r.Fractions = r.Values[:0], false
	if len(line) > longest || byte(mark) == separator {
		return false
	}
	for more := true; more; {
		var text string
		text, line, more = strings.Cut(r.takeCommonest(line, separator, mark), string(rune(separator)))
		text = strings.Trim(text, " ")
		switch value, ok := mark.Short(text); {
		case ok:
			r.Values, r.Fractions = append(r.Values, value), r.Fractions || !AllDigits(text)
		case text != "":
			return false
		case separator != ' ':
			r.Values = append(r.Values, math.NaN())
		}
	}
	return true
}

// takeCommonest reads numbers of up to seven digits on each side of the mark, as Short would, until it meets anything else.
func (r *Run) takeCommonest(line string, separator byte, mark Notation) (rest string) {
	values, at := r.Values, 0
	for at+16 <= len(line) {
		word := eightDigits(line[at:])
		n := countDigits(word)
		if next := line[at+n]; n > 0 && next == separator {
			values, at = append(values, float64(valueOf(word, n))), at+n+1
			continue
		} else if n == 0 && next == ' ' {
			at++
			continue
		} else if n == 0 || next != byte(mark) {
			break
		}
		fraction := eightDigits(line[at+n+1:])
		decimals := countDigits(fraction)
		if decimals == 0 || line[at+n+1+decimals] != separator {
			break
		}
		power := powersOfTen[decimals]
		values, at = append(values, float64(valueOf(word, n)*power+valueOf(fraction, decimals))/float64(power)), at+n+decimals+2
		r.Fractions = true
	}
	r.Values = values
	return line[at:]
}

var powersOfTen = [...]int64{1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7}

// eightDigits returns eight bytes, the first lowest, with each digit turned into its value.
func eightDigits(text string) uint64 { return reading.EightBytes(text) ^ 0x3030303030303030 }

// countDigits counts up to seven. Adding 0x76 sets the top bit of a byte from 10 up.
func countDigits(word uint64) int {
	return bits.TrailingZeros64(((word+0x7676767676767676)|word)&0x8080808080808080|1<<63) >> 3
}

// valueOf returns the number in a word's first n digits, by joining them in twos, fours and eights.
func valueOf(word uint64, n int) int64 {
	word <<= (64 - 8*n) & 63
	word = (word*10 + word>>8) & 0x00ff00ff00ff00ff
	word = (word*100 + word>>16) & 0x0000ffff0000ffff
	return int64((word*10000 + word>>32) & 0xffffffff)
}
