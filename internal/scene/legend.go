package scene

import (
	"cmp"
	"slices"
	"strings"

	"formica/internal/engine"
)

// A Mark is the kind of swatch that a key has.
type Mark string

// The marks.
const (
	LineMark Mark = "line"
	BandMark Mark = "band"
	DashMark Mark = "dash"
	DotMark  Mark = "dot"
	AntMark  Mark = "ant"
	NoteMark Mark = "note" // no swatch
)

// A Key is one entry of the legend.
type Key struct {
	Label  string
	Colour string // #rrggbb
	Mark   Mark
}

// Legend explains what the scene shows.
func (s *Scene) Legend() []Key {
	var keys []Key
	p := Colours(s.Dark)
	add := func(shown bool, label string, colour Colour, mark Mark) {
		if shown {
			keys = append(keys, Key{label, colour.Hex(), mark})
		}
	}
	ants, route := s.Layers.Ants && len(s.Picture.Ants) > 0, "Best tour"
	if s.Open {
		route = "Best path"
	}
	trails := "Pheromone"
	if s.Picture.Frequencies {
		trails = "Edges in the population"
	}
	add(s.Layers.Cities, "City", p.City, DotMark)
	add(s.Layers.Tour && len(s.Tour) > 0, route, p.Tour, LineMark)
	add(s.Layers.Tour && len(s.Places.Spec.Fixed) > 0, "Fixed edge", p.City, LineMark)
	add(s.Layers.Trails && s.listsTrails(), trails, p.Trail.mix(p.Paper, 0.15), BandMark)
	add(ants && s.hasColonies(), "Ant, coloured by colony", p.colony(0), AntMark)
	add(ants && !s.hasColonies(), "Ant", p.Ant, AntMark)
	add(ants && !s.hasColonies() && !s.ByLot, "Ant exploring", p.Explorer, AntMark)
	add(ants && s.inspecting(), "Picked ant’s path", p.Focus, DashMark)
	add(ants && s.inspecting(), "Its choices", p.Focus, LineMark)
	for i := range s.Picture.Overlays {
		o := &s.Picture.Overlays[i]
		inks, _ := inksOf(o, p)
		for _, k := range inks {
			add(s.Layers.Overlays && s.lists(o), strings.TrimSuffix(cmp.Or(o.Label, string(o.Kind))+": "+k.label, ": "), k.colour, k.mark())
		}
	}
	for _, k := range changeInks(p) {
		add(s.Picture.Update.Line > 0, k.label, k.colour, k.mark())
	}
	add(s.comparing(), "Only in this tour", band(p, p.Focus).colour, BandMark)
	add(s.comparing() && !s.Shortest, "Only in the loaded tour", p.Gain, DashMark)
	add(s.comparing() && s.Shortest, "Only in the shortest tour", p.Gain, DashMark)
	add(s.Places.note != "", s.Places.note, p.Ink, NoteMark)
	return keys
}

// listsTrails reports whether the trails have a key. A population's edges come and go, and a large map
// may still be showing an earlier frame's, so their key stays once it has appeared.
func (s *Scene) listsTrails() bool {
	return len(s.Picture.Trails.From) > 0 || s.Picture.Rest > 0 || s.evolved
}

// lists reports whether an overlay has a key: from when it first has edges, so that the legend does not flicker.
func (s *Scene) lists(o *engine.Overlay) bool {
	return len(o.From) > 0 || slices.ContainsFunc(s.listed, func(l engine.Overlay) bool { return l.Kind == o.Kind && l.Index == o.Index })
}

func (k ink) mark() Mark {
	switch {
	case k.dashed:
		return DashMark
	case k.width[0] > 2:
		return BandMark
	}
	return LineMark
}

// Swatch returns the key's mark as a small SVG element, or "" for a note. It holds none of the label.
func (k Key) Swatch() string {
	stroke := func(attributes string) string {
		return `<path d="M3 7h16" stroke="` + k.Colour + `" stroke-linecap="round" ` + attributes + `/>`
	}
	var mark string
	switch k.Mark {
	case LineMark:
		mark = stroke(`stroke-width="2.5"`)
	case BandMark:
		mark = stroke(`stroke-width="6"`)
	case DashMark:
		mark = stroke(`stroke-width="2" stroke-dasharray="2.2 4.7"`)
	case DotMark:
		mark = `<circle cx="11" cy="7" r="3.4" fill="none" stroke-width="1.8" stroke="` + k.Colour + `"/>`
	case AntMark:
		mark = `<path transform="translate(19.5 7)scale(18)" fill="` + k.Colour + `" d="` + antOutline + `"/>`
	default:
		return ""
	}
	return `<svg width="22" height="14" viewBox="0 0 22 14" aria-hidden="true">` + mark + `</svg>`
}

var antOutline = string(appendPath(nil, antGlyphs[0], 3))
