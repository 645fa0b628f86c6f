package tsp

import (
	"errors"
	"fmt"
	"math"

	"formica/internal/square"
)

func (in *Instance) useMatrix() error {
	weights := in.Weights
	n := int(math.Sqrt(float64(len(weights))))
	if n*n != len(weights) {
		return fmt.Errorf("%d weights do not make a square matrix", len(weights))
	}
	if err := in.count(n, MaxMatrixCities); err != nil {
		return err
	}
	in.X, in.Y, in.Z, in.Exact = nil, nil, nil, false

	in.asymmetric = !square.Symmetric(weights, n)
	found := extremes{leastFraction: math.Inf(1)}
	for i := range n {
		sides := [][2]int{{0, i}, {i + 1, n}}
		if !in.asymmetric {
			sides = sides[1:]
		}
		for _, side := range sides {
			if j := side[0] + found.add(weights[i*n+side[0]:i*n+side[1]]); j < side[1] {
				return fmt.Errorf("the distance from city %d to city %d is %v: it must be a number from 0 to %g", i+1, j+1, weights[i*n+j], maxMagnitude)
			}
		}
	}
	most, leastFraction, anyForbidden := found.most, found.leastFraction, found.anyForbidden
	whole := math.IsInf(leastFraction, 1)
	if err := in.chooseUnit(most, leastFraction, anyForbidden); err != nil {
		return err
	}
	scale := math.Pow10(in.decimals)
	if anyForbidden {
		in.forbidden = int64(math.Ceil(most*scale))*int64(n) + 1
	}
	forbidden := in.forbidden
	in.distance = func(i, j int) int64 {
		w := weights[i*n+j]
		switch {
		case i == j:
			return 0
		case w > maxMagnitude:
			return forbidden
		case whole:
			return int64(w)
		}
		return int64(float64(w*scale) + 0.5)
	}
	return nil
}

// extremes are what decides a matrix's unit.
type extremes struct {
	most          float64 // of the finite weights
	leastFraction float64 // the least weight that is not whole
	anyForbidden  bool
}

// add takes in weights up to the first that is no distance, and returns how many it took.
func (e *extremes) add(weights []float64) int {
	most, leastFraction := e.most, e.leastFraction
	for at, w := range weights {
		if w >= 0 && w <= most && (w == math.Trunc(w) || w >= leastFraction) {
			continue
		}
		switch {
		case math.IsInf(w, 1):
			e.anyForbidden = true
		case !(w >= 0 && w <= maxMagnitude):
			return at
		case w != math.Trunc(w):
			most, leastFraction = max(most, w), min(leastFraction, w)
		default:
			most = w
		}
	}
	e.most, e.leastFraction = most, leastFraction
	return len(weights)
}

// chooseUnit keeps twelve digits of the largest distance. A huge one, as people
// write for a forbidden edge, must not flatten the rest, so where there is room
// it also keeps six digits of the least distance that has a fraction.
func (in *Instance) chooseUnit(most, leastFraction float64, anyForbidden bool) error {
	const advice = "scale them down, and write inf for a forbidden edge"
	room := maxLength / float64(in.cities)
	if anyForbidden {
		room /= float64(in.cities) // a tour may hold n forbidden edges, each dearer than n others
	}
	if math.IsInf(leastFraction, 1) {
		if most > room {
			return errors.New("the distances are too large for a 64-bit length: " + advice)
		}
		return nil
	}
	const enough = 9 // decimals, beyond which a tiny distance among large ones is as good as none
	wanted := max(decimalsFor(most, 1e12), min(decimalsFor(leastFraction, 1e6), enough))
	if in.decimals = min(wanted, decimalsFor(most, room)); in.decimals < 2 {
		return errors.New("the distances span too wide a range to keep their fractions: " + advice)
	}
	return nil
}
