// Package worker is the protocol between the page and its web workers, and the
// workers' side of it. All modules come from one build, so messages are
// plain structs in package wire's encoding.
//
// A worker holds at most one run, and does [Job]s. Set-up and jobs block it: to
// abandon either, end the worker.
package worker

import (
	"formica/internal/engine"
	"formica/internal/graph"
	"formica/internal/param"
	"formica/internal/run"
	"formica/internal/wire"
)

// A Request goes from the page to a worker. Its parts act in the order of the fields.
type Request struct {
	// ID names the run or the job, and comes back in each Reply. A request for
	// another run than the one last started is ignored.
	ID      int
	Call    *Call
	Start   *Start
	Changes [][2]string // names and values, as for run.Run.Change
	Edit    *run.Edit
	Goal    *Goal
	Look    *Look
}

// Start replaces the worker's run with a new, paused one.
type Start struct {
	Instance *Instance // nil keeps the last run's instance
	Setup    run.Setup
	Threads  int // workers to use, this one included, where the algorithm can share its work
}

// A Goal says how far to run, and replaces any earlier goal. The zero Goal pauses.
type Goal struct {
	Steps      int   // this many more moves
	Lines      int   // then this many more moves or operations of the update
	Iterations int64 // until this many iterations have ended in all
	Tours      int64 // until this many tours have been built in all
	End        bool  // until the run stops
	ByHand     bool  // it is a step of a paused run, so the wait for the next goal is no part of the run's time
}

// Look asks for one Frame. It comes as soon as the goal is reached, or after a
// few milliseconds if that takes longer. One more comes unasked, for the same
// Look, when a goal is reached later, so that a hidden page learns of the end.
type Look struct {
	Want    engine.Want
	History bool  // fill in History and Milestones
	Figures bool  // fill in Gauges and Counts
	Recall  int64 // if above 0, also send the kept tour that was best at this iteration
}

// A Reply goes from a worker to the page. Exactly one of Stage, Error, Frame and Answer is set.
type Reply struct {
	ID     int
	Stage  string // set-up has reached this stage
	Error  string // the start, a change or the job failed; an earlier run is as it was
	Frame  *Frame
	Answer *Answer

	Fault   *engine.Fault    // the Error, if it is a script's
	Printed []engine.Printed // the latest of what a script has printed since the last reply
}

// A Frame is the state of the run.
type Frame struct {
	run.Status
	Busy     bool    // the goal is not yet reached
	Fraction float64 // as run.Run.Fraction
	// Tour is the best tour, as cities in the order of the route. It is nil when
	// it is the same as in the run's last frame, or while there is none.
	Tour    []int32
	Setup   run.Setup    // with the changes and edits made so far
	Route   graph.Route  // with the edits made so far
	Limits  param.Values // the stopping rules in force
	Picture engine.Picture

	Gauges, Counts []engine.Figure
	History        []run.Sample
	Milestones     []run.Milestone
	Recalled       *Recalled
}

// Recalled is an earlier best tour.
type Recalled struct {
	run.Milestone
	Tour []int32
}

// A Call asks for a Job. Make it with [Job.Call].
type Call struct {
	Job   string
	Input wire.Message
}

// An Answer is a Job's output. Read it with [Job.Output].
type Answer struct {
	Output wire.Message
	Final  bool // false for an interim report
}
