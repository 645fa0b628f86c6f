package square

import (
	"math"
	"slices"
	"testing"
)

func TestEveryPositionIsFound(t *testing.T) {
	const n = 21
	for at := range n {
		row := slices.Repeat([]float64{5}, n)
		for _, odd := range []float64{4, math.NaN()} {
			if row[at] = odd; AtLeast(row, 5) != at {
				t.Errorf("%v: %d are at least 5", row, AtLeast(row, 5))
			}
		}
		diagonal := (at + 7) % n
		if row[at], row[diagonal] = 6, 9; Heaviest(row, diagonal) != at || AtLeast(row, 5) != n {
			t.Errorf("%v: the heaviest is at %d, and %d are at least 5", row, Heaviest(row, diagonal), AtLeast(row, 5))
		}
	}
}

func TestAnyOneEntryBreaksSymmetry(t *testing.T) {
	const n = 2*band + 3
	weights := make([]float64, n*n)
	for at := range weights {
		weights[at] = float64(at / n * (at % n))
	}
	for at, was := range weights {
		if weights[at] = -1; Symmetric(weights, n) != (at/n == at%n) {
			t.Fatalf("row %d, column %d", at/n, at%n)
		}
		weights[at] = was
	}
}
