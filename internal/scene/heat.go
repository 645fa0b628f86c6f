package scene

import "math"

// Heat returns the frame's table of trails as a square picture, four bytes of
// RGBA to a pixel, with a row and a column for each city. Side is 0 if there is no table.
func (s *Scene) Heat() (pixels []byte, side int) {
	nodes := int(math.Sqrt(float64(len(s.Picture.Heat))))
	side = min(nodes, len(s.Places.points))
	p := Colours(s.Dark)
	ramp := [...]Colour{p.Land, p.Trail, p.Explorer.mix(p.Ant, 0.45)}
	pixels = make([]byte, 0, 4*side*side)
	for row := range side {
		for _, trail := range s.Picture.Heat[row*nodes:][:side] {
			c := ramp[0]
			if trail > 0 {
				along := 2 * math.Sqrt(min(float64(trail), 1)) // most trails are weak
				step := min(int(along), 1)
				c = ramp[step].mix(ramp[step+1], along-float64(step))
			}
			pixels = append(pixels, c.R, c.G, c.B, c.A)
		}
	}
	return pixels, side
}
