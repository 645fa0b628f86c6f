package scene

import "math"

// gaits is how many postures make up a stride.
const gaits = 6

// antGlyphs holds an ant in each posture. It is about 1 long, faces along the
// X axis and has the origin at its jaws, so that it stops short of a city.
var antGlyphs = func() (glyphs [gaits][]float32) {
	for gait := range glyphs {
		glyphs[gait] = antGlyph(math.Sin(2 * math.Pi * float64(gait) / gaits))
	}
	return glyphs
}()

// antGlyph outlines an ant whose legs have swung by −1 to 1. Like a real one,
// it moves the front and hind legs of one side with the middle leg of the other.
func antGlyph(swing float64) []float32 {
	var b Batch
	b.addRun(ellipse(Point{-0.15, 0}, 0.105, 0.095, 10)) // head
	b.addRun(ellipse(Point{-0.41, 0}, 0.16, 0.068, 10))  // thorax
	b.addRun(ellipse(Point{-0.79, 0}, 0.21, 0.135, 14))  // gaster
	limb(&b, 0.03, Point{-0.2, 0}, Point{-0.65, 0})
	for _, side := range []float64{-1, 1} {
		step := 0.07 * swing * side
		limb(&b, 0.016, Point{-0.11, 0.04 * side}, Point{-0.03, 0.17 * side}, Point{0.12, 0.2 * side})
		limb(&b, 0.02, Point{-0.35, 0}, Point{-0.28 + step/2, 0.19 * side}, Point{-0.15 + step, 0.31 * side})
		limb(&b, 0.02, Point{-0.41, 0}, Point{-0.42 - step/2, 0.21 * side}, Point{-0.49 - step, 0.37 * side})
		limb(&b, 0.02, Point{-0.46, 0}, Point{-0.6 + step/2, 0.21 * side}, Point{-0.82 + step, 0.34 * side})
	}
	return b.Data
}

// limb adds bars between joints. They wind as ellipses do, so overlaps stay filled.
func limb(b *Batch, halfWidth float64, joints ...Point) {
	for i := 1; i < len(joints); i++ {
		way := joints[i].Minus(joints[i-1])
		along := way.Times(halfWidth / way.Length())
		across := Point{-along.Y, along.X}
		from, to := joints[i-1].Minus(along.Times(0.4)), joints[i].Plus(along.Times(0.4))
		b.addRun([]Point{from.Minus(across), to.Minus(across), to.Plus(across), from.Plus(across)})
	}
}
