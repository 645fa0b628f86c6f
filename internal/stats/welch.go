package stats

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// A Test is the outcome of testing a first sample against a second. Where the
// samples allow no test, its figures are NaN.
type Test struct {
	Statistic float64
	TwoTailed float64 // the p-value for "they differ"
	OneTailed float64 // the p-value for "the second is smaller"
}

func noTest() Test { return Test{math.NaN(), math.NaN(), math.NaN()} }

// Welch is the t-test for unequal variances. It also returns the degrees of
// freedom. It needs two values in each sample, and some spread in one of them.
func Welch(first, second []float64) (test Test, freedom float64) {
	m, n := float64(len(first)), float64(len(second))
	meanA, varianceA := moments(first)
	meanB, varianceB := moments(second)
	a, b := varianceA/m, varianceB/n
	if !(a+b > 0) {
		return noTest(), math.NaN()
	}
	t := (meanA - meanB) / math.Sqrt(a+b)
	share := a / (a + b) // the variances' own squares could overflow
	freedom = 1 / (share*share/(m-1) + (1-share)*(1-share)/(n-1))
	both := mathext.RegIncBeta(freedom/2, 0.5, freedom/(freedom+t*t))
	if t < 0 {
		return Test{t, both, 1 - both/2}, freedom
	}
	return Test{t, both, both / 2}, freedom
}

// HedgesG returns by how many pooled standard deviations the second sample's
// mean is the smaller, corrected for small samples. It is NaN where Welch has no test.
func HedgesG(first, second []float64) float64 {
	m, n := float64(len(first)), float64(len(second))
	meanA, varianceA := moments(first)
	meanB, varianceB := moments(second)
	pooled := ((m-1)*varianceA + (n-1)*varianceB) / (m + n - 2)
	if !(pooled > 0) {
		return math.NaN()
	}
	return (meanA - meanB) / math.Sqrt(pooled) * (1 - 3/(4*(m+n-2)-1))
}
