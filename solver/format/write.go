package format

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"formica/internal/inert"
	"formica/solver/tsp"
)

// A tsplibWriter keeps its first error for Flush, as a bufio.Writer does.
type tsplibWriter struct {
	out *bufio.Writer
	in  *tsp.Instance
	ids []int // of each city
}

func newTSPLIBWriter(w io.Writer, in *tsp.Instance) tsplibWriter {
	// A file that numbered its cities 1 to n in another order keeps those numbers, as its tours do.
	ids, numbers := make([]int, in.Cities()), idsOf(in)
	for id := 1; id <= len(ids); id++ {
		city, ok := numbers.city(id)
		if !ok {
			numbers, id = numbering{cities: len(ids), first: 1}, 0
			continue
		}
		ids[city] = id
	}
	return tsplibWriter{bufio.NewWriter(w), in, ids}
}

func (w tsplibWriter) printf(layout string, args ...any) {
	_, _ = fmt.Fprintf(w.out, layout, args...)
}

func (w tsplibWriter) field(key string, value any) { w.printf("%s : %v\n", key, value) }

func (w tsplibWriter) names() {
	for city, name := range w.in.Names {
		if name = label(name); name != "" {
			w.field(keyComment, fmt.Sprintf("%s%d is %s", commentCity, city+1, name))
		}
	}
}

func (w tsplibWriter) nodes(section string, axes ...[]float64) {
	w.printf("%s\n", section)
	for city, id := range w.ids {
		w.printf("%d", id)
		for _, axis := range axes {
			w.printf(" %s", formatNumber(axis[city]))
		}
		w.printf("\n")
	}
}

func (w tsplibWriter) weights(l layout) {
	n := w.in.Cities()
	w.printf("%s\n", sectionWeights)
	for row := range n {
		from, to := l.columns(row, n)
		cells := make([]string, 0, n)
		for column := from; column < to; column++ {
			if column == row {
				cells = append(cells, "0")
			} else {
				cells = append(cells, formatNumber(w.in.Weights[row*n+column]))
			}
		}
		w.printf("%s\n", strings.Join(cells, " "))
	}
}

// WriteTSPLIB writes an instance so that [Read] gives it back. What TSPLIB has
// no keyword for goes into comments: names, exact distances, and great-circle
// distances, which other programs see as GEOM.
func WriteTSPLIB(to io.Writer, in *tsp.Instance) error {
	w := newTSPLIBWriter(to, in)
	kind, metric, l := "TSP", in.Metric, layout{name: "LOWER_DIAG_ROW", lower: true, diagonal: true}
	if !in.Symmetric() {
		kind, l = "ATSP", layouts[0]
	}
	w.field(keyName, cmp.Or(label(in.Name), "unnamed"))
	for _, comment := range lines(in.Comment, 1) {
		if comment = label(comment); !isOurs(comment) { // a user's comment must not pass for ours
			w.field(keyComment, comment)
		}
	}
	if metric == tsp.GreatCircle {
		metric = tsp.Geom
		w.field(keyComment, commentGreatCircle)
	} else if in.Exact {
		w.field(keyComment, commentExact)
	}
	w.names()
	w.field(keyType, kind)
	w.field(keyDimension, in.Cities())
	w.field(keyWeightType, metric)
	if len(in.DisplayX) > 0 {
		w.field("DISPLAY_DATA_TYPE", "TWOD_DISPLAY")
	}
	if metric == tsp.Explicit {
		w.field(keyWeightFormat, l.name)
		w.weights(l)
	} else {
		w.nodes(sectionCoordinates, [][]float64{in.X, in.Y, in.Z}[:metric.Axes()]...)
	}
	if len(in.DisplayX) > 0 {
		w.nodes(sectionDisplay, in.DisplayX, in.DisplayY)
	}
	if len(in.Fixed) > 0 {
		w.printf("%s\n", sectionFixed)
		for _, edge := range in.Fixed {
			w.printf("%d %d\n", w.ids[edge[0]], w.ids[edge[1]])
		}
		w.printf("-1\n")
	}
	w.printf("%s\n", keyEOF)
	return w.out.Flush()
}

// WriteTour writes a tour of in, given as cities from 0, as a TSPLIB TOUR file.
func WriteTour(to io.Writer, in *tsp.Instance, tour []int) error {
	if err := in.CheckTour(tour); err != nil {
		return err
	}
	w := newTSPLIBWriter(to, in)
	w.field(keyName, cmp.Or(label(in.Name), "unnamed")+".tour")
	w.field(keyComment, "Length of the closed tour = "+in.Text(in.TourLength(tour)))
	w.names()
	w.field(keyType, "TOUR")
	w.field(keyDimension, in.Cities())
	w.printf("%s\n", sectionTour)
	for _, city := range tour {
		w.printf("%d\n", w.ids[city])
	}
	w.printf("-1\n%s\n", keyEOF)
	return w.out.Flush()
}

// WriteCSV writes a tour of in with a row for each stop: the city's position in
// the instance from 1, its name and coordinates if it has them, and the distance
// from the stop before. No name can act as a spreadsheet's formula.
func WriteCSV(to io.Writer, in *tsp.Instance, tour []int) error {
	if err := in.CheckTour(tour); err != nil {
		return err
	}
	// Without the mark, Excel reads names in the local code page.
	if slices.ContainsFunc(in.Names, func(name string) bool { return len(name) != len([]rune(name)) }) {
		if _, err := io.WriteString(to, byteOrderMark); err != nil {
			return err
		}
	}
	w := csv.NewWriter(to)
	for stop := -1; stop < len(tour); stop++ {
		if err := w.Write(csvRow(in, tour, stop)); err != nil {
			return err
		}
	}
	w.Flush()
	return w.Error()
}

// csvRow returns the cells of a stop, or the headers for stop −1.
func csvRow(in *tsp.Instance, tour []int, stop int) []string {
	var row []string
	add := func(header, cell string) {
		if stop < 0 {
			cell = header
		}
		row = append(row, cell)
	}
	city := tour[max(stop, 0)]
	add("stop", strconv.Itoa(stop+1))
	add("position", strconv.Itoa(city+1))
	if len(in.Names) > 0 {
		add("name", inert.Cell(label(in.Names[city])))
	}
	if in.Metric.Geographic() {
		add("latitude", formatNumber(in.Metric.Degrees(in.X[city])))
		add("longitude", formatNumber(in.Metric.Degrees(in.Y[city])))
	} else {
		for i, axis := range [][]float64{in.X, in.Y, in.Z}[:in.Metric.Axes()] {
			add("xyz"[i:i+1], formatNumber(axis[city]))
		}
	}
	add("distance", in.Text(in.Distance(tour[max(stop-1, 0)], city)))
	return row
}
