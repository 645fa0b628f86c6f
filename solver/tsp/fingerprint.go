package tsp

import (
	"fmt"
	"math"
)

// Fingerprint identifies what a run depends on: the metric, the coordinates or
// weights in their order, and the fixed edges. Names, comments and display
// data do not count. It guards against a mix-up, not against forgery.
// Links store it, so its value must never change.
func (in *Instance) Fingerprint() string {
	h := fnvOffset
	for _, c := range []byte(in.Metric) {
		h = h.withByte(uint64(c))
	}
	if in.Exact {
		h = h.withByte('~')
	}
	h = h.with(float64(in.cities)).with(in.X...).with(in.Y...).with(in.Z...)
	for rest := in.Weights; len(rest) > 1; rest = rest[in.cities+1:] {
		h = h.with(rest[1 : in.cities+1]...) // from one entry of the diagonal to the next
	}
	for _, edge := range in.Fixed {
		h = h.with(float64(edge[0]), float64(edge[1]))
	}
	return fmt.Sprintf("%016x", uint64(h))
}

// An fnv is a 64-bit FNV-1a hash. Package hash/fnv loops over bytes, which is slow in WebAssembly for a matrix's 200 MB.
type fnv uint64

const fnvOffset, fnvPrime fnv = 14695981039346656037, 1099511628211

const fnvPrimeToThe5th fnv = 913917546033277539 // modulo 2⁶⁴

func (h fnv) withByte(b uint64) fnv { return (h ^ fnv(b&0xff)) * fnvPrime }

// with adds the numbers' bytes, in little-endian order.
func (h fnv) with(values ...float64) fnv {
	for _, v := range values {
		if v == 0 {
			v = 0 // −0 is the same place
		}
		b := math.Float64bits(v)
		if b<<24 == 0 { // as for a small whole number; a zero byte only multiplies
			h *= fnvPrimeToThe5th
		} else {
			h = h.withByte(b).withByte(b >> 8).withByte(b >> 16).withByte(b >> 24).withByte(b >> 32)
		}
		h = h.withByte(b >> 40).withByte(b >> 48).withByte(b >> 56)
	}
	return h
}
