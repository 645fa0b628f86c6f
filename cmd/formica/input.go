package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"formica/internal/catalog"
	"formica/internal/catalog/shelf"
	"formica/internal/link"
	"formica/internal/site"
	"formica/solver/format"
	"formica/solver/tsp"
)

// input holds the flags that correct how a file is read.
type input struct{ options format.Options }

func (i *input) register(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&i.options.Exact, string(format.OptionExact), false, "do not round each distance as TSPLIB does")
}

// load returns the instance that an argument names, and how a link refers to it. The
// argument is a path, - for standard input, or the name of a TSPLIB or generated instance.
func (i *input) load(cmd *cobra.Command, argument string) (*tsp.Instance, link.Source, error) {
	data, err := readFile(cmd, argument)
	if errors.Is(err, fs.ErrNotExist) {
		in, missing := named(argument)
		if errors.Is(missing, errUnknownName) {
			return nil, link.Source{}, err
		}
		return in, link.Source{Instance: argument}, missing
	}
	if err != nil {
		return nil, link.Source{}, err
	}
	options := i.options
	options.FileName = filepath.Base(argument)
	in, reading, err := format.Read(data, options)
	if err != nil {
		return nil, link.Source{}, fmt.Errorf("%s: %w", argument, err)
	}
	for _, warning := range reading.Warnings {
		warn(cmd, "%s: %s", argument, warning.Text)
	}
	return in, link.Own(in), nil
}

// readFile returns the content of a path, or of standard input for -.
func readFile(cmd *cobra.Command, path string) ([]byte, error) {
	if path == "-" {
		return io.ReadAll(io.LimitReader(cmd.InOrStdin(), format.MaxBytes+1))
	}
	return os.ReadFile(path)
}

var errUnknownName = errors.New("no TSPLIB or generated instance has that name")

// named returns a generated instance, or a TSPLIB one from TSPLIB_DIR, the cache or the site in this binary.
func named(name string) (*tsp.Instance, error) {
	if catalog.IsGenerated(name) {
		return catalog.Generate(name)
	}
	data := site.Instance(name)
	if path, found := shelf.Find(name, shelf.Folders()...); found {
		var err error
		if data, err = os.ReadFile(path); err != nil {
			return nil, err
		}
	}
	if data == nil {
		if _, published := catalog.Lookup(name); published {
			return nil, fmt.Errorf("the TSPLIB instance %s is not on this machine: run `make tsplib`, or set TSPLIB_DIR to a folder that holds it", name)
		}
		return nil, fmt.Errorf("%.60q: %w", name, errUnknownName)
	}
	in, _, err := format.Read(data, format.Options{FileName: name})
	return in, err
}
