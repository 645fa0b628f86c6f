package container

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/reading"
	"formica/solver/format/internal/table"
	"formica/solver/tsp"
)

// longestList bounds a list on one line, which is held as cells.
const longestList = 32 << 20

var (
	osrmRequest = regexp.MustCompile(`^https?://\S+/v\d/[\w/-]+/([-\d.,;]+)(?:\.json)?(?:\?\S*)?$`)
	directions  = regexp.MustCompile(`^https?://\S+/maps/dir/([-\d.,/+]+?)(?:/@\S*|/data=\S*)?$`)
	namedPlace  = regexp.MustCompile(`[^;|()]+(?:\([^()]*\))?`)
	wellKnown   = regexp.MustCompile(`^(?i:MULTIPOINT|LINESTRING|POLYGON) *\((.*)\)$`)
)

// pairsOnLine parts a list such as "10.7,59.9;10.2,59.7", and returns its header if its form gives the order.
func pairsOnLine(text string) (pairs []string, header string) {
	if text = strings.TrimSpace(text); len(text) > longestList || strings.Contains(text, "\n") {
		return nil, ""
	}
	if found := osrmRequest.FindStringSubmatch(text); found != nil {
		text, header = found[1], "lon lat"
	} else if found := directions.FindStringSubmatch(text); found != nil {
		text, header = strings.ReplaceAll(found[1], "+", ""), "lat lon"
	} else if found := wellKnown.FindStringSubmatch(text); found != nil {
		for pair := range strings.SplitSeq(found[1], ",") {
			pairs = append(pairs, "POINT ("+strings.Trim(pair, "() ")+")")
		}
		return pairs, ""
	}
	for _, separator := range []string{";", "|", "\t", " ", ",", "/"} {
		if pairs = splitPairs(text, separator); len(pairs) > 2 {
			return pairs, header
		}
	}
	return nil, ""
}

func splitPairs(text, separator string) (pairs []string) {
	for pair := range strings.SplitSeq(strings.Trim(text, separator), separator) {
		if pair = strings.TrimSpace(pair); strings.Count(pair, ",") == 2 {
			pair = strings.TrimSuffix(pair, ",0") // KML's height
		}
		if x, y, ok := strings.Cut(pair, ","); ok && !strings.Contains(y, ",") { // here 12,40 is no decimal comma
			pair = x + ", " + strings.TrimSpace(y)
		}
		if !table.IsPair(pair) {
			return nil
		}
		pairs = append(pairs, pair)
	}
	return pairs
}

// namedOnLine parts a list such as "Mill (12, 40), Quay (88, 15)" or "Mill,12,40;Quay,88,15" into rows.
func namedOnLine(text string) (rows []table.Row) {
	if text = strings.TrimSpace(text); len(text) > longestList || strings.Contains(text, "\n") {
		return nil
	}
	for _, place := range namedPlace.FindAllString(text, -1) {
		if place = strings.Trim(place, ",. \t"); place == "" {
			continue
		}
		cells := strings.Split(place, ",")
		if name, pair, ok := findPlace(place); ok {
			cells = []string{name, pair.Text}
		} else if len(cells) != 3 || !cell.IsNumber(cells[1]) || !cell.IsNumber(cells[2]) {
			return nil
		}
		rows = append(rows, table.NewRow(1, cells...))
	}
	if len(rows) < 2 {
		return nil
	}
	return rows
}

// IsList reports whether text is one line with several places, or with more numbers than one place has.
func IsList(text string) bool {
	const fewest = 6
	pairs, _ := pairsOnLine(text)
	text = strings.TrimSpace(text)
	return pairs != nil || namedOnLine(text) != nil || len(text) <= longestList && !strings.Contains(text, "\n") && numbersOn(text) >= fewest
}

// List makes a row of each place on a line.
func List(r *reading.Draft, text string) ([]table.Sheet, error) {
	var rows []table.Row
	pairs, header := pairsOnLine(text)
	if header != "" {
		rows = append(rows, table.NewRow(1, header))
	}
	for _, pair := range pairs {
		rows = append(rows, table.NewRow(1, pair))
	}
	if pairs == nil {
		rows = namedOnLine(text)
	}
	if rows == nil {
		numbers := numbersIn(text)
		width := int(math.Sqrt(float64(len(numbers))))
		if !isSquare(numbers) {
			if width = 2; len(numbers)%2 == 1 {
				return nil, reading.Failf(1, "the line has %d numbers, which is neither two for each city nor a square of distances", len(numbers))
			}
			r.Warn("", "the line's %d numbers were taken two at a time, for %d cities", len(numbers), len(numbers)/2)
		}
		rows = rowsOf(1, numbers, width)
	}
	r.Note("a list on one line")
	return table.Only(table.New(table.Facts{MostRows: len(rows)}, slices.Values(rows))), nil
}

// IsWrappedMatrix reports whether text is a count n and then n×n numbers, in lines that are not the matrix's rows.
func IsWrappedMatrix(text string) bool {
	n, numbers := 0, 0
	for _, line := range reading.Lines(text, 1) {
		if n == 0 {
			if n, _ = cell.WholeNumber(line); !cell.AllDigits(line) || n < 3 || n > tsp.MaxMatrixCities || len(text) > longestList {
				return false
			}
			continue
		}
		width := numbersOn(line)
		if width == 0 || numbers == 0 && (width == n || !cell.IsZero(numbersIn(line)[0])) {
			return false
		}
		numbers += width
	}
	return numbers == n*n && n > 0 && cell.IsZero(numbersIn(text)[n+2])
}

// WrappedMatrix makes rows of those numbers.
func WrappedMatrix(_ *reading.Draft, text string) ([]table.Sheet, error) {
	return squareOf(0, numbersIn(text)[1:]), nil
}

// IsFlatTriangle reports whether text is a count n, and then a line with a number for each pair of n cities.
func IsFlatTriangle(text string) bool {
	const fewest = 6 // five cities have as many coordinates as pairs
	count, rest, _ := strings.Cut(strings.TrimSpace(text), "\n")
	n, _ := cell.WholeNumber(strings.TrimSpace(count))
	return n >= fewest && n <= tsp.MaxMatrixCities && !strings.Contains(rest, "\n") && numbersOn(rest) == n*(n-1)/2
}

// FlatTriangle refuses such a file, since it could be the upper or the lower half.
func FlatTriangle(*reading.Draft, string) ([]table.Sheet, error) {
	return nil, reading.Failf(2, "this is half of a matrix on one line, and nothing says which half: put each of its rows on a line of its own")
}

// isSquare reports whether numbers are n×n, and start as a diagonal of zeros would.
func isSquare(numbers []string) bool {
	n := int(math.Sqrt(float64(len(numbers))))
	return n > 1 && n*n == len(numbers) && cell.IsZero(numbers[0]) && cell.IsZero(numbers[n+1])
}

func squareOf(line int, numbers []string) []table.Sheet {
	rows := rowsOf(line, numbers, int(math.Sqrt(float64(len(numbers)))))
	return table.Only(table.New(table.Facts{MostRows: len(rows), Kind: reading.FormatMatrix, Headless: true}, slices.Values(rows)))
}

func rowsOf(line int, numbers []string, width int) (rows []table.Row) {
	for cells := range slices.Chunk(numbers, width) {
		rows = append(rows, table.NewRow(line, cells...))
	}
	return rows
}

func numbersIn(text string) []string {
	return strings.FieldsFunc(text, func(c rune) bool { return unicode.IsSpace(c) || c == ',' || c == ';' })
}
