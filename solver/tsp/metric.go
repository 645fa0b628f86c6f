package tsp

import (
	"math"

	"formica/internal/portable"
)

// A Metric says how distances are found. Its value is TSPLIB's EDGE_WEIGHT_TYPE.
type Metric string

// The metrics of Reinelt's "TSPLIB 95", and two more for the globe. In the
// geographic ones X is the latitude and Y the longitude. Those of TSPLIB round
// each distance between coordinates to a whole number, unless the spec is Exact.
const (
	Explicit    Metric = "EXPLICIT" // a matrix
	Euc2D       Metric = "EUC_2D"
	Euc3D       Metric = "EUC_3D"
	Man2D       Metric = "MAN_2D"
	Man3D       Metric = "MAN_3D"
	Max2D       Metric = "MAX_2D"
	Max3D       Metric = "MAX_3D"
	Ceil2D      Metric = "CEIL_2D"
	ATT         Metric = "ATT"
	XRay1       Metric = "XRAY1"
	XRay2       Metric = "XRAY2"
	Geo         Metric = "GEO"          // degrees.minutes, whole kilometres
	Geom        Metric = "GEOM"         // decimal degrees, whole metres
	GreatCircle Metric = "GREAT_CIRCLE" // decimal degrees, kilometres on the mean sphere, never rounded
)

// Axes returns how many coordinates a city has: 0 for a matrix, and −1 if m is no metric.
func (m Metric) Axes() int {
	switch m {
	case Explicit:
		return 0
	case Euc2D, Man2D, Max2D, Ceil2D, ATT, Geo, Geom, GreatCircle:
		return 2
	case Euc3D, Man3D, Max3D, XRay1, XRay2:
		return 3
	}
	return -1
}

// Geographic reports whether coordinates are latitudes and longitudes.
func (m Metric) Geographic() bool { return m == Geo || m == Geom || m == GreatCircle }

// Degrees returns a geographic coordinate in decimal degrees.
func (m Metric) Degrees(coordinate float64) float64 {
	if m != Geo {
		return coordinate
	}
	whole := math.Trunc(coordinate) // as in the TSPLIB FAQ: the specification's nint is a misprint
	return whole + 5*(coordinate-whole)/3
}

// radius returns the Earth's radius in a geographic metric's unit.
func (m Metric) radius() float64 {
	switch m {
	case Geo:
		return 6378.388
	case Geom:
		return 6378388
	}
	return 6371.0088
}

// measure returns the unrounded distance function of a coordinate instance,
// and an upper bound on its values.
func (s *Spec) measure() (distance func(i, j int) float64, most float64) {
	if s.Metric.Geographic() {
		return s.arc(), math.Pi * s.Metric.radius()
	}
	x, y, z := s.X, s.Y, s.Z
	most = span(x) + span(y) + span(z)
	apart := func(i, j int) (dx, dy, dz float64) {
		if z != nil {
			dz = math.Abs(z[i] - z[j])
		}
		return math.Abs(x[i] - x[j]), math.Abs(y[i] - y[j]), dz
	}
	switch s.Metric {
	case Man2D, Man3D:
		return func(i, j int) float64 { dx, dy, dz := apart(i, j); return dx + dy + dz }, most
	case Max2D, Max3D:
		return func(i, j int) float64 { dx, dy, dz := apart(i, j); return max(dx, dy, dz) }, most
	case XRay1, XRay2:
		speed := [3]float64{1, 1, 1} // of the diffractometer's three motors
		if s.Metric == XRay2 {
			speed = [3]float64{1.25, 1.5, 1.15}
		}
		return func(i, j int) float64 {
			dx, dy, dz := apart(i, j)
			return float64(100 * max(min(dx, math.Abs(dx-360))/speed[0], dy/speed[1], dz/speed[2]))
		}, 100 * most
	}
	divisor := 1.0
	if s.Metric == ATT {
		divisor = 10
	}
	return func(i, j int) float64 {
		dx, dy, dz := apart(i, j)
		return math.Sqrt((float64(dx*dx) + float64(dy*dy) + float64(dz*dz)) / divisor)
	}, most
}

// arc measures along the sphere. It works from the chord, which unlike
// TSPLIB's arc cosine stays accurate for close and for opposite points.
func (s *Spec) arc() func(i, j int) float64 {
	pi := math.Pi
	if s.Metric == Geo {
		pi = 3.141592 // TSPLIB's optima depend on this short value
	}
	points := make([][3]float64, len(s.X))
	for i := range points {
		points[i] = portable.OnSphere(pi*s.Metric.Degrees(s.X[i])/180, pi*s.Metric.Degrees(s.Y[i])/180)
	}
	diameter := 2 * s.Metric.radius()
	return func(i, j int) float64 {
		var near, far float64
		for axis, a := range points[i] {
			b := points[j][axis]
			near += float64((a - b) * (a - b))
			far += float64((a + b) * (a + b))
		}
		return float64(diameter * portable.Atan(math.Sqrt(near/far)))
	}
}

// rounded applies the metric's own rounding to each distance.
func (s *Spec) rounded(distance func(i, j int) float64) func(i, j int) int64 {
	x, y := s.X, s.Y
	switch s.Metric {
	case Euc2D: // the common cases are spared the second call
		return func(i, j int) int64 {
			dx, dy := x[i]-x[j], y[i]-y[j]
			return int64(math.Sqrt(float64(dx*dx)+float64(dy*dy)) + 0.5)
		}
	case Ceil2D:
		return func(i, j int) int64 {
			dx, dy := x[i]-x[j], y[i]-y[j]
			return int64(math.Ceil(math.Sqrt(float64(dx*dx) + float64(dy*dy))))
		}
	case ATT:
		return func(i, j int) int64 { return int64(math.Ceil(distance(i, j))) }
	case Geo, Geom:
		return func(i, j int) int64 {
			if i == j {
				return 0
			}
			return int64(distance(i, j) + 1)
		}
	}
	return func(i, j int) int64 { return int64(distance(i, j) + 0.5) }
}

func span(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	low, high := values[0], values[0]
	for _, v := range values {
		low, high = min(low, v), max(high, v)
	}
	return high - low
}
