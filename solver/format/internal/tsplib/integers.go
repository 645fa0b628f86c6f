package tsplib

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/reading"
)

// TSPLIB's weights are 32-bit integers. A matrix of other distances is written as such weights,
// with these comments, from which the distances are restored to the last bit.
const (
	commentWeights = "Formica: weights: "
	commentPower   = commentWeights + "distances times 1e%d"
	commentCeiling = commentWeights + "%d stands for %s"
	commentRow     = commentWeights + "row %d from column %d is" // then distances that the weights only round
)

const (
	// heaviest is within what LKH takes by default: 2³¹/2, divided by its PRECISION of 100.
	heaviest = 10_000_000
	// perComment keeps a line within the 253 bytes that Concorde reads.
	perComment = 7
	// mostRounded is how many distances can be written twice within the size of a file that is read.
	mostRounded = 6_000_000
	// mostPower keeps a power of ten within a float64.
	mostPower = 300
)

// A scaling turns distances into weights.
type scaling struct {
	power     int     // of ten
	ceiling   int64   // the weight of a forbidden edge, or 0 if there is none
	forbidden float64 // its distance: +Inf, or a huge number that serves for it
}

func (s scaling) weight(distance float64) float64 {
	weight := math.Round(distance * math.Pow10(s.power))
	if s.ceiling > 0 {
		return min(weight, float64(s.ceiling))
	}
	return weight
}

func (s scaling) distance(weight float64) float64 {
	switch {
	case s.ceiling > 0 && weight == float64(s.ceiling):
		return s.forbidden
	case s.power < 0:
		return weight * math.Pow10(-s.power)
	}
	return weight / math.Pow10(s.power)
}

func (s scaling) rounds(distance float64) bool { return s.distance(s.weight(distance)) != distance }

// offDiagonal yields the distances of an n×n matrix.
func offDiagonal(matrix []float64, n int) iter.Seq[float64] {
	return func(yield func(float64) bool) {
		for between := range betweenDiagonal(matrix, n) {
			for _, distance := range between {
				if !yield(distance) {
					return
				}
			}
		}
	}
}

// betweenDiagonal yields them in runs, each from one entry of the diagonal to the next.
func betweenDiagonal(matrix []float64, n int) iter.Seq[[]float64] {
	return func(yield func([]float64) bool) {
		for rest := matrix; len(rest) > 1; rest = rest[n+1:] {
			if !yield(rest[1 : n+1]) {
				return
			}
		}
	}
}

// needsScaling reports whether a matrix has distances other than whole numbers up to heaviest.
func needsScaling(matrix []float64, n int) bool {
	for between := range betweenDiagonal(matrix, n) {
		if !areWeights(between) {
			return true
		}
	}
	return false
}

// areWeights stays a function, since a browser optimises one only between its calls.
//
//go:noinline
func areWeights(distances []float64) bool {
	for _, distance := range distances {
		if distance > heaviest || distance != math.Trunc(distance) {
			return false
		}
	}
	return true
}

// chooseScaling takes the least power of ten that makes the distances whole, or else the greatest that fits.
// A forbidden edge weighs more than any tour without one, so the same tours are the shortest.
func chooseScaling(matrix []float64, n int) (s scaling) {
	var most, next float64 // the two largest finite distances
	whole := true
	for distance := range offDiagonal(matrix, n) {
		switch {
		case math.IsInf(distance, 1):
			s.forbidden = distance
		case distance > most:
			most, next = distance, most
		case distance < most:
			next = max(next, distance)
		}
		whole = whole && distance == math.Trunc(distance)
	}
	if most > heaviest && next > 0 && most > float64(n)*next { // as people write for a forbidden edge
		s.forbidden, most = max(s.forbidden, most), next
	}
	room := float64(heaviest)
	if s.forbidden > 0 {
		room = math.Floor((heaviest - 1) / float64(n))
	} else if whole && most <= math.MaxInt32 {
		return s
	}
	for s.weight(most) > room {
		s.power--
	}

	for distance := range offDiagonal(matrix, n) {
		for distance <= most && s.rounds(distance) && s.power < mostPower && (scaling{power: s.power + 1}).weight(most) <= room {
			s.power++
		}
	}
	if s.forbidden > 0 {
		s.ceiling = int64(s.weight(most))*int64(n) + 1
	}
	return s
}

// scale writes the comments of a matrix, and returns what turns its distances into weights.
func (w tsplibWriter) scale(l layout) func(distance float64) float64 {
	n, unchanged := w.in.Cities(), func(distance float64) float64 { return distance }
	if !needsScaling(w.in.Weights, n) {
		return unchanged
	}
	s := chooseScaling(w.in.Weights, n)
	if l.entries(n) > mostRounded {
		for distance := range offDiagonal(w.in.Weights, n) {
			if s.rounds(distance) {
				return unchanged
			}
		}
	}
	if s.power != 0 {
		w.field(keyComment, fmt.Sprintf(commentPower, s.power))
	}
	if s.ceiling > 0 {
		w.field(keyComment, fmt.Sprintf(commentCeiling, s.ceiling, cell.Format(s.forbidden)))
	}
	for row := range n {
		from, to := l.columns(row, n)
		distances := slices.Clone(w.in.Weights[row*n : (row+1)*n])
		distances[row] = 0
		for column := from; column < to; column += perComment {
			if some := distances[column:min(column+perComment, to)]; slices.ContainsFunc(some, s.rounds) {
				comment := fmt.Appendf(nil, commentRow, row+1, column+1)
				for _, distance := range some {
					comment = append(append(comment, ' '), cell.Format(distance)...)
				}
				w.field(keyComment, string(comment))
			}
		}
	}
	return s.weight
}

// restoreDistances undoes a scaling. A weight that was edited since counts for more than the distance in a comment.
func (r *reader) restoreDistances(d *document, n int) error {
	s, rows, err := readScaling(d.comments)
	if err != nil || s == (scaling{}) && rows == nil {
		return err
	}
	matrix := r.Spec.Weights
	for at, weight := range matrix {
		matrix[at] = s.distance(weight)
	}
	restore := func(row, column int, distance float64) {
		if at := row*n + column; min(row, column) >= 0 && max(row, column) < n && s.weight(matrix[at]) == s.weight(distance) {
			matrix[at] = distance
		}
	}
	mirrored := d.problemType() != "ATSP"
	for _, comment := range rows {
		var row, column int
		if _, err := fmt.Sscanf(comment, commentRow, &row, &column); err != nil {
			return damaged(comment)
		}
		_, distances, _ := strings.Cut(comment, " is")
		for word := range strings.FieldsSeq(distances) {
			distance, err := strconv.ParseFloat(word, 64)
			if err != nil {
				return damaged(comment)
			}
			if restore(row-1, column-1, distance); mirrored {
				restore(column-1, row-1, distance)
			}
			column++
		}
	}
	return nil
}

// readScaling returns the scaling that the comments state, and their rows of distances.
func readScaling(comments []string) (s scaling, rows []string, err error) {
	for _, comment := range comments {
		switch rest, ours := strings.CutPrefix(comment, commentWeights); {
		case !ours:
		case strings.HasPrefix(rest, "row"):
			rows = append(rows, comment)
		case strings.HasPrefix(rest, "distances"):
			if _, err := fmt.Sscanf(comment, commentPower+"\n", &s.power); err != nil || math.Abs(float64(s.power)) > mostPower {
				return s, nil, damaged(comment)
			}
		default:
			var word string
			_, err := fmt.Sscanf(comment, commentCeiling, &s.ceiling, &word)
			if err == nil {
				s.forbidden, err = strconv.ParseFloat(word, 64)
			}
			if err != nil {
				return s, nil, damaged(comment)
			}
		}
	}
	return s, rows, nil
}

func damaged(comment string) error {
	return reading.Failf(0, "the comment %s says how to read the weights, but is damaged: mend it, or remove it to take them as they stand", reading.Quote(comment))
}
