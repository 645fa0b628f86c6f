// Command bench-change times this build beside another checkout's, natively and in
// Chromium, on runs that give the same tours in both. Run `make build` in both first.
package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"formica/internal/browsertest"
	"formica/internal/catalog/shelf"
)

// Each run is an instance and its settings, and takes about half a second natively.
var runs = []string{
	"d198 algorithm=acs tours=80000",
	"eil51 algorithm=as tours=200000",
	"rat783 algorithm=mmas tours=12000",
	"rat783 algorithm=mmas local-search=3opt evaporation=0.2 tours=1000",
	"d198 algorithm=bwas local-search=2opt tours=8000",
	"d198 algorithm=aeac tours=40000",
	"d198 algorithm=mcs tours=80000",
	"d198 algorithm=entropy tours=50000",
	"ftv170 algorithm=focused iterations=700",
	"pr2392 algorithm=focused iterations=70",
	"d18512 algorithm=focused iterations=14",
}

// An outcome's Seconds include reading the file and setting up.
type outcome struct{ Seconds, Length float64 }

// A build does a run on one thread. Its settings are name=value.
type build func(path string, settings []string) (outcome, error)

func main() {
	other := flag.String("other", "", "the `folder` of the other checkout")
	where := flag.String("where", "native,chromium", "where to run")
	pairs := flag.Int("pairs", 5, "how many times each build does each run")
	only := flag.String("only", "", "a `regexp` that chooses runs")
	after := flag.Duration("drop-after", 0, "how long the page is open before the file is dropped; at 0 the run includes fetching the file reader")
	flag.Parse()
	if err := bench(*other, strings.Split(*where, ","), *pairs, *only, *after); err != nil {
		fmt.Fprintln(os.Stderr, "bench-change:", err)
		os.Exit(1)
	}
}

func bench(other string, where []string, pairs int, only string, dropAfter time.Duration) error {
	chosen, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	if other == "" || pairs < 1 {
		return errors.New("give the other checkout's folder, and at least one pair")
	}
	builds := map[string][2]build{"native": {native(other), native(browsertest.Root())}}
	if slices.Contains(where, "chromium") {
		browser, err := browsertest.Start()
		if err != nil {
			return err
		}
		defer browser.Close()
		browser.DropAfter = dropAfter
		server := httptest.NewServer(browsertest.PlainHost(filepath.Join(other, "dist", "site")))
		defer server.Close()
		builds["chromium"] = [2]build{chromium(*browser, browsertest.SiteURL(server)), chromium(*browser, browser.URL)}
	}
	fmt.Println("| run | where | the other's best time | this build's | ratio of best times | median ratio |\n| --- | --- | --: | --: | --: | --: |")
	for _, place := range where {
		both, known := builds[place]
		if !known {
			return fmt.Errorf("-where takes native and chromium, not %q", place)
		}
		for _, run := range slices.DeleteFunc(slices.Clone(runs), func(run string) bool { return !chosen.MatchString(run) }) {
			row, err := compare(both, run, pairs)
			if err != nil {
				return fmt.Errorf("%s: %w", run, err)
			}
			fmt.Printf("| %s | %s | %s |\n", run, place, row)
		}
	}
	return nil
}

// compare has two builds take turns to go first, so that a drift in the machine's speed favours neither.
func compare(builds [2]build, run string, pairs int) (row string, err error) {
	words := strings.Fields(run)
	path, found := shelf.Find(words[0], shelf.Folders()...)
	if !found {
		return "", errors.New("the instance was not found: set TSPLIB_DIR, or run make tsplib")
	}
	var before, after, ratios []float64
	for pair := range pairs {
		var got [2]outcome
		for _, which := range []int{pair % 2, 1 - pair%2} {
			if got[which], err = builds[which](path, words[1:]); err != nil {
				return "", err
			}
		}
		if got[0].Length != got[1].Length {
			return fmt.Sprintf("length %v | length %v | not comparable | ", got[0].Length, got[1].Length), nil
		}
		before, after, ratios = append(before, got[0].Seconds), append(after, got[1].Seconds), append(ratios, got[1].Seconds/got[0].Seconds)
	}
	slices.Sort(ratios)
	median := (ratios[pairs/2] + ratios[(pairs-1)/2]) / 2
	return fmt.Sprintf("%.3f s | %.3f s | %.2f | %.2f", slices.Min(before), slices.Min(after), slices.Min(after)/slices.Min(before), median), nil
}

func native(checkout string) build {
	return func(path string, settings []string) (o outcome, err error) {
		command := exec.Command(filepath.Join(checkout, "bin", "formica"), "solve", path, "--json", "--threads=1")
		for _, setting := range settings {
			command.Args = append(command.Args, "--"+setting)
		}
		out, err := command.Output()
		if err != nil {
			return o, fmt.Errorf("%s: %w", command, err)
		}
		err = json.Unmarshal(out, &o)
		return o, err
	}
}

func chromium(browser browsertest.Browser, url string) build {
	browser.URL = url
	return func(path string, settings []string) (outcome, error) {
		o, err := browser.Solve(path, strings.Join(settings, "&"), 1)
		return outcome{o.Total.Seconds(), o.Length}, err
	}
}
