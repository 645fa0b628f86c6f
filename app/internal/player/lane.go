package player

import (
	"cmp"
	"slices"
	"time"

	"formica/app/internal/load"
	"formica/internal/engine"
	"formica/internal/graph"
	"formica/internal/module"
	"formica/internal/run"
	"formica/internal/scene"
	"formica/internal/scriptfile"
	"formica/internal/worker"
)

// A Lane is one run in one worker.
type Lane struct {
	Index     int          // among the lanes
	Origin    *load.Cities // those that the run began with
	Cities    *load.Cities // after its edits so far
	StartPlan run.Plan     // before any change
	Plan      run.Plan
	Stage     string        // of set-up
	Lost      bool          // its worker has died
	Frame     *worker.Frame // the latest; nil during set-up
	ByLine    bool          // it has stopped after a line of its pseudocode, and not only after moves
	Walk      time.Duration // how long its ants should take over their edges

	Tour       []int32 // the best
	History    []run.Sample
	Milestones []run.Milestone
	Gauges     []engine.Figure
	Figures    []engine.Figure // gauges, then counts
	Trace      []Move          // of the last iteration that was seen at more than one move
	HasHeat    bool            // some frame has had a table of trails
	Recalled   *worker.Recalled
	Revision   int // rises whenever History or Figures is replaced

	Fault   *engine.Fault    // the error with which its script has failed, at the start or later
	Printed []engine.Printed // the latest of its script's output

	id          int
	setup       run.Setup // as it began
	module      module.Name
	moves       []Move // of the iteration under way
	traced      int64  // which that is
	asked       bool   // a frame is on its way
	working     bool   // a goal is not yet reached
	unpaced     bool   // that goal is the end of the run
	stepped     bool   // that goal was a step by hand
	renumbering int    // if above 0, a deletion is on its way, and will be this edit
	sentEdits   int    // how many edits the run will have once those on their way are made
	toUpdate    int    // operations of the update that were asked for by hand and wait their turn
	steps       int    // lines that were asked for by hand and wait their turn
	iterations  int64  // likewise, iterations
	recall      int64  // the iteration whose best tour should show, or 0 for the present
}

// Status returns the run's figures.
func (l *Lane) Status() run.Status {
	if l.Frame == nil {
		return run.Status{}
	}
	return l.Frame.Status
}

// Setup returns the set-up with which the run began.
func (l *Lane) Setup() run.Setup { return l.setup }

// IsScript reports whether the algorithm is a user's script.
func (l *Lane) IsScript() bool { return l.Plan.Algorithm.Name == scriptfile.AlgorithmName }

// IsHybrid reports whether the algorithm is the EAX hybrid, and no ant colony.
func (l *Lane) IsHybrid() bool { return l.Plan.Algorithm.Name == run.Fastest }

// Live reports whether the run can go on.
func (l *Lane) Live() bool { return !l.Lost && l.Status().Stop == "" }

// Route returns the route's ends among the present cities.
func (l *Lane) Route() graph.Route {
	if l.Frame == nil {
		return l.Plan.Route()
	}
	return l.Frame.Route
}

// Renumbering reports that a city has been deleted, and the lane's Cities do not show that yet.
func (l *Lane) Renumbering() bool { return l.renumbering > l.Status().Edits }

// Pseudocode returns the lines that a Picture's Update counts in.
func (l *Lane) Pseudocode() []engine.Line { return l.Plan.Algorithm.Pseudocode }

// Begun reports whether any ant has moved.
func (l *Lane) Begun() bool {
	return l.Frame != nil && (l.Frame.Iterations > 0 || l.Frame.Picture.Move > 0)
}

// Earlier returns the milestones before the best tour.
func (l *Lane) Earlier() []run.Milestone {
	if n := len(l.Milestones); n > 0 && l.Milestones[n-1].Length == l.Status().Best {
		return l.Milestones[:n-1]
	}
	return l.Milestones
}

// ShownTour returns the tour that the map shows: the recalled one, or else the best.
func (l *Lane) ShownTour() []int32 {
	if l.Recalled != nil {
		return l.Recalled.Tour
	}
	return l.Tour
}

// Scene returns what the lane's map should show. A recalled tour shows alone, since its trails are gone.
func (l *Lane) Scene() scene.Frame {
	route := l.Route()
	frame := scene.Frame{Tour: l.ShownTour(), Open: route.Open, Directed: !l.Cities.Symmetric(), Start: route.Start}
	if l.Frame != nil && l.Recalled == nil {
		frame.Picture, frame.ByLot = l.Frame.Picture, l.byLot()
	}
	if !l.ByLine {
		frame.Picture.Update = engine.Update{}
	}
	if operation := frame.Picture.Update.Operation; operation != "" && operation != engine.Place && operation != engine.Move {
		frame.Picture.Overlays = withoutEdges(frame.Picture.Overlays) // they would read as changes of this line
	}
	if !l.Live() && frame.Picture.Next == nil { // beside a final tour, edges on trial would read as part of it
		onTrial := func(o engine.Overlay) bool { return o.Kind == engine.Testable || o.Kind == engine.Changed }
		frame.Picture.Overlays = slices.DeleteFunc(slices.Clone(frame.Picture.Overlays), onTrial)
	}
	return frame
}

// byLot reports whether the ants draw lots at every move: they are never greedy, and copy no source tour.
func (l *Lane) byLot() bool {
	values, ofGreed := l.Plan.Values, func(c run.Change) bool { return c.Name == "q0" }
	return cmp.Or(values["q0"], "0") == "0" && !values.Has("new-edges") && !slices.ContainsFunc(l.Frame.Setup.Changes, ofGreed)
}

// withoutEdges empties some overlays, which keep their places in the legend.
func withoutEdges(overlays []engine.Overlay) []engine.Overlay {
	overlays = slices.Clone(overlays)
	for i := range overlays {
		overlays[i].Edges = engine.Edges{}
	}
	return overlays
}

// A Move holds the gauges in the course of an iteration.
type Move struct {
	Number int
	Gauges []engine.Figure
}

// maxTrace bounds the moves that are kept of one iteration.
const maxTrace = 1000

func (l *Lane) trace(f *worker.Frame) {
	if f.Iterations != l.traced {
		l.traced, l.moves = f.Iterations, nil
	}
	if n := len(l.moves); n == 0 || n < maxTrace && l.moves[n-1].Number < f.Picture.Move {
		if l.moves = append(l.moves, Move{f.Picture.Move, f.Gauges}); n > 0 {
			l.Trace = l.moves
		}
	}
}

// Charted returns the last iteration in the history.
func (l *Lane) Charted() int64 {
	if len(l.History) == 0 {
		return 0
	}
	return l.History[len(l.History)-1].Iterations
}
