// Package format reads and writes instances and tours.
//
// [Read] tells a file's format by its content: TSPLIB, a table of points, distances
// or pairs, a workbook, JSON, GPX, KML, a program's arrays or a picture. It guesses only
// on evidence, says how it understood the file, and takes corrections through [Options].
//
// Reading is a pipeline, with a package under internal for each stage: decode turns bytes
// into text; container and literal get a table out of it; matrix and points decide what
// the table is; amend applies the user's corrections; and plausible checks the result.
// formats.go lists the formats.
package format

import (
	"formica/solver/format/internal/decode"
	"formica/solver/format/internal/reading"
	"formica/solver/tsp"
)

// Options holds a user's corrections. Each zero field leaves the matter to the file's content.
type Options struct {
	FileName string // names an instance that has no name of its own; never decides the format
	Format   string // "tsplib", "points", "matrix", "pairs" or "geojson"
	Encoding string // one of [Encodings]
	Decimal  string // "point" or "comma": what separates a number from its fraction

	// Columns gives the roles of a table's columns, in order. If none is RoleName,
	// names may come from a column whose role is empty or left off.
	Columns []Role
	Metric  tsp.Metric // replaces the distance type of coordinates, and is rounded unless Exact

	Exact          bool // turns off TSPLIB's rounding of each distance
	AllowTruncated bool // accepts fewer cities than the file announces
	SkipUnreadable bool // leaves out the rows that have no coordinates, and warns of them

	Sheet string // one of [Reading.Sheets], by name or by number from 1
	Cost  string // one of [Reading.Costs], likewise

	// Missing says what a distance that is not given means: "forbidden" forbids the
	// edge, and "shortest" gives each forbidden edge the length of the shortest path.
	Missing     string
	ForbidZeros bool // takes a distance of 0 for no road

	// Omit and Swap list cities by their position in the file, from 1. The first
	// leaves them out, and the second exchanges their two coordinates.
	Omit, Swap []int
	SwapAll    bool

	Cities int // how many a picture becomes, up to 200,000; 10,000 if it is 0

	// Distances is a second file, with a matrix or pairs, which replaces the straight
	// lines between the first file's places. They are matched by name, or else by order.
	Distances      []byte
	DistancesSheet string
}

// A Role says what a column of a table holds.
type Role string

// The roles. Several columns of names are joined; no other role but RoleIgnore may repeat.
const (
	RoleIgnore    Role = "ignore"
	RoleID        Role = "id"
	RoleName      Role = "name"
	RoleX         Role = "x"
	RoleY         Role = "y"
	RoleZ         Role = "z"
	RoleLatitude  Role = "lat"
	RoleLongitude Role = "lon"
	RoleFrom      Role = "from"
	RoleTo        Role = "to"
	RoleCost      Role = "cost"
)

// Roles lists every role.
func Roles() []Role {
	return []Role{RoleIgnore, RoleID, RoleName, RoleX, RoleY, RoleZ, RoleLatitude, RoleLongitude, RoleFrom, RoleTo, RoleCost}
}

// An Option names the field of [Options] that would settle an error or a warning.
type Option string

// The options, spelt as their command-line flags.
const (
	OptionFormat         Option = "format"
	OptionEncoding       Option = "encoding"
	OptionDecimal        Option = "decimal"
	OptionColumns        Option = "columns"
	OptionMetric         Option = "metric"
	OptionExact          Option = "exact"
	OptionAllowTruncated Option = "allow-truncated"
	OptionSkipUnreadable Option = "skip-unreadable"
	OptionSheet          Option = "sheet"
	OptionCost           Option = "cost"
	OptionMissing        Option = "missing"
	OptionForbidZeros    Option = "forbid-zeros"
	OptionOmit           Option = "omit"
	OptionSwap           Option = "swap"
	OptionCities         Option = "cities"
	OptionDistances      Option = "distances"
	OptionDistancesSheet Option = "distances-sheet"
)

// A Reading says how a file was understood. After an error it holds as much as was found out.
type Reading struct {
	Format   string // as in Options, or "picture"
	Encoding string // as in Options; empty for a workbook or a picture
	Summary  string // such as "34 places; longitude, then latitude; great-circle"
	Warnings []Warning

	// A table of points or pairs has these, with one entry for each column.
	Headers   []string   // "Column 1" and so on where the file has none
	FirstRows [][]string // a few, for a column picker to show
	Columns   []Role

	// What the file offers a choice of, and what was chosen. A sheet is one of
	// several tables, as in a workbook, and a cost is a measure such as distance or time.
	Sheets, DistancesSheets, Costs []string
	Sheet, DistancesSheet, Cost    string
}

// A Warning tells of an assumption, or of something that was left out.
type Warning struct {
	Text   string
	Option Option // what would overrule it, or ""

	// Remedy, unless it is empty, says what the likely Value of Option would do. See [Options.Set].
	Remedy, Value string
}

// An Error says why a file was refused.
type Error struct {
	Line   int // from 1, or 0 if the cause lies on no one line
	Cause  string
	Option Option // what would settle it, or ""
	IsTour bool   // the file holds a tour, for [ReadTour]

	Remedy, Value string // as in a [Warning]
}

// Error returns the cause, after the line if there is one.
func (e *Error) Error() string { return (&reading.Error{Line: e.Line, Cause: e.Cause}).Error() }

// MaxBytes is the size of the largest file that is read, after unzipping.
const MaxBytes = 256 << 20

// CheckSize refuses a file of more than [MaxBytes], so that a caller need not load it.
func CheckSize(size int64) error {
	if err := reading.CheckSize(size); err != nil {
		return asError(err)
	}
	return nil
}

// Encodings lists the text encodings that [Options] can name.
func Encodings() []string { return decode.Encodings() }
