package main

import (
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"formica/internal/engine"
	"formica/internal/export"
	"formica/internal/link"
	"formica/internal/maplink"
	"formica/internal/run"
	"formica/solver"
	"formica/solver/format"
	"formica/solver/tsp"
)

func solveCommand() *cobra.Command {
	var (
		setup   run.Setup
		from    input
		named   ends
		initial string
		s       solving
	)
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Find a short tour",
		Long: `Find a short tour through the cities in FILE: a TSPLIB file, a table of places or distances
(CSV, .xlsx, JSON or a program's arrays), GeoJSON, GPX, KML, or a picture to draw as one line.
FILE may also be - for standard input, a TSPLIB name such as berlin52, or a generated
instance such as uniform-1000.

With no stopping rule, the run ends by itself. Ctrl-C prints and saves the best tour so far.`,
		Example: `  formica solve places.csv --output route.csv
  formica solve places.xlsx --distances times.json --start Depot --output route.gpx
  formica solve photo.jpg --cities 50000 --output line.svg
  formica solve pr2392 --time 10s --json
  formica solve kroA100 --preset cordon --seed 7`,
		Args: needs(1, 1, "one FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := s.outputs.check(append([]string{args[0], from.distances, initial}, s.scripts.paths...)...); err != nil {
				return err
			}
			if err := s.scripts.loadOne(cmd, &setup); err != nil {
				return err
			}
			in, source, err := from.load(cmd, args[0])
			if err != nil {
				return err
			}
			if err := named.resolve(in, &setup); err != nil {
				return err
			}
			s.file = from.file
			if setup.Initial, err = loadInitial(cmd, in, initial); err != nil {
				return err
			}
			return s.solve(cmd, in, source, setup.OrFastest())
		},
	}
	s.register(cmd)
	s.scripts.register(cmd, "")
	cmd.Flags().StringVar(&initial, run.KeyInitial, "", initialHelp)
	addSetupFlags(cmd, &setup)
	named = takeNames(cmd)
	from.register(cmd)
	return cmd
}

// solving holds the flags that solve and replay share.
type solving struct {
	json, maps bool
	file       *export.File
	bound      bounding
	threads    threads
	outputs    outputs
	scripts    scripting // only solve has its flags
}

func (s *solving) register(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&s.json, "json", false, "print the result as one JSON object")
	cmd.Flags().BoolVar(&s.maps, "maps", false, "print links that open the route in Google Maps, in legs of ten stops")
	s.outputs.register(cmd)
	s.bound.register(cmd)
	s.threads.register(cmd)
}

func (s *solving) solve(cmd *cobra.Command, in *tsp.Instance, source link.Source, setup run.Setup) error {
	if err := s.bound.check(cmd, in); err != nil {
		return err
	}
	if err := s.outputs.checkCities(in); err != nil {
		return err
	}
	if err := maplink.Check(&in.Spec); s.maps && err != nil {
		return fmt.Errorf("--maps: %w", err)
	}
	var history run.History
	r, err := s.search(cmd, in, setup, &history)
	if err != nil {
		return s.scripts.located(err)
	}
	result, failure := r.Result(), s.scripts.located(r.Err())
	if !result.Feasible {
		return errors.Join(failure, solver.ErrNoTour)
	}
	// Files come first, so that neither an impatient Ctrl-C nor a closed pipe can lose them.
	saved := export.New(in, source, result, history.Samples(r))
	saved.File = s.file
	unwritten := s.outputs.write(saved)
	printed := newReport(saved, r.Plan, result)
	if s.maps {
		printed.Maps, _ = format.MapLinks(result.Instance, result.Tour, result.Open) // the places were checked above
	}
	unbounded := s.bound.addTo(cmd, printed, r.Graph.Route, result.Tour)
	return errors.Join(failure, unwritten, unbounded, printed.print(cmd.OutOrStdout(), s.json))
}

// search runs to the end, with a progress bar.
func (s *solving) search(cmd *cobra.Command, in *tsp.Instance, setup run.Setup, history *run.History) (*run.Run, error) {
	bar := newProgress(cmd.ErrOrStderr())
	defer bar.clear()
	options := run.Options{
		Threads:  int(s.threads),
		Clock:    func() time.Duration { return time.Since(processStart) },
		Progress: func(stage string) { bar.update(func() (float64, string) { return 0, stage }) },
		Print: func(printed engine.Printed) {
			bar.clear()
			sayPrinted(cmd, setup.Script, printed)
		},
	}
	if len(s.outputs) > 0 {
		options.Observe = history.Observe
	}
	r, err := run.Start(in, setup, options)
	if err != nil {
		return nil, err
	}
	bar.clear()
	for _, warning := range r.Plan.Warnings() {
		warn(cmd, "%s", warning)
	}
	state := func() (float64, string) { return r.Fraction(), describe(in, r.Status()) }
	r.Finish(cmd.Context(), func() { bar.update(state) })
	return r, nil
}

func describe(in *tsp.Instance, status run.Status) string {
	text := fmt.Sprintf("%.0f s, iteration %d", status.Elapsed.Seconds(), status.Iterations)
	if status.HasBest && in.Feasible(status.Best) {
		text += ", best " + in.Text(status.Best)
	}
	return text
}
