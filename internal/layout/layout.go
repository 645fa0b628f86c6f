// Package layout finds positions in the plane for cities that have only a
// matrix of distances, so that they can be drawn. The same matrix always gives
// the same positions.
//
// It follows Ortmann, Klimenta and Brandes, "A Sparse Stress Model": each city
// keeps its distance from a few pivots and from its nearest neighbours.
package layout

import (
	"math"

	"formica/internal/portable"
	"formica/solver/tsp"
)

// Positions holds a coordinate on each axis for each city.
type Positions struct{ X, Y []float64 }

const relaxations = 120

// Place returns positions whose distances resemble those of a matrix instance.
func Place(in *tsp.Instance) Positions {
	s := newSample(in)
	s.complete()
	p := s.scale()
	random := portable.NewRand(1)
	for i := range p.X { // parts cities that the scaling could not tell apart
		p.X[i] += (random.Float64() - 0.5) * s.least
		p.Y[i] += (random.Float64() - 0.5) * s.least
	}
	terms := s.terms()
	for range relaxations {
		for city := range p.X {
			relax(p, city, terms[city])
		}
	}
	return p
}

// A term of the stress ties a city to another.
type term struct {
	other  int32
	weight float64 // 1 / distance
}

// terms returns each city's, for its pivots and then its neighbours.
func (s *sample) terms() [][]term {
	terms := make([][]term, len(s.near))
	for city, links := range s.near {
		terms[city] = make([]term, 0, len(s.pivots)+len(links))
		for k, pivot := range s.pivots {
			terms[city] = append(terms[city], term{pivot, 1 / max(s.rows[k][city], s.least)})
		}
		for _, link := range links {
			terms[city] = append(terms[city], term{link.to, 1 / max(link.distance, s.least)})
		}
	}
	return terms
}

// relax moves a city to where its pivots and neighbours, on balance, want it
// (Gansner, Koren and North, "Graph Drawing by Stress Majorization").
func relax(p Positions, city int, terms []term) {
	var x, y, total float64
	xs, ys := p.X, p.Y[:len(p.X)]
	ownX, ownY := xs[city], ys[city]
	for _, t := range terms {
		otherX, otherY := xs[t.other], ys[t.other]
		dx, dy := ownX-otherX, ownY-otherY
		if now := math.Sqrt(dx*dx + dy*dy); now > 0 {
			x += t.weight*otherX + dx/now
			y += t.weight*otherY + dy/now
			total += t.weight
		}
	}
	if total > 0 {
		xs[city], ys[city] = x/total, y/total
	}
}
