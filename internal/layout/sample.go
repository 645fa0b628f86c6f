package layout

import (
	"math"
	"slices"

	"formica/internal/square"
	"formica/solver/tsp"
)

const (
	minPivots  = 50
	maxEntries = 100_000 // in all the pivots' rows, unless minPivots need more
	neighbours = 8
)

// A sample is the part of a matrix that a layout needs, made symmetric.
type sample struct {
	pivots []int32
	rows   [][]float64 // from each pivot to each city; +Inf where both ways are forbidden
	near   [][]link    // for each city

	least float64 // the distance at which cities with none between them are drawn
}

// A link leads to a neighbour.
type link struct {
	to       int32
	distance float64
}

// newSample samples a matrix instance. Each pivot is the city farthest from those before it.
func newSample(in *tsp.Instance) sample {
	n := in.Cities()
	s := sample{near: make([][]link, n)}
	for city := range n {
		s.near[city] = nearest(in, city)
	}
	away := slices.Repeat([]float64{math.Inf(1)}, n)
	for pivot := 0; len(s.pivots) < min(n, max(minPivots, maxEntries/n)); pivot = slices.Index(away, slices.Max(away)) {
		row := make([]float64, n)
		for city := range row {
			row[city] = between(in, pivot, city)
			away[city] = min(away[city], row[city])
		}
		away[pivot] = -1
		s.pivots, s.rows = append(s.pivots, int32(pivot)), append(s.rows, row)
	}
	return s
}

// between returns the mean of the ways between two cities that are not forbidden.
func between(in *tsp.Instance, a, b int) float64 {
	if a == b {
		return 0
	}
	there, back := in.Weights[a*in.Cities()+b], in.Weights[b*in.Cities()+a]
	if math.IsInf(there+back, 1) {
		return min(there, back)
	}
	return (there + back) / 2
}

func nearest(in *tsp.Instance, city int) []link {
	links, reach := make([]link, 0, neighbours+1), math.Inf(1)
	row := in.Weights[city*in.Cities():][:in.Cities()]
	for to := 0; to < len(row); to++ {
		if to += square.AtLeast(row[to:], reach); to == len(row) || to == city {
			continue
		}
		at, distance := len(links), row[to]
		for at > 0 && links[at-1].distance > distance {
			at--
		}
		if links = slices.Insert(links, at, link{int32(to), distance}); len(links) >= neighbours {
			links, reach = links[:neighbours], links[neighbours-1].distance
		}
	}
	for i := range links {
		links[i].distance = between(in, city, int(links[i].to))
	}
	return links
}

// complete makes the links mutual and gives each pair a usable distance.
func (s *sample) complete() {
	blocked := s.blockedAbove()
	mutual := make([][]link, len(s.near))
	for city, links := range s.near {
		for _, l := range links {
			if l.distance <= blocked {
				mutual[city] = append(mutual[city], l)
				mutual[l.to] = append(mutual[l.to], link{int32(city), l.distance})
			}
		}
	}
	s.near = mutual
	var longest float64
	for _, row := range s.rows {
		s.detour(row, blocked)
		for _, distance := range row {
			if !math.IsInf(distance, 1) {
				longest = max(longest, distance)
			}
		}
	}
	if longest == 0 {
		longest = 1
	}
	for _, row := range s.rows {
		for city, distance := range row {
			row[city] = min(distance, 1.2*longest) // islands lie a little apart
		}
	}
	s.least = 0.1 * longest / math.Sqrt(float64(len(s.near)))
}

// blockedAbove returns the distance beyond which an entry, such as 9999999,
// only stands for "forbidden": the last before a thousandfold leap among the longer ones.
func (s *sample) blockedAbove() float64 {
	var distances []float64
	for _, row := range s.rows[:min(len(s.rows), minPivots)] {
		distances = append(distances, row...)
	}
	slices.Sort(distances)
	for i := len(distances) - 1; i > len(distances)/4 && distances[i-1] > 0; i-- {
		if !math.IsInf(distances[i], 1) && distances[i] > 1000*distances[i-1] {
			return 10 * distances[i-1]
		}
	}
	return math.MaxFloat64
}

// detour replaces a row's blocked entries with the shortest ways over the
// links, or with +Inf, by Bellman and Ford's method with a queue.
func (s *sample) detour(row []float64, blocked float64) {
	if !slices.ContainsFunc(row, func(distance float64) bool { return distance > blocked }) {
		return
	}
	open, queued := make([]bool, len(row)), make([]bool, len(row))
	var queue []int32
	for city, distance := range row {
		if open[city] = distance > blocked; open[city] {
			row[city] = math.Inf(1)
		} else {
			queue = append(queue, int32(city))
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		city := queue[0]
		queued[city] = false
		for _, link := range s.near[city] {
			if way := row[city] + link.distance; open[link.to] && way < row[link.to] {
				if row[link.to] = way; !queued[link.to] {
					queue, queued[link.to] = append(queue, link.to), true
				}
			}
		}
	}
}
