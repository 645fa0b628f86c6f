package format

import (
	"fmt"
	"math"
	"strings"

	"formica/internal/plural"
	"formica/solver/format/internal/reading"
	"formica/solver/tsp"
)

func summary(in *tsp.Instance, notes []string) string {
	parts := []string{plural.Count(in.Cities(), "city", "cities")}
	if in.Metric.Geographic() || in.DisplayOnGlobe {
		parts[0] = plural.Count(in.Cities(), "place", "places")
	}
	parts = append(append(parts, notes...), describeDistances(in))
	if len(in.Fixed) > 0 {
		parts = append(parts, plural.Count(len(in.Fixed), "fixed edge", "fixed edges"))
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
		return reading.MetricWords[in.Metric] + ", not rounded"
	}
	return fmt.Sprintf("%s, rounded as TSPLIB's %s", reading.MetricWords[in.Metric], in.Metric)
}

func describeMatrix(in *tsp.Instance) string {
	words, forbidden := "asymmetric matrix, from row to column", 0
	if !in.Feasible(math.MaxInt64) { // or else there are none to count
		for at, w := range in.Weights {
			if math.IsInf(w, 1) && at%(in.Cities()+1) != 0 {
				forbidden++
			}
		}
	}
	if in.Symmetric() {
		words, forbidden = "symmetric matrix", forbidden/2
	}
	if forbidden > 0 {
		words += "; " + plural.Count(forbidden, "forbidden edge", "forbidden edges")
	}
	return words
}
