package plausible

import (
	"iter"
	"math"

	"formica/internal/plural"
	"formica/internal/square"
	"formica/solver/format/internal/reading"
	"formica/solver/tsp"
)

// checkZeros warns of distances of 0 that are more likely missing. Two stops at one place
// are no such case: they are equally far from every other.
func checkZeros(r *reading.Draft, in *tsp.Instance) {
	n, w := in.Cities(), in.Weights
	leaving, arriving := make([]int, n), make([]int, n)
	zeros := 0
	for from, to := range zerosOf(w, n) {
		leaving[from]++
		arriving[to]++
		zeros++
	}
	if zeros == 0 || zeros == n*(n-1) || n < 4 {
		return
	}
	// Benchmarks put zeros into their matrices on purpose, and a column of them makes a route open.
	benchmark := r.Format == reading.FormatTSPLIB
	var stranded []int
	for city := range n {
		if leaving[city] == n-1 && (!benchmark || arriving[city] == n-1) || arriving[city] == n-1 && !benchmark {
			stranded = append(stranded, city)
		}
	}
	if stranded != nil && 2*len(stranded) < n {
		offerOmitting(r, r.Warn(reading.OptionOmit, "%s %s at distance 0 from or to every other stop, which is what a failed look-up gives",
			r.DescribeAll(stranded), verb(stranded, "is", "are")), stranded)
		return
	}
	if benchmark && 4*zeros < n*(n-1) {
		return
	}
	const mostTried = 100
	tried := 0
	for from, to := range zerosOf(w, n) {
		if !samePlace(w, n, from, to) {
			r.Warn(reading.OptionForbidZeros, "%s 0, such as that from %s to %s, though those are different places: zeros that mean no road make the tour too short",
				plural.Count(zeros, "distance is", "distances are"), r.Describe(from), r.Describe(to)).Offer("Take 0 for no road", "")
			return
		}
		if tried++; tried == mostTried {
			return
		}
	}
}

// zerosOf yields the rows and columns of a checked matrix's zeros, apart from the diagonal's.
func zerosOf(w []float64, n int) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for from := range n {
			row := w[from*n:][:n]
			for to := 0; to < n; to++ {
				if to += square.AtLeast(row[to:], math.SmallestNonzeroFloat64); to < n && to != from && !yield(from, to) {
					return
				}
			}
		}
	}
}

// samePlace reports whether two cities are about equally far from the others.
func samePlace(w []float64, n, a, b int) bool {
	var apart, total float64
	for other := range n {
		if x, y := w[a*n+other], w[b*n+other]; other != a && other != b && !math.IsInf(x+y, 1) {
			apart, total = apart+math.Abs(x-y), total+max(x, y)
		}
	}
	return apart <= total/10
}
