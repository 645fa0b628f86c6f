package format

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strings"
	"unicode"

	"formica/internal/inert"
	"formica/solver/tsp"
)

// points is the content of a table of points.
type points struct {
	*sheet
	roles   roles
	columns []int // of the axes
	mark    notation
	aligned bool // a short row would have shifted its cells

	axes   [][]float64
	names  []string
	lines  []int32 // of each city
	footer []row   // the first of the rows since the last city
	gap    error   // why that row is no city
	faulty error   // why the last row is no city, though it tries to be
}

func (r *reader) readPoints(t *table) error {
	s, err := newSheet(t)
	if err != nil {
		return err
	}
	s.preview(&r.reading)
	p := &points{sheet: s, roles: r.reading.Columns}
	named, err := r.chooseColumns(s, p.roles)
	if err != nil {
		return err
	}
	p.columns, p.aligned = p.roles.axes(), s.separator == ' ' && s.column(s.width-1).numeric()
	// No coordinate on the globe reaches a thousand.
	if p.mark, err = r.findNotation(p.numbers(), s.separator == ';' || p.roles.has(Latitude)); err != nil {
		return err
	}
	if err := r.readCities(p); err != nil {
		return err
	}
	if err := r.placeAxes(p, named); err != nil {
		return err
	}
	r.spec.Names = p.names
	r.notes = append([]string{s.describeAxes(p.roles)}, r.notes...)
	return nil
}

func (p *points) numbers() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for row := range p.rows(p.data[0].line) {
			row = p.joinWords(row)
			for _, at := range p.columns {
				if !row.remark && !yield(row.line, row.cell(at)) {
					return
				}
			}
		}
	}
}

func (r *reader) readCities(p *points) error {
	most := strings.Count(p.text, "\n") + 1
	if most > tsp.MaxCities {
		if most = p.countRows(p.data[0].line); most > tsp.MaxCities {
			return tooManyCities(0, most)
		}
	}
	most = min(most, len(p.text)/4+1)
	for range p.columns {
		p.axes = append(p.axes, make([]float64, 0, most))
	}
	p.lines = make([]int32, 0, most)
	announced := r.passOver(p.title)
	for row := range p.rows(p.data[0].line) {
		if err := r.readCity(p, p.joinWords(row)); err != nil {
			return err
		}
	}
	if expected, _ := wholeNumber(announced.value); p.faulty != nil && (len(p.lines) == 0 || len(p.lines)+1 >= expected && !r.options.AllowTruncated) {
		return p.faulty
	}
	if len(p.lines) == 0 {
		return askColumns("the columns chosen as coordinates hold no numbers")
	}
	if err := r.checkLeadingCount(announced, len(p.lines)); err != nil {
		return err
	}
	if stray := r.passOver(p.footer); stray.line > 0 {
		r.warn("", "line %d, %s, holds no city and was passed over", stray.line, quote(stray.value))
	}
	p.nameByID()
	return nil
}

// readCity takes a row. One that is no city is an error, unless no city follows it.
func (r *reader) readCity(p *points, row row) error {
	if row.remark || p.header.line > 0 && slices.Equal(row.cells, p.header.cells) {
		if row.remark && row.width == p.width && row.count(isValue) >= 2 && len(r.reading.Warnings) < 5 {
			r.warn("", "line %d, %s, is marked as a comment and was passed over", row.line, row)
		}
		return nil
	}
	point, values, err := p.point(row)
	if err == nil && len(p.lines) > 1 && isTotal(row) {
		err = failf(row.line, "%s looks like a row of totals among the cities: remove or rename it", row)
	}
	switch {
	case p.faulty != nil:
		return p.faulty
	case err != nil:
		if len(p.footer) == 0 {
			row.cells = slices.Clone(row.cells)
			p.footer, p.gap = append(p.footer, row), err
		}
		if values > 0 && !isTotal(row) {
			p.faulty = err
		}
		return nil
	case len(p.footer) > 0:
		return p.gap
	}
	for i := range p.axes {
		p.axes[i] = append(p.axes[i], point[i])
	}
	p.lines = append(p.lines, int32(row.line))
	if p.roles.has(Name) {
		p.names = append(p.names, p.name(row))
	}
	return nil
}

// point returns a row's coordinates, or how many of them look like numbers and what is wrong.
func (p *points) point(row row) (point [3]float64, values int, err error) {
	for i, at := range p.columns {
		var ok bool
		if point[i], ok = p.mark.coordinate(row.cell(at)); ok || isValue(row.cell(at)) {
			values++
		}
		if !ok && err == nil {
			err = notANumber(row.line, "the "+p.roles[at].word()+" in "+p.describe(at), row.cell(at))
		}
	}
	if len(row.cells) > p.width || len(row.cells) < p.width && err == nil && p.aligned {
		err = failf(row.line, "%s has %d cells where the table has %d columns: put quotes around a cell that holds the separator", row, len(row.cells), p.width)
		values = row.count(isValue) / 2
	}
	return point, values, err
}

func (p *points) name(row row) string {
	name := ""
	for at, role := range p.roles {
		if cell := row.cell(at); role == Name && cell != "" {
			if name != "" {
				name += ", "
			}
			name += inert.FromCell(clip(cell, 2*maxLabel))
		}
	}
	return label(name)
}

// nameByID keeps ids as names if they say more than the cities' order.
func (p *points) nameByID() {
	at := slices.Index(p.roles, ID)
	if at < 0 || p.names != nil {
		return
	}
	ids := func(yield func(int, string) bool) {
		city := 0
		for row := range p.rows(int(p.lines[0])) {
			if city < len(p.lines) && row.line == int(p.lines[city]) {
				if !yield(city, p.joinWords(row).cell(at)) {
					return
				}
				city++
			}
		}
	}
	first, positional := 0, true
	for city, cell := range ids {
		id, ok := wholeNumber(cell)
		if city == 0 && id == 1 {
			first = 1
		}
		if positional = ok && id == first+city; !positional {
			break
		}
	}
	if !positional {
		for _, cell := range ids {
			p.names = append(p.names, label(cell))
		}
	}
}

// placeAxes decides between the plane and the globe, and fills in the spec.
func (r *reader) placeAxes(p *points, named bool) error {
	metric := r.options.Metric
	if !p.roles.has(Latitude) && (metric.Geographic() || metric == "" && len(r.options.Columns) == 0) && len(p.axes) == 2 {
		r.considerGlobe(p, named)
	}
	if !p.roles.has(Latitude) {
		r.spec.Metric, r.spec.Exact = cmp.Or(metric, euclidean(len(p.axes))), metric == ""
	} else if r.spec.Metric = cmp.Or(metric, tsp.GreatCircle); !r.spec.Metric.Geographic() {
		p.axes[0], p.axes[1] = p.axes[1], p.axes[0] // on a flat map, x is the longitude
	}
	if r.spec.Metric.Axes() > len(p.axes) || r.spec.Metric == tsp.Explicit {
		return failf(0, "%s cannot apply to a table with %d coordinates for each city", r.spec.Metric, len(p.axes)).settledBy(OptionMetric)
	}
	if r.spec.Metric.Geographic() {
		for city, line := range p.lines {
			if err := checkDegrees(int(line), p.axes[0][city], p.axes[1][city]); err != nil {
				return err.settledBy(OptionColumns)
			}
		}
	}
	r.useAxes(p.axes)
	return nil
}

func checkDegrees(line int, latitude, longitude float64) *Error {
	if math.Abs(latitude) > 90 {
		return failf(line, "the latitude %s is not from -90 to 90: the coordinates may be swapped, or not in degrees", formatNumber(latitude))
	}
	if longitude < -180 || longitude > 360 {
		return failf(line, "the longitude %s is not from -180 to 360: the coordinates may not be in degrees", formatNumber(longitude))
	}
	return nil
}

// considerGlobe turns x and y into latitude and longitude if the user chose a
// geographic metric, or if nothing names the axes and named places lie at
// fractional coordinates that could be degrees.
func (r *reader) considerGlobe(p *points, named bool) {
	first, second := largest(p.axes[0]), largest(p.axes[1])
	chosen := r.options.Metric.Geographic()
	if !chosen {
		fine := func(cell string) bool { at := strings.IndexAny(cell, ".,°"); return at >= 0 && len(cell)-at > 2 }
		couldBe := min(first, second) <= 90 && max(first, second) <= 180 && max(first, second) > 1 &&
			p.column(p.columns[0]).share(fine) >= 0.5 && p.column(p.columns[1]).share(fine) >= 0.5
		places := column(p.names[:min(len(p.names), 100)]).share(isWord) >= 0.5 || p.column(p.columns[0]).share(isAngle) > 0
		if couldBe && named == places {
			r.warn(OptionColumns, "the coordinates were read as x and y on a plane; if they are degrees, choose lat and lon")
		}
		if !couldBe || named || !places {
			return
		}
	}
	if named || first > 90 { // maps put the longitude on x
		slices.Reverse(p.axes)
		slices.Reverse(p.columns)
	}
	p.roles[p.columns[0]], p.roles[p.columns[1]] = Latitude, Longitude
	if !named && max(first, second) <= 90 {
		r.warn(OptionColumns, "no header says what the coordinates are, so they were taken for latitude, then longitude; they could be the other way round, or x and y")
	}
}

// isWord tells a place's name from a label such as A or P12.
func isWord(name string) bool { return len(name) > 2 && !strings.ContainsFunc(name, unicode.IsDigit) }
