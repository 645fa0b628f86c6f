package e2e

import (
	"bytes"
	"image/png"
	"strings"
	"testing"

	"formica/internal/browsertest"
	"formica/internal/scene"
)

// squareCities has a city at each corner and one near the middle of the south side.
const squareCities = "x,y\n0,0\n500,30\n1000,0\n1000,1000\n0,1000\n"

func TestMapDrawsEachLayerUntilItIsHidden(t *testing.T) {
	t.Parallel()
	m := openMap(t, browsertest.Options{}, "instance=uniform-30&algorithm=acs&speed=max&iterations=30")
	m.WaitValue("status", "done")
	m.Press("Layers")
	for _, layer := range [][2]string{
		{"ants", coloured(lightMap.Ant, 20)}, {"trails", amber}, {"cities", coloured(lightMap.City, 20)}, {"tour", coloured(lightMap.Tour, 30)},
	} {
		m.await(layer[0], layer[1], plenty)
		m.Click("#layer-" + layer[0])
		m.await("no "+layer[0], layer[1], none)
	}
}

func TestMapFollowsThemeDensityAndSize(t *testing.T) {
	t.Parallel()
	m := solveOnMap(t, browsertest.Options{}, "", squareCities, 5)
	wide := m.tourWhen("a square", func(s stain) bool { return plenty(s) && roughly(s.width(), s.High.Y-s.Low.Y, 12) })

	m.Emulate(browsertest.Options{Width: 400, Height: 800, Density: 2, Dark: true})
	m.Wait(theMap + `.width === 2 * ` + theMap + `.clientWidth`)
	dark := scene.Colours(true)
	m.shows("dark paper", dark.Paper)
	m.await("the whole tour, smaller", coloured(dark.Tour, 30), func(s stain) bool {
		return plenty(s) && s.width() < wide.width() && s.High.X < 400 && roughly(s.width(), s.High.Y-s.Low.Y, 12)
	})
}

// watchAnts gathers in window.places where ants are stamped.
const watchAnts = `window.places = new Set();
	const setTransform = CanvasRenderingContext2D.prototype.setTransform;
	CanvasRenderingContext2D.prototype.setTransform = function (...matrix) {
		if (matrix[4]) places.add(matrix.slice(4).map(Math.round).join());
		setTransform.apply(this, matrix);
	};`

func TestMapAntsGlideUnlessMotionIsReduced(t *testing.T) {
	for _, reduced := range []bool{false, true} {
		m := openMap(t, browsertest.Options{ReducedMotion: reduced, Script: watchAnts}, "instance=uniform-6&algorithm=acs&ants=1&speed=2")
		m.WaitValue("iteration", "1")
		if places := browsertest.Eval[int](m.Tab, "places.size"); places < 2 || (places <= 6) != reduced {
			t.Errorf("with reduced motion %v, an ant among 6 cities was drawn in %d places", reduced, places)
		}
		m.Close()
	}
}

func TestMapPicksAnAntAndFansOutItsChoices(t *testing.T) {
	t.Parallel()
	m := openMap(t, browsertest.Options{ReducedMotion: true}, "instance=uniform-12&algorithm=as&ants=1&run=0")
	ant := m.await("one ant", coloured(lightMap.Ant, 20)+"||"+coloured(lightMap.Explorer, 20), func(s stain) bool { return s.Count > 10 })
	m.drag(ant.at(0.5, 0.5))
	m.Wait(`location.hash.includes('ant=1')`)
	m.await("rays to far cities", violet, func(s stain) bool { return s.width() > 200 })
}

func TestMapShowsEachAlgorithmsMechanism(t *testing.T) {
	t.Parallel()
	for algorithm, colour := range map[string]string{
		"aeac&speed=4":                greenish, // its weights last only while the ants walk
		"mcs&speed=max&iterations=1":  greenish,
		"bwas&speed=max&iterations=3": violet,
	} {
		m := openMap(t, browsertest.Options{}, "instance=uniform-200&hide=ants,trails&algorithm="+algorithm)
		m.await("the mechanism of "+algorithm, colour, plenty)
		m.Close()
	}
}

func TestMapMarksOpenEndsAndDifferences(t *testing.T) {
	t.Parallel()
	m := solveOnMap(t, browsertest.Options{}, "hide=ants,mechanism,trails&route=open&start=1&end=5", squareCities, 5)
	start, end := m.shows("the start", lightMap.Gain), m.shows("the end", lightMap.Loss)
	if !roughly(start.at(0.5, 0).X, end.at(0.5, 0).X, 10) || start.Low.Y < end.High.Y+300 {
		t.Errorf("the start is at %+v and the end at %+v", start, end)
	}
	m.Drop(tempFile(t, "other.tour", "TYPE : TOUR\nTOUR_SECTION\n1\n4\n3\n2\n5\n-1\n"))
	m.legendHas("Only in the loaded tour")
	m.await("the loaded tour's diagonal", greenish, func(s stain) bool { return s.width() > 400 })
}

func TestMapLaysOutAMatrix(t *testing.T) {
	t.Parallel()
	m := solveOnMap(t, browsertest.Options{}, "", "0,80,89,40\n80,0,40,89\n89,40,0,80\n40,89,81,0\n", 4)
	m.legendHas("Positions computed from the distances")
	m.tourWhen("a rectangle twice as wide as high", func(s stain) bool { return plenty(s) && roughly(s.width()/(s.High.Y-s.Low.Y), 2, 0.2) })
}

func TestMapDrawsCoastsAndNames(t *testing.T) {
	t.Parallel()
	const pacific = "name,latitude,longitude\nAuckland,-36.85,174.76\nSydney,-33.87,151.21\nSuva,-18.14,178.44\nApia,-13.83,-171.77\n"
	m := openMap(t, browsertest.Options{}, "instance=uniform-9&speed=max&iterations=5&hide=ants,cities")
	if browsertest.Eval[bool](m.Tab, `performance.getEntriesByType('resource').some((r) => r.name.includes('land'))`) {
		t.Error("the coastlines were fetched for a plane")
	}
	m.Drop(tempFile(t, "pacific.csv", pacific))
	m.await("Australia and New Zealand", coloured(lightMap.Land, 0), func(s stain) bool { return s.Count > 20_000 })
	m.await("names from Sydney to Apia", coloured(lightMap.Ink, 40), func(s stain) bool { return s.width() > 500 })
	m.tourWhen("one tour across the date line", func(s stain) bool { return plenty(s) && s.width() < 2*(s.High.Y-s.Low.Y) })
}

func TestMapPaintsTheHeatMap(t *testing.T) {
	t.Parallel()
	m := openMap(t, browsertest.Options{}, "instance=uniform-20&algorithm=as&speed=max&iterations=30")
	m.Wait(`((heat) => heat.width === 20 && new Set(new Uint32Array(heat.getContext('2d').getImageData(0, 0, 20, 20).data.buffer)).size > 3)(document.getElementById('heat'))`)
}

func TestMapSavesItsView(t *testing.T) {
	t.Parallel()
	m := solveOnMap(t, browsertest.Options{}, "", "name,x,y\n<b>&,0,0\nEly,9,0\nRye,9,9\n", 3)
	m.shows("the tour", lightMap.Tour)
	save := func(format string) []byte {
		_, content := m.Download(func() { m.Press("Download"); m.Press("Picture as " + format) })
		m.Exec(`document.querySelector('dialog[open]')?.close()`)
		return content
	}
	if svg := string(save("SVG")); !strings.Contains(svg, "&lt;b&gt;&amp;") || !strings.Contains(svg, lightMap.Tour.Hex()) {
		t.Errorf("the SVG lacks the name or the tour: %.2000s", svg)
	}
	picture, err := png.Decode(bytes.NewReader(save("PNG")))
	m.Must(err)
	size, tour := picture.Bounds().Size(), 0
	for x := range size.X {
		if r, g, b, _ := picture.At(x, size.Y/2).RGBA(); (scene.Colour{R: uint8(r), G: uint8(g), B: uint8(b), A: 255}) == lightMap.Tour {
			tour++
		}
	}
	if width := browsertest.Eval[int](m.Tab, theMap+".clientWidth"); size.X != 2*width || tour < 4 {
		t.Errorf("the PNG is %v for a map %d wide, with %d pixels of the tour in its middle row", size, width, tour)
	}
}
