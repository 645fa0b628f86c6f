package layout

import (
	"math"

	"formica/internal/portable"
)

const powerSteps = 40

// scale finds first positions, with the widest spread along X (Brandes and
// Pich, "Eigensolver Methods for Progressive Multidimensional Scaling of Large Data").
func (s *sample) scale() Positions {
	centred := s.centredSquares()
	x := principalAxis(centred, nil)
	p := Positions{x, principalAxis(centred, x)}

	var drawn, wanted float64
	for k, pivot := range s.pivots {
		for city, distance := range s.rows[k] {
			dx, dy := p.X[city]-p.X[pivot], p.Y[city]-p.Y[pivot]
			drawn, wanted = drawn+math.Sqrt(dx*dx+dy*dy), wanted+distance
		}
	}
	if drawn > 0 {
		multiply(p.X, wanted/drawn)
		multiply(p.Y, wanted/drawn)
	}
	return p
}

// centredSquares returns the squared rows, less the means of their rows and columns.
func (s *sample) centredSquares() [][]float64 {
	centred, means := make([][]float64, len(s.rows)), make([]float64, len(s.near))
	for k, row := range s.rows {
		centred[k] = make([]float64, len(row))
		var mean float64
		for city, distance := range row {
			distance /= s.least // keeps the powers in range
			centred[k][city] = distance * distance
			mean += distance * distance / float64(len(row))
		}
		for city := range row {
			centred[k][city] -= mean
		}
		addTo(means, centred[k], 1/float64(len(s.rows)))
	}
	for _, row := range centred {
		addTo(row, means, -1)
	}
	return centred
}

// principalAxis returns the rows' leading singular vector at right angles to
// other, which may be nil, scaled by the spread along it.
func principalAxis(rows [][]float64, other []float64) []float64 {
	axis, random := make([]float64, len(rows[0])), portable.NewRand(uint64(len(other)))
	for i := range axis {
		axis[i] = random.Float64() - 0.5
	}
	var size float64
	for range powerSteps {
		next := timesGram(rows, axis)
		if square := dot(other, other); square > 0 {
			addTo(next, other, -dot(next, other)/square)
		}
		if axis, size = next, math.Sqrt(dot(next, next)); size == 0 {
			break
		}
		multiply(axis, 1/size)
	}
	multiply(axis, math.Sqrt(math.Sqrt(size)))
	return axis
}

// timesGram returns RᵀRv for the matrix R of the rows. It stays a function, since a browser optimises one only between its calls.
//
//go:noinline
func timesGram(rows [][]float64, v []float64) []float64 {
	product := make([]float64, len(v))
	for _, row := range rows {
		addTo(product, row, dot(row, v))
	}
	return product
}

func dot(a, b []float64) (sum float64) {
	for ; len(a) >= 4 && len(b) >= 4; a, b = a[4:], b[4:] { // each turn of a loop is dear in WebAssembly
		sum = sum + a[0]*b[0] + a[1]*b[1] + a[2]*b[2] + a[3]*b[3]
	}
	for i, v := range a {
		sum += v * b[i]
	}
	return sum
}

func addTo(sum, values []float64, factor float64) {
	for ; len(values) >= 4 && len(sum) >= 4; sum, values = sum[4:], values[4:] {
		sum[0], sum[1], sum[2], sum[3] = sum[0]+factor*values[0], sum[1]+factor*values[1], sum[2]+factor*values[2], sum[3]+factor*values[3]
	}
	for i, v := range values {
		sum[i] += factor * v
	}
}

func multiply(values []float64, factor float64) {
	for i := range values {
		values[i] *= factor
	}
}
