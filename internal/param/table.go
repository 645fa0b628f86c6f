package param

import "slices"

// Table lists every parameter, in the order in which they are shown. An
// algorithm names those that it takes, and may give them its own defaults.
var Table = slices.Concat(general, colony, focused, route, stop)

// Find returns the parameter of that name, or nil.
func Find(name string) *Param {
	for i := range Table {
		if Table[i].Name == name {
			return &Table[i]
		}
	}
	return nil
}

// Universal reports whether every algorithm takes p.
func (p *Param) Universal() bool { return p.Group != Main && p.Group != Advanced }

var general = []Param{
	{Name: "seed", Label: "Seed", Kind: Whole, Group: General, Max: Unbounded, Default: "1",
		Help: "Fixes every random choice, so the same seed gives the same tour."},
}

var route = []Param{
	{Name: "route", Label: "Route", Kind: Choice, Group: Route, Words: []string{"closed", "open"}, Default: "closed",
		Help: "A closed route returns to its start, and an open one does not."},
	{Name: "start", Label: "First city", Kind: Whole, Group: Route, Min: 1, Max: Unbounded,
		Help: "The city, by its position in the file, at which the route begins."},
	{Name: "end", Label: "Last city", Kind: Whole, Group: Route, Min: 1, Max: Unbounded,
		Help: "The city, by its position in the file, at which the route ends, which makes it open."},
}

var stop = []Param{
	{Name: "iterations", Label: "Iterations", Kind: Whole, Group: Stop, Max: Unbounded,
		Help: "Stops after this many iterations."},
	{Name: "tours", Label: "Tours", Kind: Whole, Group: Stop, Min: 1, Max: Unbounded,
		Help: "Stops at the end of the iteration in which this many tours have been built."},
	{Name: "time", Label: "Time", Kind: Duration, Group: Stop, Min: 0.001, Max: Unbounded,
		Help: "Stops after this much time, with the last whole iteration's result."},
	{Name: "target", Label: "Target length", Kind: Number, Group: Stop, Max: Unbounded,
		Help: "Stops as soon as a tour is this short."},
	{Name: "stagnation", Label: "Stagnation", Kind: Whole, Group: Stop, Min: 1, Max: Unbounded,
		Help: "Stops after this many iterations in a row without a shorter tour."},
}
