package tsp

import (
	"errors"
	"fmt"
	"math"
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

	most, whole, anyForbidden := 0.0, true, false
	for at, w := range weights {
		i, j := at/n, at%n
		switch {
		case i == j:
			continue
		case math.IsInf(w, 1):
			anyForbidden = true
		case !(w >= 0 && w <= maxMagnitude):
			return fmt.Errorf("the distance from city %d to city %d is %v: it must be a number from 0 to %g", i+1, j+1, w, maxMagnitude)
		default:
			most, whole = max(most, w), whole && w == math.Trunc(w)
		}
		in.asymmetric = in.asymmetric || w != weights[j*n+i]
	}

	room := maxLength / float64(n)
	if anyForbidden {
		room /= float64(n) // a tour may hold n forbidden edges, each dearer than n others
	}
	if !whole {
		in.decimals = decimalsFor(most, min(1e12, room))
	} else if most > room {
		return errors.New("the distances are too large for a 64-bit length: scale them down, and write inf for a forbidden edge")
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
