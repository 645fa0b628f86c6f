package eax

import (
	"cmp"
	"slices"

	"formica/solver/internal/tour"
)

const (
	longestConnector = 60         // nodes; a longer cycle makes more subtours than it connects
	spent            = tour.Fixed // the value of a cycle that A has taken
)

// A connector is an AB-cycle with nodes both inside and outside a subtour, which it may therefore merge.
// connectors indexes a pair's cycles, so that finding one need not try them all: a grid has thousands.
type connectors struct {
	through [][2]int32 // for each node, 1 + the short cycles that it is on, or 0
	ranked  []int32    // the short cycles
	sorted  bool       // by falling value
	indexed []int32    // the nodes that have an entry in through
}

func (c *Crossover) listConnectors() {
	for _, node := range c.indexed {
		c.through[node] = [2]int32{}
	}
	c.indexed, c.ranked, c.sorted = c.indexed[:0], c.ranked[:0], false
	for i, cycle := range c.cycles {
		if len(cycle) > longestConnector {
			continue
		}
		c.ranked, c.indexed = append(c.ranked, int32(i)), append(c.indexed, cycle...)
		for _, node := range cycle {
			c.through[node] = [2]int32{int32(i) + 1, c.through[node][0]}
		}
	}
}

// connectingCycle returns the best connector of the smallest subtour that costs at most budget, or none.
func (c *Crossover) connectingCycle(taken []int, budget int64) int {
	smallest := c.SmallestSubtour()
	if int(c.SubtourSize(smallest)) > 4*len(c.ranked) {
		return c.firstConnector(smallest, taken, budget)
	}
	best, least := none, -budget-1
	for segment := range c.SegmentsOf(smallest) {
		for at, left := segment.Start, segment.Count; left > 0; at, left = c.After(at), left-1 {
			for _, entry := range c.through[c.Order[at]] {
				if i := int(entry) - 1; i >= 0 && c.value[i] > least && c.connects(i, smallest, taken) {
					best, least = i, c.value[i]
				}
			}
		}
		c.Work += int(segment.Count) / 8
	}
	return best
}

// firstConnector is connectingCycle for a large subtour, which is soon met by trying the cycles from the best down.
func (c *Crossover) firstConnector(subtour int32, taken []int, budget int64) int {
	if !c.sorted {
		slices.SortFunc(c.ranked, func(a, b int32) int { return cmp.Or(cmp.Compare(c.value[b], c.value[a]), int(a-b)) })
		c.sorted = true
		c.Work += 2 * len(c.ranked)
	}
	for _, i := range c.ranked {
		switch value := c.value[i]; {
		case value == spent:
		case value < -budget:
			return none
		case c.connects(int(i), subtour, taken):
			return int(i)
		}
	}
	return none
}

func (c *Crossover) connects(i int, subtour int32, taken []int) bool {
	if slices.Contains(taken, i) {
		return false
	}
	cycle := c.cycles[i]
	c.Work += len(cycle) / 4
	inside := c.SubtourAt(c.Position[cycle[0]]) == subtour
	for at := 2; at < len(cycle); at += 2 {
		if inside != (c.SubtourAt(c.Position[cycle[at]]) == subtour) {
			return true
		}
	}
	return false
}
