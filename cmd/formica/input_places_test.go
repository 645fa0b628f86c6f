package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const towns = "Customer,lat,lon,Phone\nOld Mill,59.91,10.75,555 01\nNew Mill,59.74,10.2,555 02\nTower,60.79,11.07,555 03\n"

func TestEndsTakeNames(t *testing.T) {
	path := file(t, "towns.csv", towns)
	got := formica(t, "solve", path, "--start", "tower", "--end", "New", "--iterations", "1", "--json").report(t)
	if !slices.Equal(got.Tour, []int{3, 1, 2}) || !strings.Contains(got.Link, "start=3") {
		t.Errorf("the tour is %v, and its link %s", got.Tour, got.Link)
	}
	formica(t, "solve", path, "--start", "Mill").fails(t, exitBadUsage, "1 (Old Mill) or 2 (New Mill)")
	formica(t, "solve", path, "--end", "Farm").fails(t, exitBadUsage, `no city is called "Farm"`)
}

func TestARouteByRoad(t *testing.T) {
	places, roads := file(t, "towns.csv", towns+"Lost,0,0,\n"), file(t, "roads.csv", "from,to,km,min\nTower,New Mill,130,90\nOld Mill,New Mill,40,35\nOld Mill,Tower,110,80\n")
	formica(t, "solve", places, "--distances", roads).fails(t, exitBadInput, `no row of their own for "Lost" on line 5`)
	if got := formica(t, "length", places); !strings.Contains(got.stderr, "(to leave it out, add --omit 4)") {
		t.Errorf("no remedy is offered: %s", got.stderr)
	}
	formica(t, "solve", places, "--distances", roads, "-o", roads).fails(t, exitBadUsage, "would replace the input")
	formica(t, "experiment", places, "--distances", roads, "--iterations", "1", "--output", roads).fails(t, exitBadUsage, "would replace")

	route := filepath.Join(t.TempDir(), "route")
	got := formica(t, "solve", places, "--omit", "4", "--distances", roads, "--cost", "min", "--iterations", "1", "--json", "--maps", "-o", route+".csv", "-o", route+".gpx").report(t)
	if got.Length != "205" || len(got.Maps) != 1 {
		t.Errorf("the length is %s, with the links %q", got.Length, got.Maps)
	}
	// The link carries the places too.
	formica(t, "replay", got.Link, "--json", "-o", route+".kml").report(t)
	for ending, want := range map[string]string{".csv": ",Tower,60.79,11.07,555 03", ".gpx": `lat="60.79"`, ".kml": "11.07,60.79"} {
		if content, _ := os.ReadFile(route + ending); !strings.Contains(string(content), want) {
			t.Errorf("%s lacks %q:\n%s", ending, want, content)
		}
	}
	formica(t, "solve", "uniform-5", "-o", route+".gpx").fails(t, exitBadInput, "latitudes and longitudes")
}

func TestAPictureIsDrawnAsOnePath(t *testing.T) {
	picture, line := filepath.Join(t.TempDir(), "map.png"), filepath.Join(t.TempDir(), "line.svg")
	formica(t, "solve", "circle-9", "--iterations", "1", "--json", "-o", picture).report(t)
	formica(t, "solve", picture, "--cities", "60", "--iterations", "1", "--json", "-o", line).report(t)
	if svg, _ := os.ReadFile(line); strings.Count(string(svg), "<") != 3 || strings.Count(string(svg), "L") != 59 {
		t.Errorf("this is not one path through 60 cities: %s", svg)
	}
}
