package experiment

import (
	"context"
	"fmt"
	"sync"

	"formica/internal/graph"
	"formica/internal/run"
)

// Workers returns how many trials to run at once, given that many cores:
// together they may need no more memory than one run may.
func (r *Results) Workers(inputs []Input, cores int) int {
	need := int64(1)
	for _, cell := range r.Cells {
		plan, err := cell.setup.Plan(cell.Instance.Cities)
		if err != nil {
			continue // the trial will report it
		}
		if g, err := graph.New(inputs[cell.Input].Instance, plan.Route()); err == nil {
			need = max(need, plan.Algorithm.Memory(g, plan.Values))
		}
	}
	return max(1, min(cores, int(min(run.MaxMemory/need, MaxTrials)), r.Total()-r.Done()))
}

// Run does the pending trials on that many goroutines. It adds each as it ends
// and passes it to ended, one at a time. At the first error, or when ctx ends,
// it drops the trials under way and keeps the finished ones.
func (r *Results) Run(ctx context.Context, inputs []Input, workers int, ended func(Trial) error) error {
	ctx, fail := context.WithCancelCause(ctx)
	defer fail(nil)

	pending := r.Pending()
	tasks := make(chan Task, len(pending))
	for _, task := range pending {
		tasks <- task
	}
	close(tasks)

	var adding sync.Mutex
	do := func(task Task) error {
		trial, err := task.Do(ctx, inputs[task.Input].Instance)
		if err != nil {
			return fmt.Errorf("%s: %w", r.Cell(task.Instance, task.Setup), err)
		}
		adding.Lock()
		defer adding.Unlock()
		if err := r.Add(trial); err != nil {
			return err
		}
		return ended(trial)
	}
	var group sync.WaitGroup
	for range workers {
		group.Go(func() {
			for task := range tasks {
				if ctx.Err() != nil {
					return
				}
				if err := do(task); err != nil {
					fail(err)
				}
			}
		})
	}
	group.Wait()
	return context.Cause(ctx)
}
