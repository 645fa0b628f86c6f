package focused

import (
	"formica/internal/portable"
)

// An expedition is a task under way. It moves in small steps, so that it can be
// paused anywhere, through these stages:
//
//	survey the district, and improve the best tour by local search
//	for each new colony: a founder walks a tour, and local search improves it
//	for each generation: each colony's ants follow the trail of another
//	scouts set out from the best of the tours
type expedition struct {
	*task
	outcome
	stage stage

	search   *search
	survey   *survey
	founder  founder // whose ant is the scouts' too
	random   *portable.Rand
	colonies []colony // the first starts from the task's tour
	trails   *trails
	meeting  meeting
	scouts   int // left to send
	sentAll  int

	start   int64 // the length of the task's tour
	tally   tally
	sent    int64 // the length last sent home
	sentAt  int   // the work done by then
	history history
}

type stage int

const (
	surveying stage = iota
	descending
	founding
	pairing
	following
	scouting
)

type colony struct {
	tour   []uint16
	length int64
}

// A tally sums up the ants of an iteration.
type tally struct {
	ants, tours int
	best        int64
	sum         float64
}

func newExpedition(t *task) *expedition {
	d, cities := t.open()
	order := make([]int32, d.size)
	for i := range order {
		order[i] = int32(i)
	}
	r := newRing(d, order, t.Pins)
	e := &expedition{task: t, search: newSearch(r), survey: newSurvey(t, r, cities), start: r.length, sent: r.length}
	e.founder = founder{ring: r, ant: ant{random: portable.NewRand(t.Seed), q0: t.Settings.Q0, visited: make([]bool, d.size)}}
	e.random = &e.founder.random
	if cities != nil {
		e.Decimals = cities.Instance.Decimals()
	}
	return e
}

// advance works until an iteration ends or the work is spent, and returns the work used.
func (e *expedition) advance(work int) int {
	begun, reports := e.search.work, len(e.Reports)
	for e.step(); e.search.work-begun < work && len(e.Reports) == reports; {
		e.step()
	}
	return max(e.search.work-begun, 1)
}

func (e *expedition) step() {
	switch e.stage {
	case surveying:
		e.stepSurvey()
	case descending:
		e.stepDescent()
	case founding:
		e.stepFounder()
	case pairing:
		e.pair()
	case following:
		e.stepFollower()
	case scouting:
		e.stepScout()
	}
}

func (e *expedition) stepSurvey() {
	if !e.survey.step() {
		return
	}
	e.survey, e.First, e.Near = nil, e.search.first, make([]uint16, len(e.search.near))
	for i, c := range e.search.near {
		e.Near[i] = uint16(c.to)
	}
	e.descend()
}

// descend starts local search on the whole ring.
func (e *expedition) descend() {
	for _, node := range e.search.order {
		e.search.wake(node)
	}
	e.stage = descending
}

var foundScouts = knob("fscouts", 0)

func (e *expedition) stepDescent() {
	s := e.search
	for !s.idle() {
		if s.work++; s.improve() {
			s.keep()
			e.history.note(&s.exchange)
			return
		}
		if s.head%64 == 0 {
			return
		}
	}
	s.rest()
	if len(e.colonies) > 0 {
		for range int(foundScouts * float64(s.size)) {
			s.scout(&e.founder.ant, int32(e.random.Intn(int(s.size))), 0)
		}
	}
	e.colonies = append(e.colonies, colony{s.store(nil), s.length})
	e.count(s.length)
	e.report()
	switch {
	case len(e.colonies) <= e.Effort.Colonies && e.founder.begin():
		e.stage = founding
	case len(e.colonies) > 1:
		e.gather()
	default:
		e.sendScouts()
	}
}

func (e *expedition) stepFounder() {
	if e.founder.step() {
		e.founder.settle()
		e.descend()
	}
}

func (e *expedition) best() *colony {
	best := &e.colonies[0]
	for i := range e.colonies {
		if e.colonies[i].length < best.length {
			best = &e.colonies[i]
		}
	}
	return best
}

func (e *expedition) sendScouts() {
	e.search.load(e.best().tour)
	e.sentAll = 1 + int(e.Effort.Scouts*float64(e.search.size))
	e.scouts, e.stage = e.sentAll, scouting
}

var sweep = knob("sweep", 1)

func (e *expedition) stepScout() {
	s := e.search
	before := s.length
	from := int32(e.random.Intn(int(s.size)))
	if sweep > 0 {
		from = int32((e.scouts*7 + e.random.Intn(7)) % int(s.size))
	}
	e.count(s.scout(&e.founder.ant, from, heat*float64(e.scouts)/float64(e.sentAll)))
	if s.length < before {
		e.history.note(&s.exchange)
	}
	e.history.walked(&e.founder.ant, 0)
	if e.scouts--; e.scouts > 0 && e.tally.ants < e.Settings.Ants {
		return
	}
	if best := e.best(); s.length <= best.length {
		*best = colony{s.store(best.tour), s.length}
	}
	if e.Done = e.scouts == 0; e.Done && e.Settings.Learning && e.Deposits == nil {
		e.trails = newTrails(s.size, 1)
		e.trails.layTour(e.best().tour)
		e.Deposits = e.trails.scents(1)
	}
	e.report()
}

// count tallies an ant that reached a tour of this length.
func (e *expedition) count(length int64) {
	e.tally.ants++
	e.measure(length)
}

func (e *expedition) measure(length int64) {
	t := &e.tally
	if t.tours == 0 || length < t.best {
		t.best = length
	}
	t.tours++
	t.sum += float64(length - e.start)
}

// report ends an iteration.
func (e *expedition) report() {
	t := e.tally
	r := report{Ants: t.ants, Best: float64(t.best - e.start), Mean: t.sum / float64(t.tours)}
	if best := e.best(); e.Done || best.length < e.sent && e.search.work-e.sentAt >= e.Gap {
		r.Tour, e.sent, e.sentAt = append(r.Tour, best.tour...), best.length, e.search.work
	}
	e.Reports, e.tally = append(e.Reports, r), tally{}
}
