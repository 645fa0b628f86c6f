package e2e

import (
	"bytes"
	"fmt"
	"image/png"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"formica/internal/browsertest"
	"formica/internal/portable"
	"formica/internal/run"
)

// citiesFile writes a TSPLIB file of random cities, whose coordinates suit any distance type.
func citiesFile(t *testing.T, cities int, metric string) string {
	text := fmt.Sprintf("NAME: mine\nTYPE: TSP\nDIMENSION: %d\nEDGE_WEIGHT_TYPE: %s\nNODE_COORD_SECTION\n", cities, metric)
	random := portable.NewRand(uint64(cities))
	for i := range cities {
		if metric == "GEO" {
			text += fmt.Sprintf("%d %d.%02d %d.%02d\n", i+1, random.Intn(120)-60, random.Intn(60), random.Intn(300)-150, random.Intn(60))
		} else {
			text += fmt.Sprintf("%d %d %d\n", i+1, random.Intn(1e6), random.Intn(1e6))
		}
	}
	return tempFile(t, "mine.tsp", text)
}

// shownTour returns the page's best tour, from its download.
func shownTour(t *testing.T, tab *browsertest.Tab) []int {
	t.Helper()
	tab.Press("Download")
	_, content := tab.Download(func() { tab.Press("Best tour as .tour") })
	tab.Do(chromedp.KeyEvent(kb.Escape))
	return tourIn(string(content))
}

// tourIn returns the cities of a .tour file.
func tourIn(file string) (tour []int) {
	_, section, _ := strings.Cut(file, "TOUR_SECTION")
	for field := range strings.FieldsSeq(section) {
		var city int
		if _, err := fmt.Sscan(field, &city); err == nil && city > 0 {
			tour = append(tour, city)
		}
	}
	return tour
}

func colours(t *testing.T, tab *browsertest.Tab) int {
	t.Helper()
	shot, err := chromedp.Run(tab.Context, chromedp.Screenshot(chromedp.CSS("canvas")))
	tab.Must(err)
	picture, err := png.Decode(bytes.NewReader(shot))
	tab.Must(err)
	seen := map[any]bool{}
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			seen[picture.At(x, y)] = true
		}
	}
	return len(seen)
}

func TestTheMainJob(t *testing.T) {
	first := open(t, "")
	first.WaitValue("status", "running")
	first.Drop(citiesFile(t, 100, "EUC_2D"))
	first.WaitValue("cities", "100")
	first.Wait(`document.querySelector('[data-testid=iteration]').dataset.value >= 2`)
	first.Press("Pause")
	first.WaitValue("status", "paused")
	first.Press("Step")
	if n := colours(t, first); n < 100 {
		t.Errorf("the map has only %d colours", n)
	}
	first.Press("Share")
	first.Wait(`document.querySelector('[data-testid=share-link]')?.dataset.value`)
	link, want := first.Value("share-link"), shownTour(t, first)
	if len(link) >= 2000 || len(want) != 100 {
		t.Errorf("the link has %d characters, and the tour %d cities", len(link), len(want))
	}

	second := open(t, link)
	second.WaitValue("status", "done")
	if got := shownTour(t, second); !slices.Equal(got, want) || second.Value("best-length") != first.Value("best-length") {
		t.Errorf("a fresh browser gives %v, not %v", got, want)
	}
	if got := solved(t, "replay", link); !slices.Equal(got.Tour, want) || string(got.Length) != first.Value("best-length") {
		t.Errorf("formica replay gives %v, not %v", got.Tour, want)
	}
}

func TestEveryAlgorithmsLinkGivesTheNativeTourInTheBrowser(t *testing.T) {
	path := citiesFile(t, 60, "GEO")
	tab := open(t, "#v=1&instance=uniform-5&run=0")
	for i, algorithm := range run.Algorithms {
		iterations := fmt.Sprint(10 + i) // differs from the last run's, so that its end cannot be mistaken
		want := solved(t, "solve", path, "--algorithm", algorithm.Name, "--beta", "2.5", "--seed", "11", "--iterations", iterations)
		tab.Exec("location.hash = " + browsertest.Quote(want.Link+"&speed=max"))
		tab.WaitValue("iteration", iterations)
		tab.WaitValue("status", "done")
		if got := shownTour(t, tab); !slices.Equal(got, want.Tour) {
			t.Errorf("%s: the page gives %s, and the command line %s", algorithm.Name, tab.Value("best-length"), want.Length)
		}
	}
}

func TestSeveralWorkersGiveOneThreadsTour(t *testing.T) {
	for _, c := range []struct{ shared, path, iterations string }{
		{"regions", citiesFile(t, 16000, "EUC_2D"), "4"},
		{"a matrix's population", matrixFile(t, 800), "70"},
	} {
		want := solved(t, "solve", c.path, "--iterations", c.iterations, "--threads", "1")
		got, err := theBrowser(t).Solve(c.path, "algorithm=focused&iterations="+c.iterations, 3)
		if err != nil || fmt.Sprintf("%.0f", got.Length) != string(want.Length) {
			t.Errorf("sharing %s, three workers give %+v, %v, and one thread %s", c.shared, got, err, want.Length)
		}
	}
}
