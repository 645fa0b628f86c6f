package eax

import (
	"formica/internal/portable"
	"formica/solver/internal/tour"
)

const (
	largestESet = 4  // AB-cycles in one offspring
	mergeReach  = 25 // nodes from a cut, within which subtours are merged
)

// A Crossover makes offspring in its Exchange's tour.
type Crossover struct {
	*tour.Exchange
	decomposition *Decomposition
	frequencies   *Frequencies
	result        Offspring
	cycles        []ABCycle
	// For each cycle, gain is what it takes off the length before subtours are
	// merged, and value is that less the price of the entropy that it loses.
	gain, value []int64
	eSet        []ABCycle // the cycles of the offspring in hand
	connectors
}

// An Offspring is what crossover made of parent A.
type Offspring struct {
	Individual     // its Order is nil if A has not changed
	Tried      int // how many E-sets were begun
	// Swaps lists the changes to A, each as a removed edge and an added one.
	Swaps [][4]uint16
}

// NewCrossover returns a crossover that works through x.
func NewCrossover(x *tour.Exchange) *Crossover {
	return &Crossover{Exchange: x, decomposition: NewDecomposition(x.Size), connectors: connectors{through: make([][2]int32, x.Size)}}
}

// Cross tries an offspring of two parents from each of their AB-cycles,
// and each that is good enough takes A's place. After each it calls tried, while
// the Exchange still holds the changes. The result depends on nothing but the arguments.
func (c *Crossover) Cross(a, b tour.Compact, s Selection, random *portable.Rand, tried func(cycle ABCycle, accepted bool)) Offspring {
	tour.Load(c.Tour, a)
	cycles := c.decomposition.Between(c.Tour, b, random)
	c.frequencies, c.result = s.Frequencies, Offspring{Tried: len(cycles)}
	c.evaluate(cycles, s.Temperature)
	c.listConnectors()
	for i, cycle := range c.cycles {
		tried(cycle, c.offspring(i))
	}
	if c.result.Length = c.Length; c.result.Swaps != nil {
		c.result.Order = c.Store(nil)
	}
	return c.result
}

// evaluate takes the AB-cycles of a new pair. The temperature is the price of a unit of entropy, in a cycle's mean edges.
func (c *Crossover) evaluate(cycles []ABCycle, temperature float64) {
	c.cycles, c.gain, c.value = cycles, c.gain[:0], c.value[:0]
	for _, cycle := range cycles {
		gain, removed := c.gainOf(cycle)
		var entropy float64
		if temperature > 0 {
			entropy = c.frequencies.entropyChange(cycle)
		}
		bonus := max(min(temperature*entropy*2/float64(len(cycle)), 1), -2) * float64(removed)
		c.gain, c.value = append(c.gain, gain), append(c.value, gain+int64(bonus))
	}
}

// gainOf returns a cycle's gain, and the length of the edges that it removes, without penalties.
func (c *Crossover) gainOf(cycle ABCycle) (gain, removed int64) {
	t := c.Tour
	t.Work += len(cycle)
	previous := cycle[len(cycle)-1]
	for i := 0; i < len(cycle); i += 2 {
		from, to := cycle[i], cycle[i+1]
		cost := t.Edges[from].CostTo(to)
		gain += cost - t.Cost(previous, from)
		removed += int64(t.WithoutPenalties(from, to, cost))
		previous = to
	}
	return gain, removed
}

// offspring starts an E-set with one AB-cycle, and reports whether the offspring
// has replaced parent A. It does so if it is no longer, and gains the price of
// any entropy that it loses. While the subtours cost too much to merge, the
// E-set grows by a cycle that connects them.
func (c *Crossover) offspring(first int) bool {
	var gain, value int64
	var members [largestESet]int
	c.eSet = c.eSet[:0]
	for next := first; next != none; {
		if gain, value = gain+c.gain[next], value+c.value[next]; gain < 0 || value < 0 || !Applies(c.cycles[next], c.Tour) {
			break
		}
		members[len(c.eSet)] = next
		c.eSet = append(c.eSet, c.cycles[next])
		limit := c.Length - max(gain-value, 0)
		c.Alternate(c.eSet...)
		subtours := c.FindSubtours()
		if next = none; len(c.eSet) < largestESet && subtours > 1 {
			next = c.connectingCycle(members[:len(c.eSet)], min(gain, value))
		}
		if c.MergeSubtours(limit, mergeReach) {
			c.recordSwaps()
			c.Commit()
			c.Keep()
			for _, member := range members[:len(c.eSet)] {
				c.value[member] = spent
			}
			return true
		}
		c.Undo()
	}
	return false
}

func (c *Crossover) recordSwaps() {
	at := len(c.result.Swaps)
	for a, b := range c.Removed {
		c.result.Swaps = append(c.result.Swaps, [4]uint16{uint16(a), uint16(b)})
	}
	for a, b := range c.Added {
		c.result.Swaps[at][2], c.result.Swaps[at][3] = uint16(a), uint16(b)
		at++
	}
	c.Work += len(c.Ends)
}
