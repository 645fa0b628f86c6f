package experiment

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"formica/internal/catalog"
	"formica/internal/link"
	"formica/internal/testfiles"
)

func generated(t testing.TB, names ...string) (inputs []Input) {
	t.Helper()
	for _, name := range names {
		in, err := catalog.Generate(name)
		if err != nil {
			t.Fatal(err)
		}
		inputs = append(inputs, Input{Instance: in, Source: link.Source{Instance: name}})
	}
	return inputs
}

func begin(t testing.TB, q Request, inputs []Input, shard Shard) *Results {
	t.Helper()
	design, _, err := q.Design(inputs)
	if err != nil {
		t.Fatal(err)
	}
	results, err := New(design, shard)
	if err != nil {
		t.Fatal(err)
	}
	return results
}

func finish(t testing.TB, results *Results, inputs []Input, workers int) *Results {
	t.Helper()
	if err := results.Run(t.Context(), inputs, workers, func(Trial) error { return nil }); err != nil {
		t.Fatal(err)
	}
	return results
}

func TestSweepsMultiplyTheSetups(t *testing.T) {
	for _, c := range []struct {
		request  Request
		want     []string
		warnings int
	}{
		{Request{}, []string{"focused"}, 0},
		{Request{Sweeps: []string{"preset=cordon,randall-montgomery"}}, []string{"bwas preset=cordon", "aeac preset=randall-montgomery"}, 0},
		{Request{Common: "preset=cordon"}, []string{"bwas"}, 0},
		{Request{Sweeps: []string{"algorithm=as,mmas"}}, []string{"as", "mmas"}, 0},
		{Request{Common: "acs", Sweeps: []string{"beta=1,2", "ants=5..6"}}, []string{"acs ants=5 beta=1", "acs ants=6 beta=1", "acs ants=5 beta=2", "acs ants=6 beta=2"}, 0},
		{Request{Common: "acs", Sweeps: []string{"q0=0..0.3:0.1, 0.9"}}, []string{"acs q0=0", "acs q0=0.1", "acs q0=0.2", "acs q0=0.3", "acs q0=0.9"}, 0},
		{Request{Setups: []string{"acs", "as"}, Sweeps: []string{"local-update=step,tour"}}, []string{"acs local-update=step", "acs local-update=tour", "as"}, 0},
		{Request{Setups: []string{"mcs"}, Sweeps: []string{"colony-q0=0.8;0.8,0.2"}}, []string{"mcs colony-q0=0.8", "mcs colony-q0=0.8,0.2"}, 0},
		{Request{Setups: []string{"acs beta=3", "ACS beta=3.0"}}, []string{"acs beta=3"}, 0},
		{Request{Setups: []string{"as"}, Sweeps: []string{"colonies=2,3"}}, []string{"as"}, 1},
	} {
		c.request.Trials = 1
		design, warnings, err := c.request.Design(generated(t, "uniform-10"))
		var got []string
		for _, setup := range design.Setups {
			got = append(got, setup.Name)
		}
		if err != nil || !cmp.Equal(got, c.want) || len(warnings) != c.warnings {
			t.Errorf("%+v gives %q, %q, %v; want %q", c.request, got, warnings, err, c.want)
		}
	}
}

func TestAnInstancesUnusedSettingIsNamed(t *testing.T) {
	inputs := generated(t, "uniform-10")
	inputs[0].Values = "colonies=3"
	if _, warnings, err := (Request{Trials: 1}).Design(inputs); err != nil || len(warnings) != 1 || !strings.HasPrefix(warnings[0], "colonies has no effect") {
		t.Errorf("got %q, %v", warnings, err)
	}
}

func TestBadRequestsNameTheCause(t *testing.T) {
	for cause, q := range map[string]Request{
		"trials must be at least 1": {Trials: -1},
		"more than the limit":       {Trials: MaxTrials + 1},
		"range of seeds":            {Trials: 5, Common: "seed=9223372036854775805"},
		"the same seeds":            {Trials: 1, Sweeps: []string{"seed=1,2"}},
		"a sweep must look like":    {Trials: 1, Sweeps: []string{"beta"}},
		`not "beta=1 q0=0"`:         {Trials: 1, Sweeps: []string{"beta=1 q0=0"}},
		"a range must be":           {Trials: 1, Sweeps: []string{"beta=5..1"}},
		"1000 set-ups":              {Trials: 1, Sweeps: []string{"iterations=1..1e300"}},
		"sweep fewer":               {Trials: 1, Sweeps: []string{"ants=1..100", "beta=1..20"}},
		"swept twice":               {Trials: 1, Sweeps: []string{"beta=1", "beta=2"}},
		"beta must be":              {Trials: 1, Sweeps: []string{"beta=1,x"}},
		"algorithm must be":         {Trials: 1, Setups: []string{"bees"}},
		"cannot edit the cities":    {Trials: 1, Setups: []string{"acs", "acs edit=5:delete:3"}},
		"has no budget":             {Trials: 1, Setups: []string{"acs tours=10", "as"}},
		`acs start=11 on "uniform`:  {Trials: 1, Setups: []string{"acs start=11"}},
	} {
		if _, _, err := q.Design(generated(t, "uniform-10")); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%+v: got %v, want %q", q, err, cause)
		}
	}
}

func TestInstancesAreToldApart(t *testing.T) {
	q := Request{Trials: 1}
	if _, _, err := q.Design(generated(t, "uniform-10", "uniform-10")); err == nil || !strings.Contains(err.Error(), "twice") {
		t.Errorf("the same instance twice: %v", err)
	}
	inputs := generated(t, "uniform-10", "uniform-11")
	inputs[0].Name, inputs[1].Name = "cities", "cities"
	if results := begin(t, q, inputs, Whole); results.Cell("cities (2)", "focused").Instance.Cities != 11 {
		t.Errorf("got the instances %+v", results.Design.Instances)
	}
}

func TestBudgets(t *testing.T) {
	for _, c := range []struct {
		common, own, setup string
		tours              int64
	}{
		{"", "", "acs", 10000},
		{"iterations=3", "", "acs ants=7", 21},
		{"tours=50", "tours=80", "acs", 80},
		{"tours=50", "tours=80", "acs tours=30", 30},
		{"preset=randall-montgomery", "", "acs", 30000},
		{"preset=randall-montgomery tours=40", "", "acs", 40},
	} {
		inputs := generated(t, "uniform-6")
		inputs[0].Values = c.own
		results := finish(t, begin(t, Request{Setups: []string{c.setup}, Common: c.common, Trials: 1}, inputs, Whole), inputs, 1)
		if got := results.Cells[0].Trials()[0].Tours; got != c.tours {
			t.Errorf("%+v: built %d tours", c, got)
		}
	}
}

func TestTheOptimumHoldsForClosedToursOnly(t *testing.T) {
	inputs := []Input{{Instance: testfiles.Instance(t, "gr17"), Source: link.Source{Instance: "gr17"}}}
	q := Request{Setups: []string{"bwas", "bwas route=open"}, Common: "iterations=30", Trials: 3, UntilOptimum: true}
	results := finish(t, begin(t, q, inputs, Whole), inputs, 2)
	closed, open := results.Cells[0], results.Cells[1]
	if s := closed.Summary(); s.Hits != 3 || s.Gap != 0 || closed.Trials()[0].Stop != "target" {
		t.Errorf("closed: %+v", s)
	}
	if s := open.Summary(); s.Hits.Known() || s.Gap.Known() || open.Trials()[0].Iterations != 30 {
		t.Errorf("open: %+v", s)
	}
}

func TestFrozenPairedOutline(t *testing.T) {
	const text = "instance:uniform-5~setup:acs~all:tours=9~trials:8~paired~end"
	o, err := ParseOutline(text)
	if err != nil {
		t.Fatal(err)
	}
	if design := begin(t, o.Request, generated(t, "uniform-5"), Whole).Design; !design.Paired || design.Outline().String() != text {
		t.Errorf("%+v", design)
	}
}

func TestFrozenOutline(t *testing.T) {
	const text = "instance:eil51 tours=9~file:0123456789abcdef:AB-_ tours=7/my: a/b%7E%257E~setup:acs beta=3~setup:mcs colony-q0=0.8,0.2~sweep:q0=0..1:0.5~all:seed=4~trials:15~until-optimum~baseline~end"
	want := Outline{
		[]Named{{link.Source{Instance: "eil51"}, "tours=9"}, {link.Source{File: "my: a/b~%7E", ID: "0123456789abcdef", Data: "AB-_"}, "tours=7"}},
		Request{[]string{"acs beta=3", "mcs colony-q0=0.8,0.2"}, "seed=4", []string{"q0=0..1:0.5"}, 15, true, true, false},
	}
	got, err := ParseOutline(text)
	if diff := cmp.Diff(want, got); err != nil || diff != "" || want.String() != text {
		t.Errorf("%v\n%s\n%s", err, diff, want)
	}
	for end := range len(text) {
		if _, err := ParseOutline(text[:end]); !errors.Is(err, link.ErrCut) {
			t.Errorf("cut to %q: %v", text[:end], err)
		}
	}
}

func TestADesignSurvivesItsLink(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		inputs := generated(t, "uniform-5", "circle-6")
		inputs[1].Name = rapid.String().Draw(rt, "name")
		inputs[1].Source = link.Own(inputs[1].Instance)
		q := Request{
			Setups: rapid.SliceOf(rapid.SampledFrom([]string{"as", "acs beta=3", "mcs colony-q0=0.8,0.2", "acs change=1:beta:3;2:q0:0"})).Draw(rt, "setups"),
			Common: rapid.SampledFrom([]string{"", "seed=7 time=1m30s", "preset=cordon", "target=5"}).Draw(rt, "common"),
			Trials: rapid.IntRange(1, 99).Draw(rt, "trials"), UntilOptimum: rapid.Bool().Draw(rt, "until"),
		}
		design := begin(t, q, inputs, Whole).Design
		l, errLink := link.Parse(design.Outline().Link().String())
		outline, errOutline := ParseOutline(l.Page[LinkKey])
		if err := errors.Join(errLink, errOutline); err != nil {
			rt.Fatal(err)
		}
		if _, err := outline.Instances[1].Unpack(); err != nil {
			rt.Fatal(err)
		}
		if err := design.Mismatch(&begin(t, outline.Request, inputs, Whole).Design); err != nil {
			rt.Fatal(err)
		}
	})
}
