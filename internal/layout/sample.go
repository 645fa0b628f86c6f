package layout

import (
	"math"
	"slices"

	"formica/solver/tsp"
)

const (
	minPivots  = 50
	maxEntries = 100_000 // in all the pivots' rows, unless minPivots need more
	neighbours = 8
)

// A Sample is the part of a matrix that a layout needs, made symmetric. It is
// small enough to send to a worker at any size.
type Sample struct {
	Pivots []int32
	Rows   [][]float64 // from each pivot to each city; +Inf where both ways are forbidden
	Near   [][]Link    // for each city

	least float64 // the distance at which cities with none between them are drawn
}

// A Link leads to a neighbour.
type Link struct {
	To       int32
	Distance float64
}

// NewSample samples a matrix instance. Each pivot is the city farthest from those before it.
func NewSample(in *tsp.Instance) Sample {
	n := in.Cities()
	s := Sample{Near: make([][]Link, n)}
	for city := range n {
		s.Near[city] = nearest(in, city)
	}
	away := slices.Repeat([]float64{math.Inf(1)}, n)
	for pivot := 0; len(s.Pivots) < min(n, max(minPivots, maxEntries/n)); pivot = slices.Index(away, slices.Max(away)) {
		row := make([]float64, n)
		for city := range row {
			row[city] = between(in, pivot, city)
			away[city] = min(away[city], row[city])
		}
		away[pivot] = -1
		s.Pivots, s.Rows = append(s.Pivots, int32(pivot)), append(s.Rows, row)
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

func nearest(in *tsp.Instance, city int) []Link {
	links, reach := make([]Link, 0, neighbours+1), math.Inf(1)
	for to, distance := range in.Weights[city*in.Cities():][:in.Cities()] {
		if distance >= reach || to == city {
			continue
		}
		at := len(links)
		for at > 0 && links[at-1].Distance > distance {
			at--
		}
		if links = slices.Insert(links, at, Link{int32(to), distance}); len(links) >= neighbours {
			links, reach = links[:neighbours], links[neighbours-1].Distance
		}
	}
	for i := range links {
		links[i].Distance = between(in, city, int(links[i].To))
	}
	return links
}

// complete makes the links mutual and gives each pair a usable distance.
func (s *Sample) complete() {
	blocked := s.blockedAbove()
	mutual := make([][]Link, len(s.Near))
	for city, links := range s.Near {
		for _, link := range links {
			if link.Distance <= blocked {
				mutual[city] = append(mutual[city], link)
				mutual[link.To] = append(mutual[link.To], Link{int32(city), link.Distance})
			}
		}
	}
	s.Near = mutual
	var longest float64
	for _, row := range s.Rows {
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
	for _, row := range s.Rows {
		for city, distance := range row {
			row[city] = min(distance, 1.2*longest) // islands lie a little apart
		}
	}
	s.least = 0.1 * longest / math.Sqrt(float64(len(s.Near)))
}

// blockedAbove returns the distance beyond which an entry, such as 9999999,
// only stands for "forbidden": the last before a thousandfold leap among the longer ones.
func (s *Sample) blockedAbove() float64 {
	var distances []float64
	for _, row := range s.Rows[:min(len(s.Rows), minPivots)] {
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
func (s *Sample) detour(row []float64, blocked float64) {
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
		for _, link := range s.Near[city] {
			if way := row[city] + link.Distance; open[link.To] && way < row[link.To] {
				if row[link.To] = way; !queued[link.To] {
					queue, queued[link.To] = append(queue, link.To), true
				}
			}
		}
	}
}
