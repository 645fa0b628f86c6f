package focused

import (
	"math"
	"slices"

	"formica/internal/engine"
	"formica/internal/graph"
	"formica/internal/param"
	"formica/internal/portable"
	"formica/solver/internal/construct"
	"formica/solver/internal/partition"
	"formica/solver/internal/schedule"
	"formica/solver/internal/symmetric"
	"formica/solver/internal/tour"
)

// A hybrid is the state of a run, and its engine.Engine.
type hybrid struct {
	best   *partition.Tour
	rounds *schedule.Rounds
	queue  *schedule.Queue[*job]

	efforts   []effort // of the rounds so far
	lastRound int
	host      engine.Host
	seed      uint64
	settings  settings
	sample    []int32 // each node's city, if the graph is an outline of another

	stats       engine.Stats
	round       int // that of the last iteration, from 1
	individuals int // that ants have built for the tasks that are finished
}

// start sets a run up.
func start(g *graph.Graph, values param.Values, host engine.Host) (engine.Engine, error) {
	host.Progress("first tour")
	seed, settings := uint64(values.Settings().Seed), settingsOf(values)
	if host.Initial != nil {
		problem, order := givenTour(g, host.Initial)
		return newHybrid(problem, order, host, seed, settings, math.MaxInt), nil
	}
	problem, order := firstTour(g, nil)
	if samples := outlines(g); samples != nil {
		return newMultilevel(newHybrid(problem, order, host, seed, settings, 1), samples), nil
	}
	return newHybrid(problem, order, host, seed, settings, math.MaxInt), nil
}

// newHybrid returns a run of so many rounds, from a tour of a problem's vertices.
func newHybrid(p *symmetric.Problem, order []int32, host engine.Host, seed uint64, s settings, rounds int) *hybrid {
	h := &hybrid{best: partition.New(p, order, s.pool()), queue: schedule.NewQueue[*job](host.Threads), lastRound: rounds, host: host, seed: seed, settings: s}
	random := portable.NewRand(seed)
	h.rounds = schedule.NewRounds(p.Vertices, func(round int) schedule.Round {
		if round == rounds {
			return schedule.Round{}
		}
		e := h.nextEffort()
		h.efforts = append(h.efforts, e)
		return schedule.Round{Regions: h.best.Divide(h.regions(e), &random), Independent: e.Ants > 0}
	})
	h.stats = engine.Stats{Best: h.best.Length, IterationBest: h.best.Length, Mean: h.best.Length}
	return h
}

// firstTour returns g's symmetric problem and a tour of its vertices: by nearest
// merger, around a skeleton if there is one, or as a matrix allows.
func firstTour(g *graph.Graph, skeleton []int32) (*symmetric.Problem, []int32) {
	p := symmetric.New(g, largestRegion)
	if g.Instance.X == nil {
		return p, p.AppendVertices(nil, p.MatrixTour())
	}
	return p, construct.NearestMerger(g, p.FoldDuplicates(), skeleton)
}

// givenTour is firstTour for a user's tour of the nodes.
func givenTour(g *graph.Graph, initial []int32) (*symmetric.Problem, []int32) {
	p := symmetric.New(g, largestRegion)
	if g.Instance.X == nil {
		return p, p.AppendVertices(nil, initial)
	}
	unfolded := *p
	cities := p.FoldDuplicates()
	order := slices.DeleteFunc(slices.Clone(initial), func(node int32) bool {
		_, kept := slices.BinarySearch(cities, node)
		return !kept && int(node) != g.Hub
	})
	if g.Length(p.AppendNodes(nil, &tour.Array{Order: order})) >= g.Length(initial) && !p.IsGraph() {
		return &unfolded, slices.Clone(initial) // it must stay the best tour until there is a shorter one
	}
	return p, order
}

// nextEffort returns that of the round that is due.
func (h *hybrid) nextEffort() effort {
	round := len(h.efforts)
	switch {
	case round == 2 && h.mayHaveLongEdgeRound() && hasLongEdges(edgesOf(h.best.Graph, h.best.GraphTour()), longEdgeParts):
		return longEdgeRound
	case slices.Contains(h.efforts, longEdgeRound):
		round--
	}
	return effortOf(round, h.settings.Genetic)
}

func (h *hybrid) mayHaveLongEdgeRound() bool {
	return len(h.best.Order) > largestUndivided && h.lastRound == math.MaxInt
}

// isOver reports that the last round has ended.
func (h *hybrid) isOver() bool { return h.round == h.lastRound && h.queue.Empty() }

func (h *hybrid) regions(e effort) int { return e.regions(len(h.best.Order), h.best.IsMatrix()) }

func (h *hybrid) tooSmallToImprove() bool { return len(h.best.Order) < partition.MinNodes }

// submit queues the task of a region, and returns the work that took.
func (h *hybrid) submit(round int, region []int32) (work int) {
	random, e := portable.NewRand(h.seed, uint64(h.queue.Pushed())), h.efforts[round]
	t := &task{Subproblem: h.best.Cut(region), Settings: h.settings, Effort: e, Seed: random.Uint64(), Precision: h.best.Precision}
	if round == 1 && h.mayHaveLongEdgeRound() && hasLongEdges(h.best.FreeEdges(t.Subproblem), longEdgeParts) {
		t.Effort.Kicks = fewKicks
	}
	const cheapToMerge = 1000       // nodes, up to which every shorter tour is merged at once
	if len(region) > cheapToMerge { // merging may take about a twentieth of the time
		t.SendEvery = 5 * h.best.MergeWork(t.Subproblem) / (len(region) * max(e.Ants, 10))
	}
	h.queue.Push(&job{task: t, round: round, length: h.best.Length, cores: h.coresFor(t)})
	return 10 * len(region)
}

// coresFor returns the cores among which a task's population is to be shared. It cannot change the tour.
func (h *hybrid) coresFor(t *task) cores {
	c := cores{count: h.host.Threads, shared: h.host.Threads > 1}
	if h.host.Workers > 1 && h.canLend() {
		c.count = h.host.Workers
	}
	if regions := h.regions(t.Effort); t.Effort.Ants*t.Subproblem.Size() < leastWork {
		c.count = 1
	} else {
		c.count = (c.count + regions - 1) / regions
	}
	return c
}

// merge brings a job's tour into the best tour, and returns the work that took.
func (h *hybrid) merge(j *job, better tour.Compact) (work int) {
	if j.problem == nil {
		j.problem = j.task.Subproblem.Problem(j.outcome.Candidates)
	}
	h.best.Merge(j.task.Subproblem, j.problem, better)
	return h.best.MergeWork(j.task.Subproblem)
}

// record restates an iteration's figures as lengths of the whole tour.
func (h *hybrid) record(j *job, i iteration) {
	scale := math.Pow10(h.best.Graph.Instance.Decimals() - j.outcome.Decimals)
	whole := func(excess float64) int64 { return max(j.length+int64(math.Round(excess*scale)), h.best.Length) }
	h.stats = engine.Stats{Tours: h.stats.Tours + int64(i.Tours), Best: h.best.Length, IterationBest: whole(i.Best), Mean: whole(i.Mean)}
	if h.round = j.round + 1; j.finished() {
		h.individuals += j.task.Effort.Ants
	}
}

// Step moves an ant by one city, or makes one Lin-Kernighan move, offspring or kick.
func (h *hybrid) Step() (ended bool) {
	for {
		if _, ended = h.Advance(1); ended || h.Waiting() {
			return ended
		}
		if v, ok := h.view(); ok && v.phase != preparing {
			return false
		}
	}
}

func (h *hybrid) Best() []int32 { return h.best.GraphTour() }

func (h *hybrid) Stats() engine.Stats { return h.stats }

// Tune applies to the regions that are cut from now on.
func (h *hybrid) Tune(values param.Values) { h.settings = settingsOf(values) }

func (h *hybrid) Counts() []engine.Figure { return counts(h.round, h.individuals) }

// counts calls the individuals "colonies", which is their released JSON key.
func counts(rounds, individuals int) []engine.Figure {
	return []engine.Figure{{Name: "rounds", Value: float64(rounds)}, {Name: "colonies", Value: float64(individuals)}}
}
