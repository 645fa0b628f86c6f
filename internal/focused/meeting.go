package focused

// A meeting is the state of the stage in which colonies learn from each other.
// In each generation they stand in a random circle, and each sends its ants
// along the trail of the next.
type meeting struct {
	fork       *fork
	circle     []int32
	turn       int       // whose ants are out
	detours    [][]int32 // that they have yet to try
	price      float64   // of variety, which falls to 0
	generation int
	changed    bool // some tour has become shorter in this generation
	quiet      int  // generations in a row in which none has
}

var (
	firstPrice = knob("p0", 0.05)
	lastPrice  = knob("p1", 0.002)
	cooling    = knob("cool", 0.9)
	patience   = int(knob("patience", 3))
	depositAt  = knob("depat", 0.02)
	verbose    = knob("v", 0)
)

func (e *expedition) gather() {
	e.trails = newTrails(e.search.size, len(e.colonies))
	for _, c := range e.colonies {
		e.trails.layTour(c.tour)
		e.search.work += len(c.tour) / 2
	}
	e.meeting = meeting{fork: newFork(e.search.size), price: firstPrice}
	e.stage = pairing
}

func (e *expedition) pair() {
	m := &e.meeting
	if m.turn == 0 {
		m.circle, m.changed = e.random.Perm(len(e.colonies)), false
	}
	e.search.load(e.colonies[m.circle[m.turn]].tour)
	m.fork.compare(e.search.ring, e.colonies[m.circle[(m.turn+1)%len(m.circle)]].tour, e.random)
	m.detours = m.fork.detours[:min(len(m.fork.detours), e.Settings.Ants)]
	e.stage = following
}

func (e *expedition) stepFollower() {
	m, s := &e.meeting, e.search
	if len(m.detours) > 0 {
		if s.follow(m.detours[0], e.trails, m.price) {
			e.history.note(&s.exchange)
		}
		e.history.followed(m.detours[0], m.circle[m.turn])
		e.tally.ants++
		m.detours = m.detours[1:]
		return
	}
	own := &e.colonies[m.circle[m.turn]]
	m.changed = m.changed || s.length < own.length
	*own = colony{s.store(own.tour), s.length}
	e.measure(s.length)
	e.stage = pairing
	if m.turn++; m.turn == len(m.circle) {
		e.endGeneration()
	}
}

func (e *expedition) endGeneration() {
	m := &e.meeting
	if verbose > 0 {
		println(m.generation, int(m.price*1e4), e.tally.best, int64(e.tally.sum)/int64(e.tally.tours)+e.start, len(m.fork.nodes), len(m.fork.detours), e.search.work/1000)
	}
	e.report()
	m.turn, m.generation = 0, m.generation+1
	if m.quiet++; m.changed || m.price > 0 {
		m.quiet = 0
	}
	if m.price *= cooling; m.price < lastPrice {
		m.price = 0
	}
	if m.price < depositAt && e.Deposits == nil {
		e.Deposits = e.trails.scents(len(e.colonies))
	}
	if m.quiet == patience {
		e.sendScouts()
	}
}
