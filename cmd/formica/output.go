package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"formica/internal/atomicfile"
	"formica/internal/param"
	"formica/solver/format"
)

// An outputKind is something that --output writes. The first whose ending fits is chosen.
type outputKind struct {
	ending, what string
	write        func(io.Writer, *outcome) error
}

var outputKinds = []outputKind{
	{".tour", "the tour for TSPLIB", func(w io.Writer, o *outcome) error {
		return format.WriteTour(w, o.run.Graph.Instance, o.result.Tour)
	}},
	{".csv", "the tour as a table", func(w io.Writer, o *outcome) error {
		return format.WriteCSV(w, o.run.Graph.Instance, o.result.Tour)
	}},
	{".tsp", "the instance", func(w io.Writer, o *outcome) error { return format.WriteTSPLIB(w, o.run.Graph.Instance) }},
}

// outputs holds the paths given to --output.
type outputs []string

func (paths *outputs) register(cmd *cobra.Command) {
	cmd.Flags().StringArrayVarP((*[]string)(paths), "output", "o", nil, "write `FILE`, by its ending: "+outputEndings()+"; may be repeated")
}

func outputEndings() string {
	endings := make([]string, len(outputKinds))
	for i, kind := range outputKinds {
		endings[i] = kind.ending + " (" + kind.what + ")"
	}
	return param.Or(endings)
}

func kindOf(path string) (outputKind, error) {
	name := strings.ToLower(path)
	if ending := filepath.Ext(name); ending == "" || ending == ".txt" {
		name += ".tour"
	}
	for _, kind := range outputKinds {
		if strings.HasSuffix(name, kind.ending) {
			return kind, nil
		}
	}
	return outputKind{}, usagef("--output %s must end in %s", path, outputEndings())
}

// check refuses, before the run, a path that could not be written or that is one of the inputs.
func (paths outputs) check(inputs ...string) error {
	for _, path := range paths {
		if _, err := kindOf(path); err != nil {
			return err
		}
		for _, input := range inputs {
			if sameFile(path, input) {
				return usagef("--output %s would replace the input file: choose another name", path)
			}
		}
		if err := atomicfile.Check(path); err != nil {
			return err
		}
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// write writes every file that it can.
func (paths outputs) write(o *outcome) error {
	var failures error
	for _, path := range paths {
		kind, err := kindOf(path)
		if err == nil {
			err = atomicfile.Write(path, func(w io.Writer) error { return kind.write(w, o) })
		}
		failures = errors.Join(failures, err)
	}
	return failures
}
