package worker

import (
	"fmt"
	"time"

	"formica/internal/wire"
)

// A Server is the worker's side of the protocol. Its owner passes it each
// message, and calls Work between messages for as long as Busy holds.
type Server struct {
	// Post sends a message to the page.
	Post func(message []byte)
	// Now is a steady clock.
	Now func() time.Duration
	// Hire starts another worker to share a run with, or is nil if none can be started.
	Hire func(onMessage func([]byte), onFail func(error)) Helper

	session *session
	crew    crew
}

// Handle acts on one message from the page.
func (s *Server) Handle(message []byte) {
	var request Request
	err := wire.Decode(message, &request)
	if err == nil {
		err = s.handle(request)
	}
	if err != nil {
		s.send(Reply{ID: request.ID, Error: err.Error()})
	}
}

func (s *Server) send(reply Reply) { s.Post(wire.Encode(&reply)) }

func (s *Server) handle(request Request) error {
	if request.Call != nil {
		if err := s.call(request.ID, request.Call); err != nil {
			return err
		}
	}
	if request.Start != nil {
		started, err := s.start(request.ID, request.Start)
		if err != nil {
			return err
		}
		s.session = started
		s.crew.join(s, started.run, request.Start.Threads-1)
	}
	if s.session == nil || s.session.id != request.ID {
		return nil
	}
	return s.session.handle(request)
}

func (s *Server) call(id int, call *Call) error {
	do, known := jobs[call.Job]
	if !known {
		return fmt.Errorf("the worker has no job %q", call.Job)
	}
	output, err := do(call.Input, func(output []byte) { s.send(Reply{ID: id, Answer: &Answer{Output: output}}) })
	if err == nil {
		s.send(Reply{ID: id, Answer: &Answer{Output: output, Final: true}})
	}
	return err
}

// Busy reports whether Work has something to do.
func (s *Server) Busy() bool { return s.session != nil && s.session.busy && !s.crew.waiting() }

// Lengths of the stretches of work between two returns to the event loop.
const (
	sliceTime = 8 * time.Millisecond
	// sharedSliceTime is shorter, since a helper that has finished waits for it to end.
	sharedSliceTime = 2 * time.Millisecond
)

// Work moves the run towards its goal for a few milliseconds.
func (s *Server) Work() {
	if !s.Busy() {
		return
	}
	until := s.Now() + sliceTime
	if s.crew.sharing() {
		until = s.Now() + sharedSliceTime
	}
	for s.Busy() {
		if s.session.goal.Steps == 0 {
			s.crew.lend()
		}
		s.session.move()
		if s.Now() >= until {
			break
		}
	}
	s.session.answer()
}
