package worker

import (
	"errors"
	"time"

	"formica/internal/run"
	"formica/solver/tsp"
)

// A session is one run in a worker, with what the page has asked of it.
type session struct {
	server   *Server
	id       int
	run      *run.Run
	pool     *pool
	watch    stopwatch
	history  run.History
	timeline run.Timeline

	goal Goal
	busy bool // the goal is not yet reached

	look     *Look         // the latest
	due      bool          // a frame is due for it
	dueBy    time.Duration // even if the goal is not reached by then
	sent     []int32       // the last best tour that the page was sent
	edits    int           // how many the last frame had
	lookedAt int64         // the iteration at which that was last checked, or −1
}

// frameDelay is how long a frame waits for a goal that is near.
const frameDelay = 12 * time.Millisecond

func (s *Server) start(id int, start *Start) (*session, error) {
	n := &session{server: s, id: id, lookedAt: -1, watch: stopwatch{now: s.Now}}
	n.watch.start()
	defer n.watch.stop(false)

	in, err := s.instance(start.Instance)
	if err != nil {
		return nil, err
	}
	n.run, err = run.Start(in, start.Setup, run.Options{
		Workers:  start.Threads,
		Clock:    n.watch.elapsed,
		Progress: func(stage string) { s.send(Reply{ID: id, Stage: stage}) },
		Print:    s.print,
		Observe: func(r *run.Run) {
			n.history.Observe(r)
			n.timeline.Observe(r)
		},
	})
	if err != nil {
		return nil, err
	}
	n.pool = newPool(s, n.run, start.Threads-1)
	return n, nil
}

func (s *Server) instance(given *Instance) (*tsp.Instance, error) {
	switch {
	case given != nil:
		return given.Build()
	case s.session != nil:
		return s.session.run.Origin, nil
	}
	return nil, errors.New("the worker was given no cities")
}

// handle acts on a request's changes, edit, goal and look. A refused change does not hold up the rest.
func (n *session) handle(request Request) error {
	var refused error
	for _, change := range request.Changes {
		refused = errors.Join(refused, n.run.Change(change[0], change[1]))
	}
	if request.Edit != nil {
		refused = errors.Join(refused, n.run.Edit(*request.Edit))
	}
	if request.Goal != nil {
		n.goal, n.busy = *request.Goal, true
		if n.goal == (Goal{}) {
			n.watch.stop(false)
		} else {
			n.watch.start()
		}
	}
	if request.Look != nil {
		n.look, n.due, n.dueBy = request.Look, true, n.server.Now()
		if request.Goal != nil && !n.goal.End {
			n.dueBy += frameDelay
		}
	}
	n.checkGoal()
	n.answer()
	return refused
}

func (n *session) move() {
	switch {
	case n.goal.Steps > 0 && !n.pool.waiting():
		n.goal.Steps--
		n.run.Step()
	case n.goal.Lines > 0 && !n.pool.waiting():
		n.goal.Lines--
		n.run.StepOperation()
	default:
		n.run.Advance()
		n.pool.lend()
	}
	n.checkGoal()
}

func (n *session) checkGoal() {
	status, goal := n.run.Status(), n.goal
	more := goal.End || goal.Steps > 0 || goal.Lines > 0 || status.Iterations < goal.Iterations || status.Tours < goal.Tours
	if status.Stop != "" {
		n.pool.close()
	}
	if n.busy && (status.Stop != "" || !more) {
		n.busy, n.due = false, n.look != nil
		n.watch.stop(n.watch.running && status.Stop == "" && !goal.ByHand)
	}
}

// answer sends the frame that was asked for, once it is time.
func (n *session) answer() {
	if n.due && (!n.busy || n.server.Now() >= n.dueBy) {
		n.due = false
		n.server.send(Reply{ID: n.id, Frame: n.frame()})
	}
}
