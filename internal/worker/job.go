package worker

import "formica/internal/wire"

// A Job is work that the page hands to a worker, such as reading a file.
type Job[In, Out any] struct{ name string }

type handler func(input []byte, report func([]byte)) ([]byte, error)

var jobs = map[string]handler{}

// NewJob defines a job. Call it to initialise a package variable, so that the
// page and the worker both know the job. Do may report interim outputs.
func NewJob[In, Out any](name string, do func(in In, report func(Out)) (Out, error)) Job[In, Out] {
	jobs[name] = func(input []byte, report func([]byte)) ([]byte, error) {
		var in In
		if err := wire.Decode(input, &in); err != nil {
			return nil, err
		}
		out, err := do(in, func(out Out) { report(wire.Encode(&out)) })
		return wire.Encode(&out), err
	}
	return Job[In, Out]{name}
}

// Call returns the call that does the job for in.
func (j Job[In, Out]) Call(in In) *Call { return &Call{j.name, wire.Encode(&in)} }

// Output reads an answer to the job.
func (Job[In, Out]) Output(answer *Answer) (out Out, err error) {
	err = wire.Decode(answer.Output, &out)
	return out, err
}
