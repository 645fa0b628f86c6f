package portable

import (
	"math"
	"slices"
	"testing"
)

var (
	sin = func(x float64) float64 { s, _ := Sincos(x); return s }
	cos = func(x float64) float64 { _, c := Sincos(x); return c }
)

var functions = []struct {
	name          string
	ours, library func(float64) float64
	low, high     float64
	tolerance     float64 // relative, or absolute below 1 for a sine or cosine
	bits          uint64  // a hash of the results, which links depend on
}{
	{"Exp", Exp, math.Exp, -700, 700, 1e-15, 0x80e89112dd4611ac},
	{"Log", Log, math.Log, 0, 4, 1e-15, 0xa0de87d3005f4d17},
	{"Log of large", Log, math.Log, 0, 1e300, 1e-15, 0x24d49f2c73f3c892},
	{"fractional Pow", func(x float64) float64 { return Pow(x, 2.5) }, func(x float64) float64 { return math.Pow(x, 2.5) }, 0, 1000, 1e-14, 0x228f8316366c907b},
	{"whole Pow", func(x float64) float64 { return Pow(x, -5) }, func(x float64) float64 { return math.Pow(x, -5) }, 0, 1000, 2e-15, 0xe8d6f2f7fc2b3a1a},
	{"sin", sin, math.Sin, -1000, 1000, 1e-15, 0x2d83d09a5007bf57},
	{"cos", cos, math.Cos, -1000, 1000, 1e-15, 0x6798f4269be3a2b2},
	{"Atan", Atan, math.Atan, 0, 5, 1e-15, 0x112b14344d99f500},
}

func TestAccurateAndFrozen(t *testing.T) {
	for _, f := range functions {
		random, bits := NewRand(1), uint64(0)
		for range 20_000 {
			x := f.low + float64(random.Float64()*(f.high-f.low))
			got, want := f.ours(x), f.library(x)
			scale := math.Abs(want)
			if f.name == "sin" || f.name == "cos" {
				scale = 1
			}
			if !(math.Abs(got-want) <= f.tolerance*scale) {
				t.Fatalf("%s(%v) = %v, want %v", f.name, x, got, want)
			}
			bits = bits*31 + math.Float64bits(got)
		}
		if bits != f.bits {
			t.Errorf("%s: the results' hash is %#x", f.name, bits)
		}
	}
}

func TestEndsOfTheRanges(t *testing.T) {
	inf := math.Inf(1)
	for i, c := range [][2]float64{
		{Exp(0), 1}, {Exp(1000), inf}, {Exp(-1000), 0}, {Exp(-inf), 0},
		{Log(1), 0}, {Log(0), -inf}, {Log(inf), inf}, {math.Round(Log(5e-324)), -744},
		{Pow(0, 0), 1}, {Pow(0, 2.5), 0}, {Pow(0, -0.5), inf}, {Pow(inf, 0.5), inf}, {Pow(1, 1e9), 1}, {Pow(2, 10), 1024},
		{Atan(0), 0}, {Atan(inf), math.Pi / 2}, {sin(0), 0}, {cos(0), 1},
	} {
		if c[0] != c[1] {
			t.Errorf("case %d: %v, want %v", i, c[0], c[1])
		}
	}
	if !math.IsNaN(Log(-1)) || !math.IsNaN(Exp(math.NaN())) {
		t.Error("a NaN was lost")
	}
}

func TestRandIsSplitMix64(t *testing.T) {
	var r Rand
	for _, want := range []uint64{0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4, 0x06c45d188009454f} {
		if got := r.Uint64(); got != want {
			t.Errorf("%#x, want %#x", got, want)
		}
	}
}

func TestStreamsDiffer(t *testing.T) {
	seen := map[Rand]bool{}
	for a := range uint64(10) {
		seen[NewRand(a)] = true
		for b := range uint64(10) {
			seen[NewRand(a, b)], seen[NewRand(1, a, b)] = true, true
		}
	}
	if len(seen) != 210 {
		t.Errorf("%d distinct generators of 210", len(seen))
	}
}

func TestPermIsUniform(t *testing.T) {
	r, counts := NewRand(1), map[[3]int32]int{}
	for range 60_000 {
		counts[[3]int32(r.Perm(3))]++
	}
	for order, count := range counts {
		if slices.Sort(order[:]); len(counts) != 6 || order != [3]int32{0, 1, 2} || count < 9500 || count > 10_500 {
			t.Fatalf("the orders came %v times", counts)
		}
	}
}
