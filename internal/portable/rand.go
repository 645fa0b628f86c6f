package portable

// Rand is the SplitMix64 generator (Steele, Lea and Flood, "Fast Splittable
// Pseudorandom Number Generators"). It needs no 128-bit product, which
// WebAssembly lacks. Copying a Rand forks it, so a copy can look ahead.
type Rand struct{ state uint64 }

// NewRand returns the generator for a seed. Each list of streams, such as a
// colony and an iteration, gives an unrelated sequence.
func NewRand(seed uint64, streams ...uint64) Rand {
	r := Rand{seed}
	r.state = r.Uint64()
	for _, stream := range streams {
		r.state ^= stream
		r.state = r.Uint64()
	}
	return r
}

// Uint64 returns 64 random bits.
func (r *Rand) Uint64() uint64 {
	r.state += 0x9e3779b97f4a7c15
	z := r.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Float64 returns a number in [0, 1).
func (r *Rand) Float64() float64 {
	return float64(float64(int64(r.Uint64()>>11)) * 0x1p-53)
}

// Intn returns a number in [0, n), for 0 < n < 2³¹.
func (r *Rand) Intn(n int) int {
	return int(r.Uint64() >> 32 * uint64(n) >> 32)
}

// Perm returns 0..n−1 in random order.
func (r *Rand) Perm(n int) []int32 {
	order := make([]int32, n)
	for i := range order {
		j := r.Intn(i + 1)
		order[i] = order[j]
		order[j] = int32(i)
	}
	return order
}
