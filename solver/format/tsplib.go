package format

import (
	"cmp"
	"slices"
	"strings"

	"formica/solver/tsp"
)

const typesRead = "the types that are read are TSP, ATSP and TOUR"

var otherProblems = map[string]string{
	"HCP":  "a Hamiltonian cycle problem (HCP), which has no distances",
	"SOP":  "a sequential ordering problem (SOP), which has precedence constraints",
	"CVRP": "a vehicle routing problem (CVRP), which has demands and capacities",
}

// Comments that carry what TSPLIB has no keyword for, and that other programs pass over.
const (
	commentExact       = "Formica: distances are not rounded"
	commentGreatCircle = "Formica: distances are great-circle kilometres"
	commentCity        = "Formica: city " // then "3 is Berlin"
)

func isOurs(comment string) bool {
	return comment == commentExact || comment == commentGreatCircle || strings.HasPrefix(comment, commentCity)
}

func (r *reader) readTSPLIB(text string) error {
	d, err := parseDocument(text)
	if err != nil {
		return err
	}
	if err := d.checkType(); err != nil {
		return err
	}
	if err := r.chooseMetric(d); err != nil {
		return err
	}
	r.placeStrayLines(d)
	var ids numbering
	if r.spec.Metric == tsp.Explicit {
		ids, err = r.readExplicit(d)
	} else {
		ids, err = r.readCoordinates(d)
	}
	if err != nil {
		return err
	}
	r.spec.Name = trimExtension(label(d.fields[keyName].value))
	r.readComments(d.comments, ids.cities)
	r.readDisplay(d, ids)
	return r.readFixed(d.sections[sectionFixed], ids)
}

func trimExtension(name string) string {
	for {
		short := strings.TrimSpace(strings.TrimSuffix(strings.TrimSuffix(name, ".tsp"), ".atsp"))
		if short == name {
			return name
		}
		name = short
	}
}

func (d *document) problemType() string {
	kind, _ := whichWord(d.fields[keyType].value, slices.Values([]string{"TSP", "STSP", "ATSP", "TOUR", "HCP", "SOP", "CVRP"}))
	return kind
}

func (d *document) checkType() error {
	f, kind := d.fields[keyType], d.problemType()
	hasCities := d.has(sectionCoordinates) || d.has(sectionWeights)
	switch {
	case !hasCities && (kind == "TOUR" || d.has(sectionTour)):
		return loneTour()
	case kind == "" && f.value != "":
		return failf(f.line, "the problem's TYPE is %s: %s", quote(f.value), typesRead)
	case d.has(sectionDemands), d.has(sectionDepots):
		kind = "CVRP"
	case d.has(sectionEdges) && kind != "HCP" && hasCities:
		return failf(d.sections[sectionEdges].line, "a list of the allowed edges (%s) is not read: write a matrix with inf for the others", sectionEdges)
	case d.has(sectionEdges):
		kind = "HCP"
	}
	if what := otherProblems[kind]; what != "" {
		return failf(f.line, "this is %s: %s", what, typesRead)
	}
	return nil
}

// chooseMetric leaves the metric empty if only the coordinates can tell it.
func (r *reader) chooseMetric(d *document) error {
	f := d.fields[keyWeightType]
	stated, _ := whichWord(f.value, slices.Values(metricNames()))
	switch {
	case r.options.Metric != "" && (d.has(sectionCoordinates) || stated != string(tsp.Explicit)):
		r.spec.Metric = r.options.Metric
	case stated == "" && f.value != "":
		return unknownMetric(f.line, f.value)
	case d.has(sectionWeights) && (stated == "" || !d.has(sectionCoordinates)):
		r.spec.Metric = tsp.Explicit
	default:
		r.spec.Metric = tsp.Metric(stated)
	}
	if d.has(sectionWeights) && r.spec.Metric != tsp.Explicit {
		r.warn(OptionMetric, "the file's matrix was not used, because the distance type is %s and not EXPLICIT", r.spec.Metric)
	}
	return nil
}

// placeStrayLines takes lines outside any section for the data if its keyword is missing, and warns of them if not.
func (r *reader) placeStrayLines(d *document) {
	needed := sectionCoordinates
	if r.spec.Metric == tsp.Explicit {
		needed = sectionWeights
	}
	if stray := d.sections[""].spans; len(stray) > 0 && !d.has(needed) {
		d.sections[needed], d.sections[""] = section{spans: stray[len(stray)-1:]}, section{spans: stray[:len(stray)-1]}
	}
	for number, line := range d.sections[""].lines() {
		r.warn("", "line %d, %s, is not TSPLIB and was passed over", number, quote(line))
		break
	}
	if d.afterEnd > 0 {
		r.warn("", "the text after EOF, from line %d, was passed over", d.afterEnd)
	}
}

func (r *reader) readComments(comments []string, cities int) {
	const mostKept = 100
	var kept []string
	for _, comment := range comments {
		rest, named := strings.CutPrefix(comment, commentCity)
		number, name, _ := strings.Cut(rest, " is ")
		city, _ := wholeNumber(number)
		switch {
		case comment == commentExact:
			r.spec.Exact = r.options.Metric == "" // a chosen metric brings its own rounding
		case comment == commentGreatCircle:
			if r.spec.Metric == tsp.Geom {
				r.spec.Metric = cmp.Or(r.options.Metric, tsp.GreatCircle)
			}
		case named && city >= 1 && city <= cities:
			r.nameCity(city-1, cities, name)
		case len(kept) < mostKept && label(comment) != "" && !isOurs(label(comment)):
			kept = append(kept, label(comment))
		}
	}
	r.spec.Comment = strings.Join(kept, "\n")
}

func (r *reader) nameCity(city, cities int, name string) {
	if r.spec.Names == nil {
		r.spec.Names = make([]string, cities)
	}
	r.spec.Names[city] = label(name)
}

func (r *reader) readFixed(s section, ids numbering) error {
	var ends []int
	for line, word := range s.words() {
		id, ok := wholeNumber(word)
		if id == -1 {
			break
		}
		city, known := ids.city(id)
		if !ok || !known {
			return failf(line, "a fixed edge names city %s, which is not in the file", quote(word))
		}
		if ends = append(ends, city); len(ends) > 4*ids.cities {
			return failf(line, "there are more fixed edges than a tour has")
		}
	}
	if len(ends)%2 == 1 {
		return failf(s.line, "the last fixed edge has only one end")
	}
	for edge := range slices.Chunk(ends, 2) {
		r.spec.Fixed = append(r.spec.Fixed, [2]int(edge))
	}
	return nil
}
