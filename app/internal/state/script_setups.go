package state

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"formica/app/internal/player"
	"formica/internal/param"
	"formica/internal/run"
	"formica/internal/scriptfile"
)

// nearest names a provided script for the algorithms that have none of their own. The rest get the smallest.
var nearest = map[string]string{"aeac": "acs", "mcs": "acs", "pbil": "as", "faco": "mmas"}

// ProvidedFor names the provided script from which an edit of a built-in algorithm starts.
func ProvidedFor(algorithm string) string {
	if slices.Contains(scriptfile.ProvidedNames, algorithm) {
		return algorithm
	}
	return cmp.Or(nearest[algorithm], "smallest")
}

// scriptOf returns the script of a lane's algorithm.
func scriptOf(l *player.Lane) scriptfile.File {
	f, _ := scriptfile.Provided(ProvidedFor(l.Plan.Algorithm.Name))
	if l.IsScript() {
		f, _ = l.Setup().ScriptFile() // the lane was checked
	}
	return asOwn(f)
}

// asOwn renames a provided script, so that no edit passes for the original.
func asOwn(f scriptfile.File) scriptfile.File {
	if provided, found := scriptfile.Provided(f.Name); found && provided.Text == f.Text {
		return copyOf(provided)
	}
	return f
}

func copyOf(provided scriptfile.File) scriptfile.File {
	provided.Name = "my-" + strings.Replace(provided.Name, "smallest", "script", 1)
	return provided
}

// Own returns the script that the user would call theirs: the one being edited, or running, or last written.
func (e *Script) Own() scriptfile.File {
	s := e.session
	if e.Shown && (e.kept || e.Pending() || e.Running()) {
		return e.Draft
	}
	if f, err := s.Setup.ScriptFile(); err == nil {
		return f
	}
	if all := e.drafts.all(); len(all) > 0 {
		return all[0].File
	}
	return scriptfile.File{}
}

// Names lists the scripts that an entrant can run.
func (e *Script) Names() (names []string) {
	add := func(name string) {
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	add(e.Own().Name)
	for _, setup := range e.session.all() {
		add(setup.Script)
	}
	for _, name := range e.Drafts() {
		add(name)
	}
	for _, name := range scriptfile.ProvidedNames {
		add(name + ".star")
	}
	return names
}

// choose gives one of the choices' set-ups the script of one of those names, or the smallest for no name, with its own defaults.
func (e *Script) choose(next *Choices, setup *run.Setup, name string) error {
	f, err := run.Setup{Script: cmp.Or(name, "smallest.star"), Code: next.Setup.Code}.ScriptFile()
	inUse := slices.ContainsFunc(next.Setup.Code, func(code scriptfile.Packed) bool { return code.Name() == name })
	if own, found := e.drafts.named(name); found && !inUse {
		f, err = scriptfile.New(own.Name, own.Text)
	} else if name != "" && name == e.Own().Name && !inUse {
		f, err = scriptfile.New(name, e.Own().Text)
	}
	if err == nil {
		setup.Algorithm, setup.Preset, setup.Script = scriptfile.AlgorithmName, "", f.Name
		maps.DeleteFunc(setup.Values, ofAlgorithm)
		next.carry(f)
	}
	return err
}

// all returns the playground's set-up, and then each entrant's.
func (c *Choices) all() []*run.Setup {
	all := []*run.Setup{&c.Setup}
	for i := range c.Race.Entrants {
		all = append(all, &c.Race.Entrants[i].Setup)
	}
	return all
}

// carry makes the common set-up hold the code of each script in use and of no other. Those given replace any of their names.
func (c *Choices) carry(files ...scriptfile.File) {
	var known, used []scriptfile.Packed
	for _, f := range files {
		known = append(known, f.Pack())
	}
	known = append(known, c.Setup.Code...)
	for _, setup := range c.all() {
		at := slices.IndexFunc(known, func(code scriptfile.Packed) bool { return code.Name() == setup.Script })
		if at >= 0 && !slices.Contains(used, known[at]) {
			used = append(used, known[at])
		}
		if at >= 0 && at < len(files) {
			setup.Code = nil
		}
	}
	c.Setup.Code = used
}

// adopt makes a lane run a script, as do all set-ups that ran one of that name. If the script was derived from
// the lane's algorithm, the lane keeps its values. It returns those of a built-in algorithm that the script does not take.
func (c *Choices) adopt(l *player.Lane, f scriptfile.File, derived bool) (dropped []string) {
	setup := &c.Setup
	if c.Tab == RaceTab {
		setup = &c.Race.Entrants[l.Index].Setup
	}
	for _, other := range c.all() {
		if other != setup && other.Script == f.Name {
			old, _ := run.Setup{Script: f.Name, Code: slices.Concat(other.Code, c.Setup.Code)}.ScriptFile() // without one, no value stays
			other.Values = maps.Clone(other.Values)
			revise(other.Values, old, f)
		}
	}
	values := param.Values{}
	if setup.Preset != "" && c.Tab != RaceTab {
		maps.Copy(values, l.Plan.Limits)
	}
	if !l.IsScript() {
		maps.Copy(values, ownSetup(l.Plan, l.Setup()).Values) // with a preset's
	}
	maps.Copy(values, setup.Values)
	if name := l.Plan.Algorithm.Name; !derived || !l.IsScript() && ProvidedFor(name) != name {
		maps.DeleteFunc(values, ofAlgorithm)
	}
	if dropped = revise(values, scriptOf(l), f); l.IsScript() {
		dropped = nil
	}
	setup.Algorithm, setup.Preset, setup.Script, setup.Values = scriptfile.AlgorithmName, "", f.Name, values
	c.Welcome, c.Lesson = false, ""
	c.carry(f)
	return dropped
}

// revise suits the values of one script to the next. A built-in algorithm's parameter passes to the declared one of its name.
// A value goes if its default has been edited, since the later word counts. It returns the others that had to go.
func revise(values param.Values, old, next scriptfile.File) (dropped []string) {
	before, errBefore := old.Algorithm()
	after, errAfter := next.Algorithm()
	if errBefore != nil || errAfter != nil {
		maps.DeleteFunc(values, ofAlgorithm)
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		key, value := name, values[name]
		if !ofAlgorithm(name, value) {
			continue
		}
		delete(values, name)
		_, takes := after.Takes[name]
		if !takes || scriptfile.IsKey(name) {
			key = scriptfile.Prefix + strings.ReplaceAll(strings.TrimPrefix(name, scriptfile.Prefix), "-", "_")
			takes = slices.ContainsFunc(after.Params, func(p param.Param) bool {
				_, err := p.Parse(value)
				return p.Name == key && err == nil
			})
		}
		if !takes {
			dropped = append(dropped, name)
		} else if before.Takes[key] == after.Takes[key] {
			values[key] = value
		}
	}
	return dropped
}

func unusedNote(names []string) string {
	return "the script makes no use of " + strings.Join(names, ", ")
}
