package load

import (
	"cmp"
	"math"
	"strconv"

	"formica/internal/run"
	"formica/internal/scene"
	"formica/internal/worker"
	"formica/solver/tsp"
)

// Cities are an instance as the page knows it. Only workers read its distances.
type Cities struct {
	tsp.Spec
	Facts

	unstored bool          // neither a link nor the browser's storage can bring them back
	weights  worker.Blob   // with a Digest, it stands for Spec.Weights
	in       *tsp.Instance // with a Digest, only as many points with the same fixed edges
}

// A Digest is what the page needs of a matrix that would take its thread too long to check.
type Digest struct {
	Cities    int
	Symmetric bool
	Decimals  int
	Forbidden int64 // the least length of a tour with a forbidden edge
}

// maxChecked is the most cities of a matrix that has no Digest.
const maxChecked = 400

func digest(in *tsp.Instance) *Digest {
	n := in.Cities()
	if in.Metric != tsp.Explicit || n <= maxChecked {
		return nil
	}
	d := &Digest{Cities: n, Symmetric: in.Symmetric(), Decimals: in.Decimals(), Forbidden: math.MaxInt64}
	if in.Feasible(d.Forbidden) {
		return d // no edge is forbidden
	}
	for at, weight := range in.Weights {
		if math.IsInf(weight, 1) && at/n != at%n {
			d.Forbidden = in.Distance(at/n, at%n)
			break
		}
	}
	return d
}

func newCities(loaded worker.Instance, facts Facts) (c Cities, err error) {
	spec := loaded.Spec
	c = Cities{Spec: spec, Facts: facts, weights: loaded.Weights}
	if d := facts.Digest; d != nil {
		zeros := make([]float64, d.Cities)
		spec = tsp.Spec{Metric: tsp.Euc2D, X: zeros, Y: zeros, Fixed: spec.Fixed}
	}
	c.in, err = tsp.New(spec)
	return c, err
}

// ForWorker returns the cities as a worker needs them.
func (c *Cities) ForWorker() worker.Instance {
	return worker.Instance{Spec: c.Spec, Weights: c.weights}
}

// Title returns the name to show, which is never empty.
func (c *Cities) Title() string { return cmp.Or(c.Name, c.Source.Instance, c.Source.File) }

// Count returns the number of cities.
func (c *Cities) Count() int { return c.in.Cities() }

// Symmetric is as for [tsp.Instance].
func (c *Cities) Symmetric() bool {
	if c.Digest != nil {
		return c.Digest.Symmetric
	}
	return c.in.Symmetric()
}

// Feasible is as for [tsp.Instance].
func (c *Cities) Feasible(length int64) bool {
	if c.Digest != nil {
		return length < c.Digest.Forbidden
	}
	return c.in.Feasible(length)
}

// Value is as for [tsp.Instance].
func (c *Cities) Value(length int64) float64 {
	if c.Digest != nil {
		return float64(length) / math.Pow10(c.Digest.Decimals)
	}
	return c.in.Value(length)
}

// Text is as for [tsp.Instance].
func (c *Cities) Text(length int64) string {
	switch {
	case !c.Feasible(length):
		return "inf"
	case c.Digest != nil && c.Digest.Decimals != 0:
		return strconv.FormatFloat(c.Value(length), 'f', -1, 64)
	}
	return c.in.Text(length)
}

// Check reports why a set-up cannot run on these cities.
func (c *Cities) Check(setup run.Setup) error { return run.Check(c.in, setup) }

// Places returns where the cities lie on a map. If previous is not nil, its projection is kept.
func (c *Cities) Places(previous *scene.Places) *scene.Places {
	if scene.NeedsLayout(&c.Spec) {
		return scene.LaidOut(&c.Spec, c.Layout.X, c.Layout.Y)
	}
	return scene.Locate(&c.Spec, previous)
}

// Edited returns the cities after some edits, which are c itself if there are none.
func (c *Cities) Edited(edits []run.Edit) (*Cities, error) {
	if len(edits) == 0 {
		return c, nil
	}
	in, err := run.Edited(c.in, edits)
	if err != nil {
		return nil, err
	}
	var out Outcome
	out.Fill(Order{}, in)
	return &Cities{Spec: in.Spec, Facts: out.Facts, in: in, unstored: out.NeedsRecord}, nil
}
