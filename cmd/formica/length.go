package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"formica/internal/run"
	"formica/solver/format"
	"formica/solver/tsp"
)

func lengthCommand() *cobra.Command {
	var (
		from  input
		setup run.Setup
	)
	cmd := &cobra.Command{
		Use:   "length FILE [TOUR]",
		Short: "Print the length of a tour",
		Long:  "Print the length of the tour in the file TOUR, or of the tour 1, 2, ..., n, as a bare number.",
		Args:  needs(1, 2, "a FILE and perhaps a TOUR"),
		RunE: func(cmd *cobra.Command, args []string) error {
			in, _, err := from.load(cmd, args[0])
			if err != nil {
				return err
			}
			tour, err := loadTour(cmd, in, args[1:])
			if err != nil {
				return err
			}
			length, open := in.TourLength(tour), setup.Route().Open
			if open {
				length = in.PathLength(tour)
			}
			if edge, lacks := lacksFixed(in, tour, open); lacks {
				warn(cmd, "this tour lacks the file's fixed edge %d-%d", edge[0]+1, edge[1]+1)
			}
			if !in.Feasible(length) {
				return errors.New("this is no tour: it uses a forbidden edge")
			}
			_, err = fmt.Fprintln(cmd.OutOrStdout(), in.Text(length))
			return err
		},
	}
	cmd.Flags().Var(setupFlag{&setup, "route", "WORD"}, "route", "closed, or open to leave out the way back (default closed)")
	from.register(cmd)
	return cmd
}

// lacksFixed returns the first of the instance's fixed edges that a tour does not use.
func lacksFixed(in *tsp.Instance, tour []int, open bool) (edge [2]int, lacks bool) {
	next := make([]int, len(tour))
	for i, city := range tour {
		next[city] = tour[(i+1)%len(tour)]
	}
	if open {
		next[tour[len(tour)-1]] = -1
	}
	for _, edge := range in.Fixed {
		if next[edge[0]] != edge[1] && (!in.Symmetric() || next[edge[1]] != edge[0]) {
			return edge, true
		}
	}
	return edge, false
}

// loadTour reads the tour at the one path, or with none returns the cities in order.
func loadTour(cmd *cobra.Command, in *tsp.Instance, paths []string) ([]int, error) {
	if len(paths) == 0 {
		tour := make([]int, in.Cities())
		for i := range tour {
			tour[i] = i
		}
		return tour, nil
	}
	data, err := readFile(cmd, paths[0])
	if err != nil {
		return nil, err
	}
	tour, err := format.ReadTour(data, in)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", paths[0], err)
	}
	return tour, nil
}
