// Package matrix reads a table of distances: a square, a triangle, or a list of pairs with their costs.
package matrix

import (
	"math"
	"slices"
	"strings"

	"formica/internal/square"
	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/reading"
	"formica/solver/format/internal/table"
	"formica/solver/tsp"
)

// Read fills in the draft if t is a square or a triangle of distances, and reports whether it is.
// If the user insists on a matrix, a doubtful one is taken.
func Read(r *reading.Draft, t *table.Table, insist bool) (found bool, err error) {
	if !insist && len(t.Sample) > 0 && len(t.Sample[0].Cells) == 3 && table.HasHeaders(t.Sample[0], "from", "to") {
		return false, nil // a few pairs could pass for a square
	}
	if half, ok := findTriangle(t); ok {
		err = half.read(r)
	} else if m, ok := findMatrix(t, insist); ok {
		err = m.read(r)
	} else {
		return false, nil
	}
	r.Format, r.Spec.Metric = reading.FormatMatrix, tsp.Explicit
	if n := r.Cities(); err == nil {
		if r.Spec.Names == nil && len(t.Names) == n {
			r.Spec.Names = t.Names
		}
		if len(t.Latitudes) == n {
			r.Spec.DisplayX, r.Spec.DisplayY, r.Spec.DisplayOnGlobe = t.Longitudes, t.Latitudes, true
		}
	}
	return true, err
}

func (m *matrix) read(r *reading.Draft) error {
	if m.cities > tsp.MaxMatrixCities {
		return reading.TooLargeMatrix(m.body[0].Line)
	}
	if err := m.checkAlignment(); err != nil {
		return err
	}
	s := m.survey()
	n := len(s.lines)
	if n > m.cities {
		return reading.Failf(int(s.lines[m.cities]), "the matrix has %d columns of distances but more rows", m.cities).SettledBy(reading.OptionFormat)
	}
	lastLine := 0
	if n > 0 {
		lastLine = int(s.lines[n-1])
	}
	if cells := s.lastEntries; s.lastWidth < m.body[0].Width && cells < m.cities-1 && (cells > 0 || n < m.cities) {
		n-- // a cut fell within the row
	}
	announced := table.PassOver(r, slices.Concat(m.title, s.footers))
	if n < m.cities {
		if !r.Options.AllowTruncated || n < 1 {
			return reading.Failf(lastLine, "the matrix has %d columns but only %d whole rows: it may be cut short, or have a column that is no city", m.cities, n).SettledBy(reading.OptionAllowTruncated)
		}
		r.Warn("", "the matrix has %d columns, and only the %d cities with whole rows were read", m.cities, n)
	} else if err := table.CheckLeadingCount(r, announced, n); err != nil {
		return err
	}
	m.warnOfColumns(r)
	m.warnOfDiagonal(r)
	if !m.sure && !r.WantsDistances {
		r.Warn(reading.OptionFormat, "the table was read as a matrix of distances, but it could be %d points", n).Offer("Read it as points", reading.FormatPoints)
	}
	scale, err := s.scale(r, m.numbers, m.Habit())
	if err != nil {
		return err
	}
	return m.fill(r, n, scale)
}

func (m *matrix) fill(r *reading.Draft, n int, scale cell.Scale) error {
	labels := m.survey().labels
	r.Lines = m.survey().lines[:n]
	columns := m.columnsOf(labels[:n])
	inOrder := slices.IsSorted(columns) && columns[n-1] == n-1
	weights, from := make([]float64, n*n), 0
	for row := range m.cityRows(m.skim(scale.Mark)) {
		if entries := len(m.entries(row)) + len(row.Tail.Values); entries > m.cities {
			return reading.Failf(row.Line, "the row has %d distances, but the matrix has %d cities", entries, m.cities)
		}
		if from < n {
			into, head := weights[from*n:][:n], len(m.entries(row))
			if inOrder && head < n && head+len(row.Tail.Values) >= n {
				copy(into[head:], row.Tail.Values)
				into = into[:head]
			}
			if err := m.fillRow(r, scale, row, from, columns[:len(into)], into); err != nil {
				return err
			}
			weights[from*n+from] = 0
		}
		from++
	}
	mirrorTriangle(r, weights, n)
	r.Spec.Weights, r.Spec.Names = weights, m.names(labels[:n])
	return settleMissing(r, m.BlankForbids)
}

func (m *matrix) fillRow(r *reading.Draft, scale cell.Scale, row table.Row, from int, columns []int, weights []float64) (err error) {
	tail, start := row.Tail.Values, len(row.Cells)-m.left
	for to, column := range columns {
		if at := column - start; uint(at) < uint(len(tail)) {
			weights[to] = tail[at]
			continue
		} else if to == from {
			continue
		}
		text, short := row.Cell(m.left+column), false
		if weights[to], short = scale.Mark.Short(text); !short {
			if weights[to], err = entry(r, scale, row.Line, text, from, to); err != nil {
				return err
			}
		}
	}
	return nil
}

// entry reads a distance, or returns NaN for one that is missing. Programs write -1 for that too.
func entry(r *reading.Draft, scale cell.Scale, line int, text string, from, to int) (float64, error) {
	minusOne := strings.HasPrefix(text, "-1") && strings.Trim(text[2:], ".,0") == "" && !strings.HasPrefix(text, "-10")
	if cell.IsBlank(text) || minusOne && r.Options.Missing != "" {
		return math.NaN(), nil
	}
	w, err := scale.Distance(line, text, from, to)
	if minusOne {
		return 0, offerForbidding(reading.AsError(err))
	}
	return w, err
}

func offerForbidding(e *reading.Error) error {
	return e.SettledBy(reading.OptionMissing).Offer("Forbid such edges", reading.MissingForbidden)
}

// settleMissing forbids the edges whose distances are NaN, if the format or the user says so.
func settleMissing(r *reading.Draft, forbid bool) error {
	n, weights := r.Cities(), r.Spec.Weights
	for at := 0; at < len(weights); at++ {
		if at += square.AtLeast(weights[at:min(at+n, len(weights))], 0); at == len(weights) || !math.IsNaN(weights[at]) {
			continue
		}
		if !forbid && r.Options.Missing == "" {
			return offerForbidding(reading.Failf(int(r.Lines[at/n]), "the distance from city %d to city %d is missing: write inf if that edge is forbidden", at/n+1, at%n+1))
		}
		weights[at] = math.Inf(1)
	}
	return nil
}

// mirrorTriangle completes a matrix of which one half is blank, or all zeros.
func mirrorTriangle(r *reading.Draft, weights []float64, n int) {
	for half, step := range [][2]int{{n, 1}, {1, n}} { // the lower, then the upper
		blank, zero, otherZero := true, n > 2, true
		for i := 0; i < n && (blank || zero); i++ {
			for j := range i {
				w := weights[i*step[0]+j*step[1]]
				blank, zero, otherZero = blank && math.IsNaN(w), zero && w == 0, otherZero && weights[j*step[0]+i*step[1]] == 0
			}
		}
		if zero = zero && !otherZero; zero {
			r.Warn("", "one half of the matrix is all zeros, so it was taken to mirror the other")
		}
		if blank || zero {
			square.Mirror(weights, n, half == 0)
		}
	}
}
