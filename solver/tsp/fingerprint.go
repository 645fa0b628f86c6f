package tsp

import (
	"encoding/binary"
	"encoding/hex"
	"hash/fnv"
	"math"
)

// Fingerprint identifies what a run depends on: the metric, the coordinates or
// weights in their order, and the fixed edges. Names, comments and display
// data do not count. It guards against a mix-up, not against forgery.
// Links store it, so its value must never change.
func (in *Instance) Fingerprint() string {
	hash := fnv.New64a()
	buffer := append(make([]byte, 0, 4096), in.Metric...)
	flush := func() {
		_, _ = hash.Write(buffer) // a hash never fails
		buffer = buffer[:0]
	}
	add := func(v float64) {
		if v == 0 {
			v = 0 // −0 is the same place
		}
		if buffer = binary.LittleEndian.AppendUint64(buffer, math.Float64bits(v)); len(buffer) > 4000 {
			flush()
		}
	}
	if in.Exact {
		buffer = append(buffer, '~')
	}
	add(float64(in.cities))
	for _, axis := range [][]float64{in.X, in.Y, in.Z} {
		for _, v := range axis {
			add(v)
		}
	}
	for at, w := range in.Weights {
		if at%(in.cities+1) != 0 {
			add(w)
		}
	}
	for _, edge := range in.Fixed {
		add(float64(edge[0]))
		add(float64(edge[1]))
	}
	flush()
	return hex.EncodeToString(hash.Sum(nil))
}
