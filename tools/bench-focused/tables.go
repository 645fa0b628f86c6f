package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"
)

// A group is the results that share an instance.
type group struct {
	name    string
	results []*result
}

// byInstance keeps the order in which the instances first appear.
func byInstance(results []*result) (all []group) {
	for _, r := range results {
		at := slices.IndexFunc(all, func(g group) bool { return g.name == r.Instance })
		if at < 0 {
			at, all = len(all), append(all, group{name: r.Instance})
		}
		all[at].results = append(all[at].results, r)
	}
	return all
}

// values returns a figure of each of one solver's results, by seed.
func (g group) values(solver string, figure func(*result) float64) (values []float64) {
	for _, r := range slices.SortedFunc(slices.Values(g.results), func(a, b *result) int { return a.Seed - b.Seed }) {
		if r.Solver == solver {
			values = append(values, figure(r))
		}
	}
	return values
}

func (g group) mean(solver string, figure func(*result) float64) float64 {
	return stat.Mean(g.values(solver, figure), nil)
}

func elapsed(r *result) float64 { return r.Elapsed }
func setUp(r *result) float64   { return r.SetUp }
func peak(r *result) float64    { return r.Megabytes }

func percent(gap float64) string {
	switch {
	case math.IsNaN(gap) || math.IsInf(gap, 0):
		return "–"
	case gap == 0:
		return "0"
	case gap < 0.001:
		return fmt.Sprintf("%.4f", gap)
	case gap < 1:
		return fmt.Sprintf("%.3f", gap)
	}
	return fmt.Sprintf("%.2f", gap)
}

func seconds(s float64) string { return fmt.Sprintf("%.2f s", s) }

func megabytes(m float64) string { return fmt.Sprintf("%.0f MB", m) }

// table writes Markdown with a row for each instance.
func table(results []*result, head []string, cells func(g group) []string) string {
	var text strings.Builder
	fmt.Fprintf(&text, "| instance | %s |\n| --- |%s\n", strings.Join(head, " | "), strings.Repeat(" --: |", len(head)))
	for _, g := range byInstance(results) {
		fmt.Fprintf(&text, "| %s | %s |\n", g.name, strings.Join(cells(g), " | "))
	}
	return text.String()
}

func solversIn(results []*result) (names []string) {
	for _, solver := range []string{focused, noGenetic, linkern, apt, lkh, popmusic, gaEAX} {
		if slices.ContainsFunc(results, func(r *result) bool { return r.Solver == solver }) {
			names = append(names, solver)
		}
	}
	return names
}

func gapTable(results []*result) string {
	solvers := solversIn(results)
	return table(results, solvers, func(g group) (cells []string) {
		for _, solver := range solvers {
			cell := "" // it was not run, which a dash would pass off as having found no tour
			if gaps := g.values(solver, (*result).gap); gaps != nil {
				cell = percent(stat.Mean(gaps, nil))
			}
			cells = append(cells, cell)
		}
		return cells
	})
}

// lengthTable is for instances without a known optimum.
func lengthTable(results []*result) string {
	solvers := solversIn(results)
	return table(results, solvers, func(g group) (cells []string) {
		for _, solver := range solvers {
			cells = append(cells, plain(g.mean(solver, func(r *result) float64 { return r.last().Length })))
		}
		return cells
	})
}

func timeTable(results []*result) string {
	return table(results, []string{"gap", "reached after"}, func(g group) []string {
		return []string{percent(g.mean(focused, (*result).gap)), seconds(g.mean(focused, func(r *result) float64 { return r.last().Seconds }))}
	})
}

func browserTable(results []*result) string {
	return table(results, []string{"gap", "first tour", "done"}, func(g group) []string {
		return []string{percent(g.mean(chromium, (*result).gap)), seconds(g.mean(chromium, setUp)), seconds(g.mean(chromium, elapsed))}
	})
}

// smallTable lists only the instances that some seed left short of the optimum.
func smallTable(results []*result) string {
	all := group{results: results}
	gaps := all.values(focused, (*result).gap)
	var missed []*result
	for _, g := range byInstance(results) {
		if g.mean(focused, (*result).gap) > 0 {
			missed = append(missed, g.results...)
		}
	}
	optimal := len(slices.DeleteFunc(slices.Clone(gaps), func(gap float64) bool { return gap > 0 }))
	return fmt.Sprintf("%d of %d runs reach the optimum. The mean gap is %s%%, and the worst run's is %s%%.\n\n%s",
		optimal, len(gaps), percent(stat.Mean(gaps, nil)), percent(slices.Max(gaps)), gapTable(missed))
}

// partsTable gives each mean with its standard error, and how often the default did better on the same copy.
func partsTable(results []*result) string {
	solvers := solversIn(results)
	return table(results, solvers, func(g group) (cells []string) {
		own := g.values(focused, (*result).gap)
		for _, solver := range solvers {
			gaps := g.values(solver, (*result).gap)
			mean, deviation := stat.MeanStdDev(gaps, nil)
			cell := fmt.Sprintf("%.3f ± %.3f", mean, stat.StdErr(deviation, float64(len(gaps))))
			if worse := 0; solver != focused {
				for i := range min(len(gaps), len(own)) {
					if gaps[i] > own[i] {
						worse++
					}
				}
				cell += fmt.Sprintf(" (worse in %d of %d)", worse, len(gaps))
			}
			cells = append(cells, cell)
		}
		return cells
	})
}

// coresTable compares the times to many lengths, since the ratio rises and falls within each round.
func coresTable(results []*result) string {
	head := []string{"gap", "times sooner", "least", "most", "memory, one core", "memory, two"}
	return table(results, head, func(g group) []string {
		var ratios []float64
		for _, two := range g.results {
			at := slices.IndexFunc(g.results, func(r *result) bool { return r.Solver == oneCore && r.Seed == two.Seed })
			if two.Solver == twoCores && at >= 0 {
				ratios = append(ratios, timesSooner(two, g.results[at])...)
			}
		}
		if ratios == nil {
			ratios = []float64{math.NaN()}
		}
		times := func(ratio float64) string { return fmt.Sprintf("%.2f", ratio) }
		return []string{percent(g.mean(twoCores, (*result).gap)), times(stat.Mean(ratios, nil)), times(slices.Min(ratios)), times(slices.Max(ratios)),
			megabytes(g.mean(oneCore, peak)), megabytes(g.mean(twoCores, peak))}
	})
}

// timesSooner takes the lengths that the faster run has at even moments in the last
// three quarters of its time, and divides the slower's time to each by the faster's.
func timesSooner(faster, slower *result) (ratios []float64) {
	const moments = 40
	for i := moments / 4; i <= moments; i++ {
		length := faster.lengthAt(faster.Limit * float64(i) / moments)
		ratios = append(ratios, slower.timeTo(length)/faster.timeTo(length))
	}
	return ratios
}

func scaleTable(results []*result) string {
	return table(results, []string{"reading and set-up", "peak memory"}, func(g group) []string {
		return []string{seconds(g.mean(focused, setUp)), megabytes(g.mean(focused, peak))}
	})
}
