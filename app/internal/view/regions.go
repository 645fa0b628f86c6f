package view

import (
	g "maragu.dev/gomponents"

	"formica/app/internal/player"
	"formica/app/internal/state"
	"formica/internal/scene"
	"formica/solver/tsp"
)

// A Screen is the page's state, with what only the browser knows.
type Screen struct {
	*state.Page
	Dark    bool
	Legend  []scene.Key
	Bundled map[string]int // the sizes of the site's TSPLIB files, by name
	Site    string         // the page's address, without a fragment
	// Mounted holds each tab whose module has been asked for: true once it has started.
	Mounted map[state.Tab]bool
	// EditorArrived says that the script editor's code has been fetched.
	EditorArrived bool
}

// A Region is an element of web/index.html whose content comes from the state.
type Region struct {
	ID     string
	Render func(Screen) g.Node
}

// Regions lists the parts of the page that only a user's action or a change of status alters.
var Regions = []Region{
	{"bar", Screen.bar},
	{"notices", Screen.notices},
	{"transport", Screen.transport},
	{"settings", Screen.settings},
	ScriptRegions[0],
	{"tools", Screen.tools},
	LegendRegion,
	{"dialog", Screen.dialog},
	{"waiting", Screen.waiting},
}

// LegendRegion is also patched as soon as a map's marks change.
var LegendRegion = Region{"legend", Screen.legend}

// LiveRegions lists those that follow the frames, so they are small and hold no text field.
var LiveRegions = []Region{
	{"figures", Screen.figures},
	{"maps", Screen.maps},
	{"caption", Screen.caption},
	{"own-chart", Screen.ownChart},
	{"progress", Screen.progress},
	{"pseudocode", Screen.pseudocode},
	{"inspector", Screen.inspector},
	{"gauges", Screen.gauges},
	ScriptRegions[1],
	{"script-output", Screen.scriptOutput},
}

// going reports whether the ants are on the move, or will be once they are set up.
func (s Screen) going() bool {
	return s.Playing && s.Status() != player.Done && s.Status() != player.Failed
}

func (s Screen) racing() bool { return len(s.Lanes) > 1 }

// length prints a length that is in the instance's units.
func (s Screen) length(units int64) string {
	if !s.Cities.Feasible(units) {
		return "no tour"
	}
	return lengthText(s.Cities.Value(units), unitOf(s.Cities.Metric))
}

// city names a city that is counted from 0. The one past the last is an open route's hub.
func (s Screen) city(city int32) string {
	switch {
	case int(city) >= s.Cities.Count():
		return "the route’s end"
	case len(s.Cities.Names) > 0 && s.Cities.Names[city] != "":
		return s.Cities.Names[city]
	}
	return "city " + Count(int(city)+1)
}

func unitOf(metric tsp.Metric) string {
	return map[tsp.Metric]string{tsp.Geo: " km", tsp.GreatCircle: " km", tsp.Geom: " m"}[metric]
}
