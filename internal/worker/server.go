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
		if s.session != nil {
			s.session.crew.dismiss()
		}
		s.session = started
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

// Busy reports whether the run is short of its goal.
func (s *Server) Busy() bool { return s.session != nil && s.session.busy }

// Waiting reports that a busy run is held up by its helpers. Work is then needed
// only after a helper's message, and now and then to keep a time limit.
func (s *Server) Waiting() bool { return s.Busy() && s.session.crew.waiting() }

// sliceTime is the stretch of work between two returns to the event loop.
const sliceTime = 6 * time.Millisecond

// Work moves the run towards its goal for a few milliseconds.
func (s *Server) Work() {
	for until := s.Now() + sliceTime; s.Busy(); {
		s.session.move()
		if s.Waiting() || s.Now() >= until {
			break
		}
	}
	if s.session != nil {
		s.session.answer()
	}
}
