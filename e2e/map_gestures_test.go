package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"formica/internal/browsertest"
	"formica/internal/scene"
)

// squareOnMap shows squareCities at two thirds of the fitted size, and returns the tour's stain.
func squareOnMap(t *testing.T, options browsertest.Options) (mapTab, stain) {
	t.Helper()
	m := solveOnMap(t, options, "hide=ants,cities,trails,mechanism", squareCities, 5)
	fitted := m.tourWhen("the square", func(s stain) bool { return plenty(s) && roughly(s.width(), s.High.Y-s.Low.Y, 4) })
	m.Press("Zoom out")
	return m, m.scaledTo(fitted.width() / 1.5)
}

func (m mapTab) scaledTo(width float64) stain {
	m.t.Helper()
	return m.tourWhen("the tour at its new size", func(s stain) bool { return roughly(s.width(), width, 5) })
}

func (m mapTab) movedTo(corner scene.Point) {
	m.t.Helper()
	m.tourWhen("the tour at its new place", func(s stain) bool { return s.Low.Minus(corner).Length() < 5 })
}

func TestMapPansAndZoomsByMouseAndKeyboard(t *testing.T) {
	t.Parallel()
	m, square := squareOnMap(t, browsertest.Options{})
	by := scene.Point{X: 60, Y: -30}
	m.drag(square.at(0.5, 0.5), square.at(0.5, 0.5).Plus(by))
	m.movedTo(square.Low.Plus(by))

	m.wheel(square.Low.Plus(by), 200)
	m.scaledTo(square.width() * 0.67)
	m.movedTo(square.Low.Plus(by))

	m.keys("0-", kb.ArrowRight)
	m.scaledTo(square.width())
	m.movedTo(square.Low.Minus(scene.Point{X: 64}))
	m.Press("Fit the map")
	m.scaledTo(square.width() * 1.5)
}

func TestMapPinchesAndEditsByTouch(t *testing.T) {
	t.Parallel()
	m, square := squareOnMap(t, browsertest.Options{Width: 768, Height: 1024, Touch: true})
	m.touch([]scene.Point{square.at(0.1, 0.5), square.at(0.9, 0.5)}, []scene.Point{square.at(0.2, 0.5), square.at(0.8, 0.5)})
	square = m.scaledTo(square.width() * 0.75)

	m.Press("Add and drag cities")
	m.touch([]scene.Point{square.at(1, 0)}, []scene.Point{square.at(1.1, 0)}, []scene.Point{square.at(1.25, 0)})
	m.scaledTo(square.width() * 1.25)
	m.touch([]scene.Point{square.at(0.5, 0.5)})
	m.WaitValue("cities", "6")
}

func TestMapEditsByMouse(t *testing.T) {
	t.Parallel()
	m, square := squareOnMap(t, browsertest.Options{})
	m.Press("Add and drag cities")
	m.drag(square.at(-0.2, 0.5))
	m.WaitValue("cities", "6")
	m.movedTo(square.at(-0.2, 0))

	m.drag(square.at(1, 0), square.at(1, -0.05), square.at(1, -0.1))
	m.movedTo(square.at(-0.2, -0.1))

	m.Press("Delete cities")
	m.drag(square.at(-0.2, 0.5))
	m.WaitValue("cities", "5")
	m.movedTo(square.at(0, -0.1))
	m.Press("Undo")
	m.movedTo(square.at(-0.2, -0.1))
}

func TestMapEditsByKeyboard(t *testing.T) {
	t.Parallel()
	m, square := squareOnMap(t, browsertest.Options{})
	m.Press("Add and drag cities")
	m.keys("]", kb.Enter, kb.ArrowLeft, kb.ArrowLeft, kb.Enter)
	m.movedTo(square.Low.Minus(scene.Point{X: 32}))
	m.Wait(`document.getElementById('said').textContent === 'City 1: moved'`)
	m.keys(kb.ArrowUp, kb.ArrowUp, kb.Enter)
	m.WaitValue("cities", "6")
	m.keys("]", kb.Delete)
	m.WaitValue("cities", "5")
}

// A heavy map is painted on a hidden sheet, which is another path through the code.
func TestHeavyMapFollowsGesturesAndShowsWork(t *testing.T) {
	m := openMap(t, browsertest.Options{}, "instance=uniform-60000&speed=max&hide=trails,cities")
	const blue = "b - r > 60"
	fitted := m.await("the tour", blue, func(s stain) bool { return s.Count > 50_000 })
	m.await("where ants work", "r - b > 25", plenty)
	m.Press("Pause")
	m.keys("-")
	small := m.await("the tour, smaller", blue, func(s stain) bool { return roughly(s.width(), fitted.width()/1.5, 6) })
	m.keys("++++++++")
	m.await("sharp lines", coloured(lightMap.Tour, 12), func(s stain) bool { return s.Count > 1000 && s.width() > 1.5*small.width() })
}
