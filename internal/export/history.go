package export

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"formica/internal/engine"
	"formica/internal/inert"
)

// writeHistory writes a row for each sample, with a column for each of the algorithm's own figures.
func writeHistory(to io.Writer, r *Run) error {
	var names []string
	for _, s := range r.History {
		for _, figure := range slices.Concat(s.Gauges, s.Counts) {
			if !slices.Contains(names, figure.Name) {
				names = append(names, figure.Name)
			}
		}
	}
	rows := [][]string{{"iteration", "tours", "seconds", "best", "iteration_best", "mean"}}
	for _, name := range names {
		rows[0] = append(rows[0], inert.Heading(name, rows[0])) // a script may plot its own "best"
	}
	for _, s := range r.History {
		row := []string{
			strconv.FormatInt(s.Iterations, 10), strconv.FormatInt(s.Tours, 10), strconv.FormatFloat(s.Elapsed.Seconds(), 'f', 6, 64),
			r.Instance.Text(s.Best), r.Instance.Text(s.IterationBest), r.Instance.Text(s.Mean),
		}
		figures := slices.Concat(s.Gauges, s.Counts)
		for _, name := range names {
			cell := ""
			if at := slices.IndexFunc(figures, func(f engine.Figure) bool { return f.Name == name }); at >= 0 {
				cell = strconv.FormatFloat(figures[at].Value, 'g', -1, 64)
			}
			row = append(row, cell)
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(to).WriteAll(rows)
}
