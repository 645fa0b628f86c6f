package view

import (
	"math"
	"slices"

	"formica/app/internal/player"
	"formica/internal/param"
)

// The hybrid is no ant colony, so some of the colonies' words and charts would mislead about it.

// hybridWords replaces the label and the help of the parameters that mean something else there.
var hybridWords = map[string][2]string{
	"ants": {"Batch", "The work of one iteration: this many double-bridge kicks."},
	"beta": {"Closeness weight", "How strongly ants prefer near cities as they build a population’s first tours, and as they look for a kick’s edges. They lay no pheromone."},
	"q0":   {"Greed", "How often those ants go to the nearest city instead of drawing lots."},
}

// colonyWords does so where the table's help would speak of the hybrid too.
var colonyWords = map[string][2]string{"ants": {"Ants", "How many ants build a tour in each iteration, or auto for one on each city."}}

// worded returns a parameter as it should be explained for a lane's algorithm.
func worded(p *param.Param, l *player.Lane) *param.Param {
	words, differs := colonyWords[p.Name]
	if l.IsHybrid() {
		words, differs = hybridWords[p.Name]
	}
	if !differs {
		return p
	}
	reworded := *p
	reworded.Label, reworded.Help = words[0], words[1]
	return &reworded
}

// closeUp blanks the first of some falling lengths, if they would flatten all later progress.
// It returns the floor's line, unless that would do so too.
func closeUp(lengths []float64, floor []series) []series {
	const (
		fewest = 20 // points, below which all are shown
		factor = 3  // times the fall over the last four fifths, which is what the chart has room for
	)
	if len(lengths) < fewest {
		return floor
	}
	last := lengths[len(lengths)-1]
	room := factor * (lengths[len(lengths)/5] - last)
	if !(room > 0) {
		return floor
	}
	for i := 0; !(lengths[i] <= last+room); i++ {
		lengths[i] = math.NaN()
	}
	return slices.DeleteFunc(floor, func(line series) bool { return line.values[0] < last-room })
}
