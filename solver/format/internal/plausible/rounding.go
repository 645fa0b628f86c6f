package plausible

import (
	"math"
	"slices"

	"formica/solver/format/internal/reading"
	"formica/solver/tsp"
)

// checkRounding warns where whole-number distances cannot tell a city's near neighbours apart.
func checkRounding(r *reading.Draft, in *tsp.Instance) {
	if in.Exact {
		return
	}
	spacing, distinct := typicalSpacing(in)
	if !distinct || spacing > 2 {
		return
	}
	whole := func(axis []float64) bool {
		return !slices.ContainsFunc(axis, func(v float64) bool { return v != math.Trunc(v) })
	}
	switch {
	case spacing == 0:
		r.Warn(reading.OptionExact, "the cities are so close that distances between neighbours round to zero; exact distances would keep them").Offer("Use exact distances", "")
	case !whole(in.X) || !whole(in.Y) || !whole(in.Z):
		r.Warn(reading.OptionExact, "the cities are so close that distances between neighbours round to %d or so; exact distances would keep them apart", spacing).Offer("Use exact distances", "")
	}
}

// typicalSpacing returns the median, over a few cities, of the distance to the
// nearest city at another place, and whether there is another place.
func typicalSpacing(in *tsp.Instance) (spacing int64, distinct bool) {
	const samples = 7
	n := in.Cities()
	var nearest []int64
	for s := range samples {
		i, least := (2*s+1)*n/(2*samples), int64(math.MaxInt64)
		for j := range n {
			if in.X[i] != in.X[j] || in.Y[i] != in.Y[j] || in.Z != nil && in.Z[i] != in.Z[j] {
				least, distinct = min(least, in.Distance(i, j)), true
			}
		}
		nearest = append(nearest, least)
	}
	slices.Sort(nearest)
	return nearest[samples/2], distinct
}
