package stats

import (
	"cmp"
	"math"
	"slices"
)

// Holm adjusts a family of p-values so that the chance of even one false
// finding stays at the chosen level. A NaN stays NaN and does not count.
func Holm(p []float64) []float64 {
	var order []int
	for i, value := range p {
		if !math.IsNaN(value) {
			order = append(order, i)
		}
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(p[a], p[b]) })
	adjusted := slices.Clone(p)
	var floor float64
	for rank, i := range order {
		floor = max(floor, min(1, float64(len(order)-rank)*p[i]))
		adjusted[i] = floor
	}
	return adjusted
}
