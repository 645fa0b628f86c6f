// Package square searches and mirrors a matrix of weights, which may have 25 million entries.
//
// Its searches are unrolled, since each turn of a Go loop is dear in WebAssembly. Its functions
// return often, since a browser optimises a function only between its calls.
package square

// AtLeast returns how many weights in a row, from the first on, are at least limit. NaN is not.
func AtLeast(weights []float64, limit float64) (n int) {
	for ; n+8 <= len(weights); n += 8 {
		if w := (*[8]float64)(weights[n:]); !(w[0] >= limit && w[1] >= limit && w[2] >= limit && w[3] >= limit &&
			w[4] >= limit && w[5] >= limit && w[6] >= limit && w[7] >= limit) {
			break
		}
	}
	for n < len(weights) && weights[n] >= limit {
		n++
	}
	return n
}

// Heaviest returns the column of a row's greatest weight apart from the diagonal's, or that if there is no other.
func Heaviest(row []float64, diagonal int) int {
	column, most := diagonal, -1.0
	for at := 0; at < len(row); at++ {
		for ; at+4 < len(row); at += 4 {
			if w := (*[4]float64)(row[at:]); !(w[0] <= most && w[1] <= most && w[2] <= most && w[3] <= most) {
				break
			}
		}
		if row[at] > most && at != diagonal {
			column, most = at, row[at]
		}
	}
	return column
}

// Symmetric reports whether an n×n matrix equals its transpose, whatever its diagonal holds.
func Symmetric(weights []float64, n int) bool {
	for first := 0; first < n; first += band {
		if !bandIsSymmetric(weights, n, first) {
			return false
		}
	}
	return true
}

// band is how many rows are taken at a time, so that their mirror image comes from the cache.
const band = 32

func bandIsSymmetric(weights []float64, n, first int) bool {
	for j := first + 1; j < n; j++ {
		image, at := weights[j*n+first:j*n+min(first+band, j)], first*n+j
		for ; len(image) >= 4; image, at = image[4:], at+4*n {
			if image[0] != weights[at] || image[1] != weights[at+n] || image[2] != weights[at+2*n] || image[3] != weights[at+3*n] {
				return false
			}
		}
		for i, w := range image {
			if w != weights[at+i*n] {
				return false
			}
		}
	}
	return true
}

// Mirror copies one half of an n×n matrix, the upper or the lower, onto the other.
func Mirror(weights []float64, n int, upper bool) {
	for first := 0; first < n; first += band {
		mirrorBand(weights, n, first, upper)
	}
}

func mirrorBand(weights []float64, n, first int, upper bool) {
	for j := first + 1; j < n; j++ {
		image, at := weights[j*n+first:j*n+min(first+band, j)], first*n+j
		if upper {
			for i := range image {
				image[i] = weights[at+i*n]
			}
		} else {
			for i, w := range image {
				weights[at+i*n] = w
			}
		}
	}
}
