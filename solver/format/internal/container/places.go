// Package container gets tables out of the formats that hold them, such as GPX, drill files and plain text.
package container

import (
	"cmp"
	"slices"
	"strings"

	"formica/solver/format/internal/reading"
	"formica/solver/format/internal/table"
	"formica/solver/tsp"
)

// places collects the rows of a format that has a list of fields for each place.
type places struct {
	header []string
	rows   []table.Row
}

// add appends a place from the names of its fields, each followed by its text.
func (p *places) add(line int, fields ...string) error {
	const mostColumns = 200
	if len(p.rows) == tsp.MaxCities {
		return reading.TooManyCities(line)
	}
	var cells []string
	for field := range slices.Chunk(fields, 2) {
		at := slices.Index(p.header, field[0])
		if at < 0 && len(p.header) < mostColumns {
			at, p.header = len(p.header), append(p.header, field[0])
		}
		if at >= 0 {
			cells = append(cells, make([]string, max(0, at+1-len(cells)))...)
			cells[at] = cmp.Or(cells[at], strings.TrimSpace(field[1]))
		}
	}
	p.rows = append(p.rows, table.NewRow(line, cells...))
	return nil
}

// addPlace appends a place on the globe, with any further fields.
func (p *places) addPlace(line int, name, latitude, longitude string, fields []string) error {
	return p.add(line, append([]string{"name", name, "latitude", cmp.Or(latitude, "none"), "longitude", cmp.Or(longitude, "none")}, fields...)...)
}

// sheet returns the places as a table, whose first columns have those roles, and which the summary calls what.
func (p *places) sheet(name, what string, roles ...reading.Role) table.Sheet {
	return table.Sheet{Name: reading.Label(name), Open: func(r *reading.Draft) (*table.Table, error) {
		r.Note("%s", what)
		return table.New(table.Facts{Kind: reading.FormatPoints, MostRows: len(p.rows), Roles: roles}, func(yield func(table.Row) bool) {
			if !yield(table.NewRow(0, p.header...)) {
				return
			}
			for _, row := range p.rows {
				if row.Width = len(p.header); !yield(row) {
					return
				}
			}
		}), nil
	}}
}

var onGlobe = []reading.Role{reading.RoleName, reading.RoleLatitude, reading.RoleLongitude}
