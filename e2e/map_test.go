package e2e

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"formica/internal/browsertest"
	"formica/internal/scene"
)

var lightMap = scene.Colours(false)

// A mapTab reads the pixels of the first map, and points at it. Points are in CSS pixels of the window.
type mapTab struct {
	*browsertest.Tab
	t testing.TB
}

const theMap = `document.getElementById('map-0')`

func openMap(t testing.TB, options browsertest.Options, link string) mapTab {
	t.Helper()
	return mapTab{openOn(t, options, "#v=1&"+link), t}
}

// solveOnMap drops a file of that many cities, and waits until its run has ended.
func solveOnMap(t testing.TB, options browsertest.Options, link, content string, cities int) mapTab {
	t.Helper()
	m := openMap(t, options, "instance=circle-40&speed=max&iterations=20&"+link)
	m.Drop(tempFile(t, "cities.txt", content))
	m.WaitValue("cities", fmt.Sprint(cities))
	m.WaitValue("status", "done")
	// The legend follows the map by a frame, and may then change the map's size.
	m.Exec(`for (let i = 0; i < 8; i++) await new Promise(requestAnimationFrame)`)
	return m
}

// A stain is all the pixels of one colour.
type stain struct {
	Count     int
	Low, High scene.Point
}

func (s stain) width() float64 { return s.High.X - s.Low.X }

// at returns the point that lies shares of the way across and down the stain.
func (s stain) at(across, down float64) scene.Point {
	return scene.Point{X: s.Low.X + across*s.width(), Y: s.Low.Y + down*(s.High.Y-s.Low.Y)}
}

// stainWhere finds the pixels for which a JavaScript expression in r, g, b, x and y holds.
func (m mapTab) stainWhere(condition string) stain {
	m.t.Helper()
	return browsertest.Eval[stain](m.Tab, `((canvas) => {
		const {width, height} = canvas, box = canvas.getBoundingClientRect(), scale = box.width / width;
		const copy = new OffscreenCanvas(width, height).getContext('2d');
		copy.drawImage(canvas, 0, 0);
		const pixels = copy.getImageData(0, 0, width, height).data, Low = {X: 1e9, Y: 1e9}, High = {X: 0, Y: 0};
		let Count = 0;
		for (let i = 0; i < width * height; i++) {
			const r = pixels[4 * i], g = pixels[4 * i + 1], b = pixels[4 * i + 2];
			const x = box.x + (i % width + 0.5) * scale, y = box.y + (Math.floor(i / width) + 0.5) * scale;
			if (!(`+condition+`)) continue;
			Count++;
			Low.X = Math.min(Low.X, x), Low.Y = Math.min(Low.Y, y), High.X = Math.max(High.X, x), High.Y = Math.max(High.Y, y);
		}
		return {Count, Low, High};
	})(`+theMap+`)`)
}

func coloured(c scene.Colour, tolerance int) string {
	return fmt.Sprintf("Math.abs(r - %d) + Math.abs(g - %d) + Math.abs(b - %d) <= %d", c.R, c.G, c.B, tolerance)
}

// Hues at any opacity on light paper.
const (
	amber    = "r > 235 && r - b > 50 && g - b > 30"
	greenish = "g - r > 40 && g - b > 8"
	violet   = "r - g > 25 && b - g > 12"
)

// await returns a stain once it passes a check.
func (m mapTab) await(what, condition string, check func(stain) bool) stain {
	m.t.Helper()
	for deadline := time.Now().Add(m.Patience); ; time.Sleep(40 * time.Millisecond) {
		s := m.stainWhere(condition)
		if check(s) {
			return s
		}
		if time.Now().After(deadline) {
			m.t.Fatalf("the map never showed %s: %+v", what, s)
		}
	}
}

func plenty(s stain) bool { return s.Count > 20 }

func none(s stain) bool { return s.Count == 0 }

func (m mapTab) shows(what string, c scene.Colour) stain {
	m.t.Helper()
	return m.await(what, coloured(c, 30), plenty)
}

func (m mapTab) tourWhen(what string, check func(stain) bool) stain {
	m.t.Helper()
	return m.await(what, coloured(lightMap.Tour, 30), check)
}

func roughly(a, b, tolerance float64) bool { return math.Abs(a-b) <= tolerance }

func (m mapTab) legendHas(text string) {
	m.t.Helper()
	m.Wait(`document.querySelector('[aria-label=Legend]').textContent.includes(` + browsertest.Quote(text) + `)`)
}

func (m mapTab) mouse(event input.DispatchMouseEventParams, at scene.Point) {
	m.t.Helper()
	event.X, event.Y = at.X, at.Y
	_, err := chromedp.Call(m.Context, input.DispatchMouseEvent, event)
	m.Must(err)
}

func (m mapTab) wheel(at scene.Point, travel float64) {
	m.t.Helper()
	m.mouse(input.DispatchMouseEventParams{Type: "mouseWheel", DeltaX: 0.001, DeltaY: travel}, at) // Chromium needs both, and a 0 is not sent
}

// drag presses at the first point, moves through any others and lets go.
func (m mapTab) drag(points ...scene.Point) {
	m.t.Helper()
	m.mouse(input.DispatchMouseEventParams{Type: "mousePressed", Button: "left", ClickCount: 1}, points[0])
	for _, at := range points[1:] {
		m.mouse(input.DispatchMouseEventParams{Type: "mouseMoved", Button: "left", Buttons: 1}, at)
	}
	m.mouse(input.DispatchMouseEventParams{Type: "mouseReleased", Button: "left", ClickCount: 1}, points[len(points)-1])
}

// touch puts fingers on the first points, moves them to each later set and lifts them.
func (m mapTab) touch(moves ...[]scene.Point) {
	m.t.Helper()
	for i, fingers := range append(moves, nil) {
		event := input.DispatchTouchEventParams{Type: "touchMove", TouchPoints: []*input.TouchPoint{}}
		if i == 0 {
			event.Type = "touchStart"
		} else if fingers == nil {
			event.Type = "touchEnd"
		}
		for id, at := range fingers {
			event.TouchPoints = append(event.TouchPoints, &input.TouchPoint{X: at.X, Y: at.Y, ID: new(float64(id))})
		}
		_, err := chromedp.Call(m.Context, input.DispatchTouchEvent, event)
		m.Must(err)
	}
}

func (m mapTab) keys(keys ...string) {
	m.t.Helper()
	m.Exec(theMap + `.focus()`)
	m.Do(chromedp.KeyEvent(strings.Join(keys, "")))
}
