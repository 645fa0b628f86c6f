package worker

import (
	"errors"
	"time"

	"formica/internal/engine"
	"formica/internal/wire"
)

// A Server is the worker's side of the protocol. Its owner passes it each
// message, and calls Work between messages for as long as Busy holds.
type Server struct {
	// Jobs are those that it does.
	Jobs []Handler
	// Post sends a message to the page.
	Post func(message wire.Message)
	// Now is a steady clock.
	Now func() time.Duration
	// Spawn starts another worker to share a run with, or is nil if none can be started.
	Spawn func(onMessage func(wire.Message), onFail func(error)) Peer

	session  *session
	borrower engine.Borrower  // of a pool's member, which serves one run
	printed  []engine.Printed // and not yet sent
}

// Handle acts on one message from the page.
func (s *Server) Handle(message wire.Message) {
	var request Request
	err := wire.Unpack(message, &request)
	if err == nil {
		err = s.handle(request)
	}
	if err != nil {
		fault, _ := errors.AsType[*engine.Fault](err)
		s.send(Reply{ID: request.ID, Error: err.Error(), Fault: fault})
	}
}

func (s *Server) send(reply Reply) {
	reply.Printed, s.printed = s.printed, nil
	s.Post(wire.Pack(&reply))
}

func (s *Server) handle(request Request) error {
	if request.Call != nil {
		if err := answer(append([]Handler{shareJob.By(s.doShare)}, s.Jobs...), request.ID, request.Call, s.send); err != nil {
			return err
		}
	}
	if request.Start != nil {
		s.printed = nil
		started, err := s.start(request.ID, request.Start)
		if err != nil {
			return err
		}
		if s.session != nil {
			s.session.pool.close()
			s.session.run.Close()
		}
		s.session = started
	}
	if s.session == nil || s.session.id != request.ID {
		return nil
	}
	return s.session.handle(request)
}

// Busy reports whether the run is short of its goal.
func (s *Server) Busy() bool { return s.session != nil && s.session.busy }

// Waiting reports that a busy run is held up by its pool. Work is then needed
// only after a message from one of those workers, and now and then to keep a time limit.
func (s *Server) Waiting() bool { return s.Busy() && s.session.pool.waiting() }

// The stretch of work between two returns to the event loop. It is shorter
// with a pool, since a member that has answered is idle until the next.
const sliceTime, sliceTimeWithPool = 6 * time.Millisecond, time.Millisecond

// Work moves the run towards its goal for a few milliseconds.
func (s *Server) Work() {
	for began := s.Now(); s.Busy(); {
		s.session.move()
		if spent := s.Now() - began; s.Waiting() || spent >= sliceTime || spent >= sliceTimeWithPool && len(s.session.pool.members) > 0 {
			break
		}
	}
	if s.session != nil {
		s.session.answer()
	}
}
