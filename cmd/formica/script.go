package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"formica/internal/engine"
	"formica/internal/run"
	"formica/internal/scriptfile"
	"formica/solver/script"
)

func scriptCommand() *cobra.Command {
	names := strings.Join(scriptfile.ProvidedNames, ", ")
	return &cobra.Command{
		Use:   "script NAME",
		Short: "Print an algorithm as a script, to start your own from",
		Long:  "Print one of the scripts that come with Formica: " + names + ".\nEdit it, and run it with --script.",
		Example: `  formica script mmas > mine.star
  formica solve kroA100 --script mine.star`,
		Args:      needs(1, 1, "one NAME ("+names+")"),
		ValidArgs: scriptfile.ProvidedNames,
		RunE: func(cmd *cobra.Command, args []string) error {
			f, found := scriptfile.Provided(args[0])
			if !found {
				return usagef("there is no script %.40q: the names are %s", args[0], names)
			}
			_, err := io.WriteString(cmd.OutOrStdout(), f.Text)
			return err
		},
	}
}

// scripting holds the flags that bring users' scripts.
type scripting struct {
	paths  []string
	values []string
	files  []scriptfile.File // by path, once loaded
}

func (s *scripting) register(cmd *cobra.Command, more string) {
	cmd.Flags().StringArrayVar(&s.paths, run.KeyScript, nil, "run the algorithm in a Starlark `FILE`, or one that the script command prints"+more)
	cmd.Flags().StringArrayVar(&s.values, "script-param", nil, "set a parameter that the script declares, as `NAME=VALUE`; may be repeated")
}

// load reads and checks the scripts, and puts their code and their parameters' values into a set-up.
func (s *scripting) load(cmd *cobra.Command, setup *run.Setup) error {
	for _, pair := range s.values {
		name, value, _ := strings.Cut(pair, "=")
		key := scriptKey(name)
		if value == "" || !scriptfile.IsKey(key) {
			return usagef("--script-param must be NAME=VALUE, not %.40q", pair)
		}
		if err := setup.Set(key, value); err != nil {
			return usageError{err}
		}
	}
	for _, path := range s.paths {
		f, err := readScript(cmd, path)
		if slices.ContainsFunc(s.files, func(other scriptfile.File) bool { return other.Name == f.Name }) {
			return usagef("two scripts are called %s: rename one", f.Name)
		}
		if s.files = append(s.files, f); err == nil {
			err = script.Check(f.Name, f.Text)
		}
		if err != nil {
			return s.located(err)
		}
		setup.Code = append(setup.Code, f.Pack())
	}
	return nil
}

func scriptKey(name string) string {
	return scriptfile.Prefix + strings.TrimPrefix(strings.ToLower(strings.TrimSpace(name)), scriptfile.Prefix)
}

func readScript(cmd *cobra.Command, path string) (scriptfile.File, error) {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) && slices.Contains(scriptfile.ProvidedNames, path) {
		f, _ := scriptfile.Provided(path)
		return f, nil
	}
	text, err := readFile(cmd, path)
	if err != nil {
		return scriptfile.File{}, err
	}
	return scriptfile.New(path, string(text))
}

// loadOne makes the script, if there is one, a set-up's algorithm.
func (s *scripting) loadOne(cmd *cobra.Command, setup *run.Setup) error {
	switch isScript := setup.Algorithm == scriptfile.AlgorithmName; {
	case len(s.paths) > 1:
		return usagef("solve takes one --script: to compare several, use experiment")
	case len(s.paths) == 1 && setup.Algorithm != "" && !isScript:
		return usagef("give --algorithm or --script, not both")
	case len(s.paths) == 0 && isScript:
		return usagef("the algorithm script needs --script FILE")
	}
	if err := s.load(cmd, setup); err != nil || len(s.files) == 0 {
		return err
	}
	return setup.Set(run.KeyScript, s.files[0].Name)
}

// words returns the word of set-up that selects each script.
func (s *scripting) words() (words []string) {
	for _, f := range s.files {
		words = append(words, run.KeyScript+"="+f.Name)
	}
	return words
}

// sweeps lets a sweep name a script's parameter without its prefix.
func (s *scripting) sweeps(sweeps []string) []string {
	sweeps = slices.Clone(sweeps)
	for i, sweep := range sweeps {
		name, values, _ := strings.Cut(sweep, "=")
		for _, f := range s.files {
			declared, _ := f.Declarations() // load has checked them
			for _, p := range declared.Params {
				if p.Name == scriptKey(name) && !run.IsKey(strings.TrimSpace(name)) {
					sweeps[i] = p.Name + "=" + values
				}
			}
		}
	}
	return sweeps
}

// located makes a script's error name the file as the user did.
func (s *scripting) located(err error) error {
	if fault, ok := errors.AsType[*engine.Fault](err); ok {
		if at := slices.IndexFunc(s.files, func(f scriptfile.File) bool { return f.Name == fault.File }); at >= 0 {
			asGiven := engine.Fault{File: s.paths[at], Line: fault.Line, Message: fault.Message}
			return errors.New(strings.Replace(err.Error(), fault.Error(), asGiven.Error(), 1))
		}
	}
	return err
}

// sayPrinted shows what a script has printed. Each line says where it is from, so none can pass for Formica's own.
func sayPrinted(cmd *cobra.Command, name string, printed engine.Printed) {
	for line := range strings.SplitSeq(printed.Text, "\n") {
		say(cmd.ErrOrStderr(), "%s:%d: %s", name, printed.Line, line)
	}
}
