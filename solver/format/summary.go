package format

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"formica/solver/tsp"
)

var metricWords = map[tsp.Metric]string{
	tsp.Euc2D: "Euclidean", tsp.Euc3D: "Euclidean in 3D", tsp.Ceil2D: "Euclidean",
	tsp.Man2D: "Manhattan", tsp.Man3D: "Manhattan in 3D",
	tsp.Max2D: "maximum norm", tsp.Max3D: "maximum norm in 3D",
	tsp.ATT: "pseudo-Euclidean", tsp.XRay1: "diffractometer times", tsp.XRay2: "diffractometer times",
	tsp.Geo: "kilometres from degrees.minutes", tsp.Geom: "metres from decimal degrees",
}

func metricNames() []string {
	names := []string{string(tsp.Explicit), string(tsp.GreatCircle)}
	for metric := range metricWords {
		names = append(names, string(metric))
	}
	slices.Sort(names)
	return names
}

func unknownMetric(line int, name string) error {
	return failf(line, "unknown distance type %s: the types are %s", quote(name), strings.Join(metricNames(), ", ")).settledBy(OptionMetric)
}

func summary(in *tsp.Instance, notes []string) string {
	parts := []string{count(in.Cities(), "city", "cities")}
	if in.Metric.Geographic() {
		parts[0] = count(in.Cities(), "place", "places")
	}
	parts = append(append(parts, notes...), describeDistances(in))
	if len(in.Fixed) > 0 {
		parts = append(parts, count(len(in.Fixed), "fixed edge", "fixed edges"))
	}
	return strings.Join(parts, "; ")
}

func describeDistances(in *tsp.Instance) string {
	switch {
	case in.Metric == tsp.Explicit:
		return describeMatrix(in)
	case in.Metric == tsp.GreatCircle:
		return "great-circle kilometres"
	case in.Exact:
		return metricWords[in.Metric] + ", not rounded"
	}
	return fmt.Sprintf("%s, rounded as TSPLIB's %s", metricWords[in.Metric], in.Metric)
}

func describeMatrix(in *tsp.Instance) string {
	words, forbidden := "asymmetric matrix, from row to column", 0
	for at, w := range in.Weights {
		if math.IsInf(w, 1) && at%(in.Cities()+1) != 0 {
			forbidden++
		}
	}
	if in.Symmetric() {
		words, forbidden = "symmetric matrix", forbidden/2
	}
	if forbidden > 0 {
		words += "; " + count(forbidden, "forbidden edge", "forbidden edges")
	}
	return words
}

// checkRounding warns where whole-number distances cannot tell a city's near neighbours apart.
func (r *reader) checkRounding(in *tsp.Instance) {
	if in.Exact || in.Metric == tsp.Explicit {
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
		r.warn(OptionExact, "the cities are so close that distances between neighbours round to zero; exact distances would keep them")
	case !whole(in.X) || !whole(in.Y) || !whole(in.Z):
		r.warn(OptionExact, "the cities are so close that distances between neighbours round to %d or so; exact distances would keep them apart", spacing)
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

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}
