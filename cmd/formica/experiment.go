package main

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"formica/internal/experiment"
	"formica/internal/experiment/analysis"
	"formica/internal/run"
)

// experimenting holds the flags of the experiment command.
type experimenting struct {
	request    experiment.Request
	common     run.Setup
	algorithms []string
	scripts    scripting
	initials   []string
	link       string
	shard      string
	save       string
	from       input
	threads    threads
	out        reporting
}

func experimentCommand() *cobra.Command {
	var e experimenting
	cmd := &cobra.Command{
		Use:   "experiment FILE...",
		Short: "Compare set-ups over many trials",
		Long: `Run each set-up on each instance with many seeds, and report the lengths, the effort and
which differences are more than chance. FILE is anything that solve takes. Parameter flags hold for
every set-up, and --seed is the first trial's. With no budget, each trial gets ` + experiment.DefaultBudget + `.

Each trial is saved as it ends. After Ctrl-C or a kill, the same command goes on from there.`,
		Example: `  formica experiment eil51 kroA100 --algorithm acs,mmas --tours 20000
  formica experiment d198 --algorithm acs --sweep beta=1..5 --output plots.svg
  formica experiment d198 --setup 'mcs' --setup 'mcs exchange=false' --trials 30
  formica experiment rat783 --algorithm acs,bwas --shard 1/8 --save shard-1.jsonl`,
		RunE: e.run,
	}
	flags := cmd.Flags()
	flags.StringSliceVar(&e.algorithms, run.KeyAlgorithm, nil, "the `NAMES` of the algorithms to compare, with commas (default: the preset's, or "+run.Fastest+")")
	e.scripts.register(cmd, "; may be repeated, and is compared with each --algorithm")
	flags.StringArrayVar(&e.request.Setups, "setup", nil, "a set-up, as `WORDS` such as 'acs beta=3', or 'beta=3' for each --algorithm; may be repeated")
	flags.StringArrayVar(&e.request.Sweeps, "sweep", nil, "run each set-up with several `VALUES`, as in beta=1,2,5 or q0=0.5..0.9:0.1; may be repeated")
	flags.IntVar(&e.request.Trials, "trials", experiment.DefaultTrials, "run each set-up `N` times on each instance")
	flags.BoolVar(&e.request.UntilOptimum, "until-optimum", false, "end a trial when it reaches a known optimum")
	flags.BoolVar(&e.request.Baseline, "baseline", false, "compare each set-up with the first only, not in all pairs")
	flags.BoolVar(&e.request.Paired, "paired", false, "rest the findings on tests that pair the trials by seed")
	flags.StringArrayVar(&e.initials, run.KeyInitial, nil, "start every trial from the tour in `FILE`; give one for each instance")
	flags.StringVar(&e.link, "link", "", "run the experiment that a `LINK` from the page's Lab holds")
	flags.StringVar(&e.shard, "shard", experiment.Whole.String(), "run only part `I/N` of the trials, for merge to join")
	flags.StringVar(&e.save, "save", "", "keep the trials in `FILE` as they end, and resume from it (default: the cache, until all have ended)")
	e.out.register(cmd)
	e.threads.register(cmd)
	addSetupFlags(cmd, &e.common, run.KeyAlgorithm)
	e.from.register(cmd)
	return cmd
}

func (e *experimenting) run(cmd *cobra.Command, files []string) error {
	shard, err := experiment.ParseShard(e.shard)
	if err != nil {
		return usageError{err}
	}
	if err := e.out.check(slices.Concat(files, e.initials, e.scripts.paths, []string{e.save, e.from.distances})); err != nil {
		return err
	}
	design, inputs, err := e.design(cmd, files)
	if err != nil {
		return err
	}
	results, err := experiment.New(design, shard)
	if err != nil {
		return err
	}
	if err := proveOptima(cmd, results, inputs); err != nil {
		return err
	}
	journal, err := resume(cmd, results, e.save)
	if err != nil {
		return err
	}
	failure := e.scripts.located(runTrials(cmd, results, inputs, e.threads, journal))
	if failure != nil && results.Done() == 0 {
		return failure
	}
	if err := errors.Join(failure, e.out.write(cmd, analysis.New(results))); err != nil {
		return err
	}
	journal.discard()
	return nil
}

func (e *experimenting) design(cmd *cobra.Command, files []string) (experiment.Design, []experiment.Input, error) {
	load := e.fromFlags
	if e.link != "" {
		load = e.fromLink
	}
	request, inputs, err := load(cmd, files)
	if err != nil {
		return experiment.Design{}, nil, err
	}
	design, warnings, err := request.Design(inputs)
	for _, warning := range warnings {
		warn(cmd, "%s", warning)
	}
	return design, inputs, err
}

func (e *experimenting) fromFlags(cmd *cobra.Command, files []string) (experiment.Request, []experiment.Input, error) {
	request := e.request
	if err := needs(1, math.MaxInt, "at least one FILE, or --link")(cmd, files); err != nil {
		return request, nil, usageError{err}
	}
	if err := e.scripts.load(cmd, &e.common); err != nil {
		return request, nil, err
	}
	request.Setups, request.Common = combine(append(e.algorithms, e.scripts.words()...), request.Setups), e.common.String()
	request.Sweeps = e.scripts.sweeps(request.Sweeps)
	if err := request.Check(); err != nil {
		return request, nil, usageError{err}
	}
	inputs, err := e.loadFiles(cmd, files)
	if err == nil {
		err = addInitials(cmd, inputs, e.initials)
	}
	return request, inputs, err
}

func (e *experimenting) loadFiles(cmd *cobra.Command, files []string) (inputs []experiment.Input, err error) {
	for _, file := range files {
		in, source, err := e.from.load(cmd, file)
		if err != nil {
			return nil, err
		}
		inputs = append(inputs, experiment.Input{Instance: in, Source: source})
	}
	return inputs, nil
}

// combine runs each set-up that names no algorithm under each of the algorithms.
// If there is no such set-up, the algorithms run as they are.
func combine(algorithms, setups []string) (all []string) {
	var open, whole []string
	for _, words := range setups {
		if setup, _ := run.ParseSetup(words); setup.Algorithm == "" && len(algorithms) > 0 { // Check reports bad words
			open = append(open, " "+words)
		} else {
			whole = append(whole, words)
		}
	}
	if len(open) == 0 {
		open = []string{""}
	}
	for _, algorithm := range algorithms {
		for _, words := range open {
			all = append(all, strings.TrimSpace(algorithm)+words)
		}
	}
	return append(all, whole...)
}
