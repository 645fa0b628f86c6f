package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"formica/internal/experiment"
)

// logPeriod spaces the lines of progress where there is no terminal, as in a cluster's log.
const logPeriod = 30 * time.Second

// runTrials runs the pending trials, and saves each to the journal as it ends.
func runTrials(cmd *cobra.Command, results *experiment.Results, inputs []experiment.Input, cores threads, j *journal) error {
	workers := results.Workers(inputs, int(cores))
	state := func() (float64, string) {
		text := fmt.Sprintf("%d of %d trials", results.Done(), results.Total())
		if left, known := results.Remaining(workers); known {
			text += fmt.Sprintf(", about %s left", left.Round(time.Second))
		}
		return float64(results.Done()) / float64(max(1, results.Total())), text
	}
	bar, logged := newProgress(cmd.ErrOrStderr()), time.Now()
	bar.update(state)
	err := results.Run(cmd.Context(), inputs, workers, func(trial experiment.Trial) error {
		if bar.update(state); bar == nil && time.Since(logged) >= logPeriod {
			_, text := state()
			say(cmd.ErrOrStderr(), "%s", text)
			logged = time.Now()
		}
		return j.append(trial)
	})
	bar.clear()
	if cmd.Context().Err() != nil && errors.Is(err, context.Cause(cmd.Context())) {
		err = fmt.Errorf("interrupted after %d of %d trials%s", results.Done(), results.Total(), j.advice())
	}
	return errors.Join(err, j.close())
}
