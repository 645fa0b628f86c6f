package plot

import (
	"math"
	"strconv"

	"formica/internal/experiment"
)

// A scale maps the values from low to high onto the pixels from start to end.
type scale struct{ low, high, start, end float64 }

func (s scale) at(value float64) float64 {
	return s.start + (value-s.low)/(s.high-s.low)*(s.end-s.start)
}

// fit returns a scale that holds the values with a margin, even if they are all equal or there are none.
func fit(values []float64, start, end float64) scale {
	if len(values) == 0 {
		return scale{0, 1, start, end}
	}
	low, high := values[0], values[0]
	for _, value := range values {
		low, high = min(low, value), max(high, value)
	}
	margin := (high - low) / 20
	if margin <= math.Abs(high)*1e-12 {
		margin = math.Abs(high) / 100
	}
	if margin < 1e-200 {
		margin = 1
	}
	return scale{low - margin, high + margin, start, end}
}

// ticks returns at most about that many round values within the scale.
func (s scale) ticks(most float64) []float64 {
	rough := (s.high - s.low) / most
	step := math.Pow10(int(math.Floor(math.Log10(rough))))
	for _, factor := range []float64{1, 2, 5, 10} {
		if step*factor >= rough {
			step *= factor
			break
		}
	}
	var ticks []float64
	for i := math.Ceil(s.low / step); i*step <= s.high; i++ {
		ticks = append(ticks, i*step)
	}
	return ticks
}

// label writes a tick without the noise of binary fractions.
func label(value float64) string {
	if math.Abs(value) >= 1e10 {
		return strconv.FormatFloat(value, 'g', 6, 64)
	}
	return strconv.FormatFloat(value+0, 'g', 10, 64)
}

// optimum returns the optimum that an instance's cells share, if they do.
func optimum(cells []*experiment.Cell) (float64, bool) {
	for _, cell := range cells {
		if !cell.Optimum.Known() {
			return 0, false
		}
	}
	return float64(cells[0].Optimum), true
}
