// Package amend changes an instance that has been read, as the user asks: it swaps
// coordinates, leaves out cities, settles missing roads, and brings in a table of distances.
package amend

import (
	"math"
	"slices"
	"strconv"

	"formica/solver/format/internal/reading"
)

func checkPositions(option reading.Option, positions []int, cities int) error {
	for _, position := range positions {
		if position < 1 || position > cities {
			return reading.Failf(0, "there is no city %d to %s: the file's cities are 1 to %d", position, option, cities).SettledBy(option)
		}
	}
	return nil
}

// Swap exchanges the first two coordinates of the cities that the user chose.
func Swap(r *reading.Draft) error {
	x, y, o := r.Spec.X, r.Spec.Y, r.Options
	if len(x) == 0 && (o.SwapAll || len(o.Swap) > 0) {
		return reading.Failf(0, "the file holds distances and no coordinates to swap").SettledBy(reading.OptionSwap)
	}
	if err := checkPositions(reading.OptionSwap, o.Swap, len(x)); err != nil {
		return err
	}
	for _, position := range slices.Compact(slices.Sorted(slices.Values(o.Swap))) {
		x[position-1], y[position-1] = y[position-1], x[position-1]
	}
	if o.SwapAll {
		r.Spec.X, r.Spec.Y = y, x
	}
	if o.SwapAll || len(o.Swap) > 0 {
		r.Note("coordinates swapped")
	}
	return nil
}

// Omit leaves out the cities that the user chose.
func Omit(r *reading.Draft) error {
	n, omitted := r.Cities(), slices.Compact(slices.Sorted(slices.Values(r.Options.Omit)))
	if err := checkPositions(reading.OptionOmit, omitted, n); err != nil || len(omitted) == 0 {
		return err
	}
	if len(omitted) == n {
		return reading.Failf(0, "every city would be left out").SettledBy(reading.OptionOmit)
	}
	r.Note("without %s", reading.List(len(omitted), func(i int) string { return r.Describe(omitted[i] - 1) }))
	var kept []int
	for city := range n {
		if _, found := slices.BinarySearch(omitted, city+1); !found {
			kept = append(kept, city)
		}
	}
	keep(r, kept)
	return nil
}

// keep cuts the draft down to some of its cities, in the order given.
func keep(r *reading.Draft, cities []int) {
	spec, n := &r.Spec, r.Cities()
	for _, axis := range []*[]float64{&spec.X, &spec.Y, &spec.Z, &spec.DisplayX, &spec.DisplayY} {
		*axis = pick(*axis, cities)
	}
	var weights []float64
	if len(spec.Weights) > 0 {
		weights = make([]float64, 0, len(cities)*len(cities))
		for _, from := range cities {
			weights = append(weights, pick(spec.Weights[from*n:(from+1)*n], cities)...)
		}
	}
	var fixed [][2]int
	for _, edge := range spec.Fixed {
		if a, b := slices.Index(cities, edge[0]), slices.Index(cities, edge[1]); a >= 0 && b >= 0 {
			fixed = append(fixed, [2]int{a, b})
		}
	}
	spec.Weights, spec.Fixed, spec.Names, r.Lines, r.Kept = weights, fixed, pick(spec.Names, cities), pick(r.Lines, cities), cities
	if ids := r.IDs; ids != nil {
		r.IDs = func() []string { return pick(ids(), cities) }
	}
	if own := r.OwnColumns; own != nil {
		r.OwnColumns = func() ([]string, [][]string) {
			headers, rows := own()
			return headers, pick(rows, cities)
		}
	}
}

func pick[T any](all []T, cities []int) (picked []T) {
	if len(all) == 0 {
		return nil
	}
	for _, city := range cities {
		picked = append(picked, all[city])
	}
	return picked
}

// mostForShortest keeps the Floyd-Warshall algorithm to about 10⁹ steps.
const mostForShortest = 1000

// SettleRoads forbids the edges of length 0, and replaces forbidden edges by shortest paths, if the user asks for either.
func SettleRoads(r *reading.Draft) error {
	w, n := r.Spec.Weights, r.Cities()
	for at := 0; r.Options.ForbidZeros && at < len(w); at++ {
		if w[at] == 0 && at/n != at%n {
			w[at] = math.Inf(1)
		}
	}
	if r.Options.Missing != reading.MissingShortest || !slices.Contains(w, math.Inf(1)) {
		return nil
	}
	if n > mostForShortest {
		return reading.Failf(0, "shortest paths are found for at most %d cities: complete the table with a routing program", mostForShortest).SettledBy(reading.OptionMissing)
	}
	paths := slices.Clone(w)
	for via := range n {
		for from := range n {
			if first := paths[from*n+via]; from != via && !math.IsInf(first, 1) {
				for to, second := range paths[via*n : (via+1)*n] {
					if first+second < paths[from*n+to] {
						paths[from*n+to] = first + second
					}
				}
			}
		}
	}
	for at := range w {
		if math.IsInf(w[at], 1) && at/n != at%n {
			w[at] = trimSum(paths[at])
		}
	}
	r.Note("missing edges are shortest paths")
	return nil
}

// trimSum removes the error of adding decimals, which could differ by direction.
func trimSum(sum float64) float64 {
	trimmed, _ := strconv.ParseFloat(strconv.FormatFloat(sum, 'e', 11, 64), 64)
	return trimmed
}
