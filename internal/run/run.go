// Package run drives an algorithm: it resolves a set-up, advances the engine,
// applies changes and stopping rules, and reports the result. The command line,
// the library, the lab and the page's workers all run through it.
package run

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"formica/internal/engine"
	"formica/internal/graph"
	"formica/internal/param"
	"formica/solver/tsp"
)

// MaxMemory is the most that one run may need: 8 GB natively, and 1.5 GB in
// WebAssembly, whose 4 GB of addresses must also hold the collector's slack.
const MaxMemory int64 = maxMemory

// Options are a run's surroundings. None of them changes the sequence of tours.
type Options struct {
	Threads  int                  // default 1
	Clock    func() time.Duration // the time spent so far; by default, since Start
	Progress func(stage string)   // told as set-up goes on
	Observe  func(*Run)           // called after each iteration
}

// A Moment is a point in a run.
type Moment struct {
	Iterations int64
	Tours      int64
	Elapsed    time.Duration
}

// Status describes the iterations that have ended. Lengths are in the instance's units.
type Status struct {
	Moment
	HasBest                   bool
	Best, IterationBest, Mean int64
	Found                     Moment // when Best was found
	Stop                      Reason
}

// A Run is one algorithm at work on one instance, used from one goroutine.
type Run struct {
	Graph  *graph.Graph
	Engine engine.Engine // to look at; only the Run moves it
	Plan   Plan          // its Values follow the changes

	setup   Setup
	options Options
	limits  limits
	status  Status
	applied int  // how many of the set-up's changes are in force
	begun   bool // the engine is inside an iteration
}

// Check returns the error that Start would give for a bad route or too large a
// run, without the work of setting up.
func Check(in *tsp.Instance, setup Setup) error {
	_, _, err := prepare(in, setup)
	return err
}

func prepare(in *tsp.Instance, setup Setup) (Plan, *graph.Graph, error) {
	plan, err := setup.Plan(in.Cities())
	if err != nil {
		return plan, nil, err
	}
	g, err := graph.New(in, plan.Route())
	if err != nil {
		return plan, nil, err
	}
	if need := plan.Algorithm.Memory(g, plan.Values); need > MaxMemory {
		advice := "fewer ants or candidates"
		if plan.Algorithm.Name != Fastest {
			advice = "fewer ants, a short candidate list, or the " + Fastest + " algorithm"
		}
		return plan, nil, fmt.Errorf("%s with these settings needs about %.1f GB for %d cities, and the limit is %.1f GB: try %s",
			plan.Algorithm.Name, float64(need)/1e9, in.Cities(), float64(MaxMemory)/1e9, advice)
	}
	return plan, g, nil
}

// Start sets a run up.
func Start(in *tsp.Instance, setup Setup, options Options) (*Run, error) {
	if options.Clock == nil {
		start := time.Now()
		options.Clock = func() time.Duration { return time.Since(start) }
	}
	if options.Progress == nil {
		options.Progress = func(string) {}
	}
	plan, g, err := prepare(in, setup)
	if err != nil {
		return nil, err
	}
	host := engine.Host{Threads: max(options.Threads, 1), Progress: options.Progress}
	e, err := plan.Algorithm.New(g, maps.Clone(plan.Values), host)
	if err != nil {
		return nil, err
	}
	r := &Run{Graph: g, Engine: e, Plan: plan, setup: setup.Clone(), options: options}
	r.status.HasBest = e.Best() != nil
	r.status.Best, r.status.Elapsed = e.Stats().Best, options.Clock()
	r.status.Found = r.status.Moment
	r.limit(plan.Limits)
	return r, nil
}

// Status returns the run's figures. Its Elapsed is as of the last move.
func (r *Run) Status() Status { return r.status }

// Fraction returns how near the run is to its end, from 0 to 1, or −1 if that is unknown.
func (r *Run) Fraction() float64 { return r.limits.fraction(&r.status) }

// Setup returns the set-up, with the changes made so far.
func (r *Run) Setup() Setup { return r.setup.Clone() }

// slice is the work between two looks at the clock, well under a millisecond natively.
const slice = 1 << 14

// Advance does one short slice of work, and stops early when an iteration ends.
func (r *Run) Advance() {
	if r.begin() {
		_, ended := r.Engine.Advance(slice)
		r.after(ended)
	}
}

// Step makes the algorithm's smallest visible move.
func (r *Run) Step() {
	if r.begin() {
		r.after(r.Engine.Step())
	}
}

// Finish runs until a rule stops the run or ctx ends. If tick is not nil, it is called after each slice.
func (r *Run) Finish(ctx context.Context, tick func()) {
	for r.status.Stop == "" {
		if ctx.Err() != nil {
			r.status.Stop = Interrupted
			return
		}
		r.Advance()
		if tick != nil {
			tick()
		}
	}
}

// begin reports whether the run may move, and applies the changes that are due.
func (r *Run) begin() bool {
	if r.status.Stop != "" {
		return false
	}
	if r.begun {
		return true
	}
	r.begun = true
	before := r.applied
	for ; r.applied < len(r.setup.Changes) && r.setup.Changes[r.applied].After <= r.status.Iterations; r.applied++ {
		change := r.setup.Changes[r.applied]
		if _, takes := r.Plan.Algorithm.Takes[change.Name]; takes {
			r.Plan.Values[change.Name] = change.Value
		}
	}
	if r.applied > before {
		r.Engine.Tune(maps.Clone(r.Plan.Values))
	}
	return true
}

func (r *Run) after(ended bool) {
	s := &r.status
	s.Elapsed = r.options.Clock()
	if ended {
		stats := r.Engine.Stats()
		r.begun = false
		s.Iterations++
		s.Tours, s.IterationBest, s.Mean = stats.Tours, stats.IterationBest, stats.Mean
		if !s.HasBest || stats.Best < s.Best {
			s.HasBest, s.Best, s.Found = true, stats.Best, s.Moment
		}
	}
	r.checkLimits()
	if ended && r.options.Observe != nil {
		r.options.Observe(r)
	}
}

func (r *Run) checkLimits() {
	s := &r.status
	s.Stop = r.limits.reached(s, r.Graph.Instance.Value(s.Best))
	if s.Stop == "" && s.Elapsed >= r.limits.time {
		s.Stop = Time
	}
}

func (r *Run) limit(rules param.Values) {
	if len(rules) == 0 {
		rules = r.Plan.Algorithm.Limits(r.Graph, r.Plan.Values)
	}
	r.Plan.Limits, r.limits = rules, newLimits(rules)
	r.checkLimits()
}

// Change gives a parameter a new value without restarting. A stopping rule acts
// at once, and may let a stopped run go on. A Live parameter acts from the next
// iteration to begin: the set-up records when, and forgets any later changes.
func (r *Run) Change(name, value string) error {
	if isStop(name) {
		if err := r.setup.Set(name, value); err != nil {
			return err
		}
		plan, err := r.setup.Plan(r.Graph.Instance.Cities())
		if err == nil {
			r.limit(plan.Limits)
		}
		return err
	}
	after := r.status.Iterations
	if r.begun {
		after++
	}
	change, err := newChange(after, name, value)
	if err != nil {
		return err
	}
	r.setup.Changes = append(slices.DeleteFunc(r.setup.Changes, func(c Change) bool {
		return c.After > after || c.After == after && c.Name == name
	}), change)
	return nil
}
