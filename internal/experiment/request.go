package experiment

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"formica/internal/catalog"
	"formica/internal/link"
	"formica/internal/param"
	"formica/internal/run"
	"formica/solver/tsp"
)

// What a request gets unless it says otherwise.
const (
	DefaultTrials = 10
	// DefaultBudget replaces the algorithms' own stopping rules, which would not be equal.
	DefaultBudget = "tours=10000"
	// maxAllPairs is the most set-ups that are compared in all pairs.
	maxAllPairs = 6
)

// A Request is an experiment as a user states it. Set-ups are words for [run.ParseSetup].
type Request struct {
	Setups       []string // none means one, of Common alone
	Common       string   // for every set-up; its seed is the first trial's
	Sweeps       []string // such as "beta=1,2,5", or "beta=1..5"; they multiply the set-ups
	Trials       int
	UntilOptimum bool
	Baseline     bool
	Paired       bool
}

// An Input is an instance for an experiment.
type Input struct {
	*tsp.Instance
	Source link.Source
	Values string // words for this instance only, such as its budget
}

// Check reports what is wrong with a request on any instances.
func (q Request) Check() error {
	common, err := run.ParseSetup(q.Common)
	if err != nil {
		return err
	}
	setups, _, err := q.expand(common, "")
	if err != nil {
		return err
	}
	return (&Design{Instances: make([]Instance, 1), Setups: setups, Trials: q.Trials, FirstSeed: common.Values.Settings().Seed}).check()
}

// Design resolves a request. Its warnings give the algorithms' advice, and name the settings that have no effect.
func (q Request) Design(inputs []Input) (d Design, warnings []string, err error) {
	common, err := run.ParseSetup(q.Common)
	if err != nil {
		return d, nil, err
	}
	d = Design{Trials: q.Trials, FirstSeed: 1, UntilOptimum: q.UntilOptimum, Paired: q.Paired}
	if common.Values.Has("seed") {
		d.FirstSeed = common.Values.Settings().Seed
		delete(common.Values, "seed")
	}
	own := ""
	for _, input := range inputs {
		if err := d.addInstance(input); err != nil {
			return d, nil, err
		}
		own = join(own, input.Values)
	}
	if d.Setups, warnings, err = q.expand(common, own); err != nil {
		return d, nil, err
	}
	common.Algorithm = "" // each set-up now names its own
	d.Common, d.Baseline = common.String(), q.Baseline || len(d.Setups) > maxAllPairs
	return d, warnings, d.settle(inputs)
}

func (d *Design) addInstance(input Input) error {
	own, err := parseOwn(input.Values)
	if err != nil {
		return err
	}
	if own.Algorithm+own.Preset != "" {
		return fmt.Errorf("an instance may have its own parameters, but no algorithm or preset as in %.40q", input.Values)
	}
	in := Instance{
		Name: input.Name, Cities: input.Cities(), Fingerprint: input.Fingerprint(), Optimum: Unknown(),
		Values: own.String(), Source: link.Link{Source: input.Source}.String(),
	}
	if optimum, known := catalog.Optimum(input.Instance); known {
		in.Optimum = Number(input.Value(optimum))
	}
	if slices.ContainsFunc(d.Instances, func(o Instance) bool { return o.Fingerprint == in.Fingerprint && o.Values == in.Values }) {
		return fmt.Errorf("the instance %.60q is listed twice", in.Name)
	}
	for n := 2; in.Name == "" || slices.ContainsFunc(d.Instances, func(o Instance) bool { return o.Name == in.Name }); n++ {
		in.Name = strings.TrimSpace(fmt.Sprintf("%s (%d)", input.Name, n))
	}
	d.Instances = append(d.Instances, in)
	return nil
}

// parseOwn reads the words of one set-up or instance.
func parseOwn(words string) (run.Setup, error) {
	setup, err := run.ParseSetup(words)
	if err == nil && setup.Values.Has("seed") {
		err = errors.New("every set-up runs with the same seeds: give the first seed once, and the number of trials")
	}
	return setup, err
}

// expand multiplies the set-ups by the sweeps, and gives each its algorithm.
// An algorithm that does not take a swept parameter runs once, without it.
// Own holds the instances' words, so that the warnings cover them too.
func (q Request) expand(common run.Setup, own string) (setups []Setup, warnings []string, err error) {
	all, err := sweep(q.Setups, q.Sweeps)
	if err != nil {
		return nil, nil, err
	}
	given, taken := param.Values{}, param.Values{}
	for _, words := range all {
		mine, err := parseOwn(words)
		if err != nil {
			return nil, nil, err
		}
		whole, plan, err := Resolve(common.String(), own, words)
		if err != nil {
			return nil, nil, err
		}
		if len(whole.Edits) > 0 {
			return nil, nil, errors.New("an experiment cannot edit the cities during a trial, since its lengths would be those of another instance")
		}
		for _, advice := range plan.Advice {
			if !slices.Contains(warnings, advice) {
				warnings = append(warnings, advice)
			}
		}
		maps.Copy(given, whole.Values)
		for _, name := range plan.Unused {
			delete(mine.Values, name)
			delete(whole.Values, name)
		}
		maps.Copy(taken, whole.Values)
		mine.Algorithm = plan.Algorithm.Name
		if setup := (Setup{mine.String(), plan.Algorithm.Revision}); !slices.Contains(setups, setup) {
			setups = append(setups, setup)
		}
	}
	for _, pair := range (run.Setup{Values: given}).Pairs() {
		if !taken.Has(pair[0]) {
			warnings = append(warnings, pair[0]+" has no effect on any algorithm that it was given to")
		}
	}
	return setups, warnings, nil
}

// Resolve reads layers of words, of which the later override the earlier. If they
// name neither an algorithm nor a preset, the plan is the fastest algorithm's.
func Resolve(layers ...string) (run.Setup, run.Plan, error) {
	setup, err := run.ParseSetup(join(layers...))
	if err != nil {
		return setup, run.Plan{}, err
	}
	plan, err := setup.OrFastest().Plan(0) // the cities would only choose the algorithm
	return setup, plan, err
}

// settle refuses now what would stop the experiment half-way, and gives it a budget if it has none.
func (d *Design) settle(inputs []Input) error {
	results, err := New(*d, Whole)
	if err != nil {
		return err
	}
	var endless []*Cell
	for _, cell := range results.Cells {
		if err := run.Check(inputs[cell.Input].Instance, cell.setup); err != nil {
			return fmt.Errorf("%s: %w", cell, err)
		}
		if !slices.ContainsFunc([]string{"iterations", "tours", "time", "stagnation"}, cell.limits.Has) {
			endless = append(endless, cell)
		}
	}
	switch len(endless) {
	case 0:
	case len(results.Cells):
		common, _ := run.ParseSetup(join(d.Common, DefaultBudget)) // both are checked
		d.Common = common.String()
	default:
		return fmt.Errorf("%s has no budget while others have one: give it iterations, tours or time", endless[0])
	}
	return nil
}
