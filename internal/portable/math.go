// Package portable holds the arithmetic and the random numbers that steer the
// search. They give the same bits on every processor and in WebAssembly.
//
// The standard library's Exp, Log, Pow and trigonometry do not: some are in
// assembly, and the compiler may fuse x*y + z in the rest. Here every product
// that feeds a sum is wrapped in float64(), which forbids fusing.
package portable

import "math"

// horner evaluates the polynomial whose coefficients run from the highest power down.
func horner(x float64, coefficients []float64) float64 {
	sum := 0.0
	for _, c := range coefficients {
		sum = float64(sum*x) + c
	}
	return sum
}

// Taylor series, each cut where its next term falls below one unit in the last place.
var (
	expSeries = []float64{1.0 / 6227020800, 1.0 / 479001600, 1.0 / 39916800, 1.0 / 3628800, 1.0 / 362880,
		1.0 / 40320, 1.0 / 5040, 1.0 / 720, 1.0 / 120, 1.0 / 24, 1.0 / 6, 1.0 / 2, 1, 1}
	sinSeries = []float64{1.0 / 355687428096000, -1.0 / 1307674368000, 1.0 / 6227020800, -1.0 / 39916800,
		1.0 / 362880, -1.0 / 5040, 1.0 / 120, -1.0 / 6, 1}
	cosSeries = []float64{1.0 / 20922789888000, -1.0 / 87178291200, 1.0 / 479001600, -1.0 / 3628800,
		1.0 / 40320, -1.0 / 720, 1.0 / 24, -1.0 / 2, 1}
	// In x² this is atanh(x)/x, and in −x² it is atan(x)/x.
	oddSeries = []float64{1.0 / 27, 1.0 / 25, 1.0 / 23, 1.0 / 21, 1.0 / 19, 1.0 / 17, 1.0 / 15, 1.0 / 13,
		1.0 / 11, 1.0 / 9, 1.0 / 7, 1.0 / 5, 1.0 / 3, 1}
)

// The constants are split so that a small whole multiple of the high part is exact.
const (
	ln2High    = 0x1.62e42p-1
	ln2Low     = math.Ln2 - ln2High
	halfPiHigh = 0x1.921fb5p0
	halfPiLow  = math.Pi/2 - halfPiHigh
)

// Exp returns e to the power x.
func Exp(x float64) float64 {
	switch {
	case x > 710:
		return math.Inf(1)
	case x < -746:
		return 0
	}
	k := math.Round(x / math.Ln2)
	r := x - float64(k*ln2High) - float64(k*ln2Low)
	return math.Ldexp(horner(r, expSeries), int(k))
}

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if !(x > 0) || math.IsInf(x, 1) {
		return math.Log(x) // infinite or NaN on every processor
	}
	m, e := math.Frexp(x)
	if m < math.Sqrt2/2 {
		m, e = m+m, e-1
	}
	s, k := (m-1)/(m+1), float64(e)
	return float64(k*ln2High) + (float64(2*s*horner(s*s, oddSeries)) + float64(k*ln2Low))
}

// Pow returns x to the power y, for x ≥ 0. Small whole powers are only multiplied out.
func Pow(x, y float64) float64 {
	if y != math.Trunc(y) || math.Abs(y) > 64 {
		return Exp(float64(y * Log(x)))
	}
	if y < 0 {
		x, y = 1/x, -y
	}
	power := 1.0
	for k := int(y); k > 0; k >>= 1 {
		if k&1 == 1 {
			power = float64(power * x)
		}
		x = float64(x * x)
	}
	return power
}

// Sincos returns the sine and cosine of x radians. It is accurate for |x| up to about 1e8.
func Sincos(x float64) (sin, cos float64) {
	k := math.Round(x / (math.Pi / 2))
	r := x - float64(k*halfPiHigh) - float64(k*halfPiLow)
	sin, cos = float64(r*horner(r*r, sinSeries)), horner(r*r, cosSeries)
	switch int64(math.Mod(k, 4)) & 3 {
	case 1:
		return cos, -sin
	case 2:
		return -sin, -cos
	case 3:
		return -cos, sin
	}
	return sin, cos
}

// Atan returns the arctangent of x ≥ 0, which may be infinite.
func Atan(x float64) float64 {
	const root3 = 1.7320508075688772
	if x > 1 {
		return math.Pi/2 - Atan(1/x)
	}
	base := 0.0
	if x > 2-root3 {
		base, x = math.Pi/6, (float64(x*root3)-1)/(x+root3)
	}
	return base + float64(x*horner(-(x*x), oddSeries))
}

// OnSphere returns the unit vector of a latitude and a longitude in radians.
func OnSphere(latitude, longitude float64) [3]float64 {
	sinLat, cosLat := Sincos(latitude)
	sinLon, cosLon := Sincos(longitude)
	return [3]float64{float64(cosLat * cosLon), float64(cosLat * sinLon), sinLat}
}
