package main

import (
	"math"

	"github.com/spf13/cobra"

	"formica/internal/experiment"
	"formica/internal/experiment/analysis"
)

func mergeCommand() *cobra.Command {
	var r reporting
	cmd := &cobra.Command{
		Use:   "merge FILE...",
		Short: "Join an experiment's shards into one report",
		Long: `Join the shards of an experiment, and report what the unsharded experiment would have. Each FILE is
what experiment wrote with --save or printed with --json. Every shard must be there once, finished,
and of the same experiment. With the one file of a whole experiment, it reports that again.`,
		Example: `  formica merge shard-*.jsonl --output results.csv --output plots.svg`,
		Args:    needs(1, math.MaxInt, "at least one FILE"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			if err := r.check(paths); err != nil {
				return err
			}
			var parts []experiment.Part
			for _, path := range paths {
				results, err := readExperiment(path)
				if err != nil {
					return err
				}
				parts = append(parts, experiment.Part{Name: path, Results: results})
			}
			whole, err := experiment.Merge(parts)
			if err != nil {
				return err
			}
			return r.write(cmd, analysis.New(whole))
		},
	}
	r.register(cmd)
	return cmd
}
