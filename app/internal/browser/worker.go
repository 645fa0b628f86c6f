//go:build js

package browser

import (
	"errors"

	"formica/internal/module"
	"formica/internal/wire"
	"formica/internal/worker"
)

// A Worker is a web worker that runs a module. Requests may be sent at once: they wait until it is ready.
type Worker struct {
	Module module.Name
	thread *worker.Thread
}

// NewWorker starts a worker. If it fails to load, runs out of memory or dies,
// onFail is called once, with the cause, and nothing more is heard from it.
func NewWorker(name module.Name, onReply func(worker.Reply), onFail func(error)) *Worker {
	w := &Worker{Module: name}
	w.thread = worker.Spawn(name, func(message wire.Message) {
		var reply worker.Reply
		if err := wire.Unpack(message, &reply); err != nil {
			w.Close()
			onFail(err)
			return
		}
		onReply(reply)
	}, onFail)
	return w
}

// Send posts a request.
func (w *Worker) Send(request worker.Request) { w.thread.Post(wire.Pack(&request)) }

// Close ends the worker at once, whatever it is doing. Nothing more is heard from it.
func (w *Worker) Close() { w.thread.End() }

// A Jobs is a worker for jobs, started when it is first needed and kept for the
// next of the same module. It does one job at a time. The zero value is ready.
type Jobs struct {
	worker   *Worker
	onAnswer func(*worker.Answer, error) // nil when idle
}

// Do starts a job on j, abandoning any that is under way. Report, which may be
// nil, gets the interim outputs. Done is called once, unless the job is abandoned.
func Do[In, Out any](j *Jobs, job worker.Job[In, Out], in In, report func(Out), done func(Out, error)) {
	if j.Abandon(); j.worker != nil && j.worker.Module != job.Module {
		j.Close()
	}
	j.Start(job.Module)
	j.onAnswer = func(answer *worker.Answer, err error) {
		var out Out
		if err == nil {
			out, err = job.Output(answer)
		}
		if err != nil || answer.Final {
			j.onAnswer = nil
			done(out, err)
		} else if report != nil {
			report(out)
		}
	}
	j.worker.Send(worker.Request{Call: job.Call(in)})
}

// Start starts a worker ahead of its job, unless j has one. If that fails, the job tries again.
func (j *Jobs) Start(name module.Name) {
	if j.worker == nil {
		j.worker = NewWorker(name, j.onReply, j.onFail)
	}
}

// Abandon ends any job that is under way. An idle worker is kept.
func (j *Jobs) Abandon() {
	if j.onAnswer != nil {
		j.Close()
	}
}

func (j *Jobs) onReply(reply worker.Reply) {
	switch {
	case j.onAnswer == nil:
	case reply.Answer == nil:
		j.onAnswer(nil, errors.New(reply.Error))
	default:
		j.onAnswer(reply.Answer, nil)
	}
}

func (j *Jobs) onFail(err error) {
	if j.worker = nil; j.onAnswer != nil {
		j.onAnswer(nil, LostError{err})
	}
}

// A LostError says that a job failed because its worker did, or its module could not be fetched. It may succeed if tried again.
type LostError struct{ error }

// Close abandons any job and frees the worker. The Jobs can be used again.
func (j *Jobs) Close() {
	if j.worker != nil {
		j.worker.Close()
	}
	*j = Jobs{}
}
