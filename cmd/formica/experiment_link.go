package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"formica/internal/experiment"
	"formica/internal/link"
	"formica/internal/papers"
	"formica/internal/run"
	"formica/solver/tsp"
)

// fromLink reads the experiment of --link. A FILE gives the cities that the link holds only the fingerprint of.
func (e *experimenting) fromLink(cmd *cobra.Command, files []string) (experiment.Request, []experiment.Input, error) {
	if err := errors.Join(needs(0, 1, "at most one FILE with --link")(cmd, files), onlyLink(cmd)); err != nil {
		return experiment.Request{}, nil, usageError{err}
	}
	l, err := link.Parse(e.link)
	if err != nil {
		return experiment.Request{}, nil, err
	}
	if l.Page[experiment.LinkKey] == "" {
		return experiment.Request{}, nil, errors.New("this link holds no experiment: to repeat a single run, use replay")
	}
	outline, err := papers.ParseOutline(l.Page[experiment.LinkKey])
	if err != nil {
		return experiment.Request{}, nil, err
	}
	inputs, err := loadNamed(outline.Instances, func() (*tsp.Instance, link.Source, error) { return e.linkedCities(cmd, l.Source, files) })
	return outline.Request, inputs, err
}

// onlyLink refuses the flags that would describe another experiment than the link's.
func onlyLink(cmd *cobra.Command) (err error) {
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		switch name := flag.Name; {
		case run.IsKey(name), name == "setup", name == "sweep", name == "trials", name == "until-optimum", name == "baseline":
			err = fmt.Errorf("--%s cannot be given with --link, which holds the whole experiment", name)
		}
	})
	return err
}

func (e *experimenting) linkedCities(cmd *cobra.Command, source link.Source, files []string) (in *tsp.Instance, _ link.Source, err error) {
	switch {
	case len(files) > 0:
		if in, _, err = e.from.load(cmd, files[0]); err == nil && source.ID != "" && in.Fingerprint() != source.ID {
			err = fmt.Errorf("%s does not hold the cities that this link was made with", files[0])
		}
		if err == nil && source.ID == "" {
			source = link.Own(in)
		}
	case source.Data != "":
		in, err = source.Unpack()
	case source.Instance != "":
		in, err = named(source.Instance)
	default:
		err = errors.New("this link does not carry its own cities: give their FILE too")
	}
	return in, source, err
}

// loadNamed loads an outline's instances. Own gives the one that is not named, and may be nil if there is none.
func loadNamed(instances []experiment.Named, own func() (*tsp.Instance, link.Source, error)) ([]experiment.Input, error) {
	inputs := make([]experiment.Input, len(instances))
	for i, instance := range instances {
		input := experiment.Input{Source: link.Source{Instance: instance.Name}, Values: instance.Values}
		var err error
		if instance.Name == experiment.Own {
			input.Instance, input.Source, err = own()
		} else {
			input.Instance, err = named(instance.Name)
		}
		if err != nil {
			return nil, err
		}
		inputs[i] = input
	}
	return inputs, nil
}
