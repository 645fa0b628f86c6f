package state

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"formica/app/internal/player"
	"formica/internal/worker"
)

func TestAnEmptyAddressRunsTheExample(t *testing.T) {
	b := newBench(t, "")
	b.reach(player.Running)
	if b.address() != welcomeLink().String() {
		t.Errorf("the address is %s", b.address())
	}
}

func TestStatusFollowsTheControls(t *testing.T) {
	b := opened(t, "instance=uniform-10&iterations=3&run=0&speed=max")
	for _, step := range []struct {
		name       string
		do         func()
		want       player.Status
		iterations int64
		moves      int
	}{
		{"opening", func() {}, player.Paused, 0, 0},
		{"three quick steps", func() { b.Step(false); b.Step(false); b.Step(false) }, player.Paused, 0, 3},
		{"two whole steps", func() { b.Step(true); b.Step(true) }, player.Paused, 2, 0},
		{"Reset", b.Reset, player.Ready, 0, 0},
		{"Run", b.Run, player.Done, 3, 0},
		{"Run again", b.Run, player.Done, 3, 0},
		{"Keep going", func() { b.Extend(); b.turn(); b.turn() }, player.Done, 100, 0},
	} {
		step.do()
		b.settle()
		if moves := b.Lanes[0].Frame.Picture.Move; b.Status() != step.want || b.iterations() != step.iterations || moves != step.moves {
			t.Fatalf("after %s: %s at iteration %d and move %d", step.name, b.Status(), b.iterations(), moves)
		}
	}
}

func TestPausedShowsOnlyOnceTheWorkerHasHalted(t *testing.T) {
	b := opened(t, "instance=uniform-30&iterations=1000000&speed=max")
	b.pauseAfter(5)
	seen := b.iterations()
	b.settle()
	if b.iterations() != seen || b.Lanes[0].Charted() != seen {
		t.Errorf("paused at %d, but the run reached %d and the chart %d", seen, b.iterations(), b.Lanes[0].Charted())
	}
}

func TestFullSpeedEndsWithoutAnyPaint(t *testing.T) {
	b := newBench(t, "#v=1&instance=uniform-20&iterations=200&speed=max")
	for range 1000 {
		b.turn()
	}
	if b.Status() != player.Done || b.Lanes[0].Charted() != 200 {
		t.Errorf("%s, charted to %d", b.Status(), b.Lanes[0].Charted())
	}
}

func TestFramesNeverQueueUp(t *testing.T) {
	for _, speed := range []string{"3", "max"} {
		b := opened(t, "instance=uniform-20&iterations=1000000&speed="+speed)
		before := len(b.sent)
		for range 100 { // paints, while the worker is silent
			b.now += time.Second / 60
			b.Tick(b.now)
		}
		if asked := len(b.sent) - before; asked > 1 {
			t.Errorf("speed %s asked for %d frames", speed, asked)
		}
	}
}

func TestASlowSpeedKeepsItsRate(t *testing.T) {
	b := opened(t, "instance=uniform-100&speed=2")
	end := b.now + 10*time.Second
	b.until("ten seconds", func() bool { return b.now >= end })
	if moves := b.Lanes[0].Frame.Picture.Move; moves < 38 || moves > 42 {
		t.Errorf("%d moves in ten seconds at four a second", moves)
	}
}

func TestFastSpeedsCountIterationsUnderEveryAlgorithm(t *testing.T) {
	for _, algorithm := range []string{"acs", "focused"} {
		b := opened(t, "instance=uniform-30&ants=10&speed=5&algorithm="+algorithm)
		end := b.now + 10*time.Second
		b.until("ten seconds", func() bool { return b.now >= end })
		if b.iterations() < 40 || b.iterations() > 55 {
			t.Errorf("%s makes %d iterations in ten seconds at five a second", algorithm, b.iterations())
		}
	}
}

func TestTheAutomaticSpeed(t *testing.T) {
	for keys, want := range map[string]int{"": player.MediumSpeed, "iterations=100000": player.MaxSpeed, "iterations=100000&algorithm=focused&ants=20": player.MaxSpeed} {
		b := opened(t, "instance=uniform-12&"+keys)
		first, end := b.SpeedInForce(), b.now+10*time.Second
		b.until("ten seconds", func() bool { return b.now >= end })
		if first != player.MediumSpeed || b.SpeedInForce() != want {
			t.Errorf("%s goes from speed %d to %d", keys, first, b.SpeedInForce())
		}
	}
	if b := opened(t, "instance=uniform-1001&run=0"); b.SpeedInForce() != player.MaxSpeed || b.Lanes[0].Plan.Algorithm.Name != "focused" {
		t.Errorf("many cities get speed %d and %s", b.SpeedInForce(), b.Lanes[0].Plan.Algorithm.Name)
	}
}

func TestShareReplaysLiveChangesWhateverWasLookedAt(t *testing.T) {
	b := opened(t, "instance=uniform-40&speed=5&ant=2")
	b.pauseAfter(3)
	b.Step(false)
	b.Form.Set("q0", "0.2")
	b.Run()
	b.until("more iterations", func() bool { return b.iterations() >= 8 })
	b.Form.Set("beta", "6")
	b.pauseAfter(30)
	l := b.shared()
	if len(l.Setup.Changes) != 2 || !strings.Contains(b.address(), ":beta:6") || b.Form.Value("beta") != "6" {
		t.Fatalf("the link is %s, and the address %s", l, b.address())
	}
	delete(l.Page, "ant")
	again := replayed(t, l)
	if !slices.Equal(again.Lanes[0].Tour, b.Lanes[0].Tour) || again.Leader().Status().Mean != b.Leader().Status().Mean {
		t.Errorf("%s does not replay", l)
	}

	b.Reset()
	again.Reset()
	if b.Setup.Values["beta"] != "6" || len(b.Setup.Changes) > 0 || len(again.Setup.Changes) != 2 {
		t.Errorf("after Reset the author has %s, and the visitor %s", b.Setup, again.Setup)
	}
}

func TestWhenShareEndsTheRun(t *testing.T) {
	for keys, pinned := range map[string]bool{"speed=5": false, "speed=5&time=1h": true, "run=0": false, "iterations=0": true} {
		b := opened(t, "instance=uniform-10&"+keys)
		b.until("it has moved", func() bool { return b.iterations() > 0 || !b.Animating() })
		l := b.shared()
		if l.Setup.Values.Has("iterations") != pinned || l.Setup.Values.Has("time") || l.Setup.Algorithm != "acs" || l.Page["run"] != "" {
			t.Errorf("%s is shared as %s", keys, l)
		}
	}
}

func TestFieldsRestartOrRefuse(t *testing.T) {
	b := opened(t, "instance=uniform-10&speed=5&q0=0.5")
	b.pauseAfter(4)
	for key, text := range map[string]string{"beta": "-1", "start": "11", "ants": "many"} {
		if b.Form.Set(key, text); b.Form.Refusals[key].Text != text || b.iterations() < 4 {
			t.Errorf("%s=%s gives %+v at iteration %d", key, text, b.Form.Refusals[key], b.iterations())
		}
	}
	if b.Form.Set("iterations", "50"); b.iterations() < 4 {
		t.Error("a later end restarted the run")
	}
	b.Form.Set("iterations", "2")
	b.reach(player.Ready)
	if b.Form.Set("algorithm", "mmas"); b.Setup.Values.Has("q0") != b.Lanes[0].Plan.Values.Has("q0") || len(b.Form.Refusals) > 0 {
		t.Errorf("the new algorithm has %s", b.Setup)
	}
	if b.Form.Set("preset", "cordon"); b.Lanes[0].Plan.Algorithm.Name != "bwas" || b.Form.Customised() {
		t.Errorf("the preset gives %s", b.Setup)
	}
}

func TestAnAbandonedRunIsNotHeard(t *testing.T) {
	b := opened(t, "instance=uniform-10&speed=max&iterations=5")
	b.reach(player.Done)
	old, id := b.Lanes[0], b.sent[0].ID
	b.Reset()
	b.Hear(0, worker.Reply{ID: id, Frame: old.Frame})
	b.Hear(1, worker.Reply{ID: id, Frame: old.Frame})
	if b.Lanes[0].Frame != nil {
		t.Error("the new run took the old one's frame")
	}
}

func TestALostWorkerKeepsTheTourAndRestarts(t *testing.T) {
	b := opened(t, "instance=uniform-10&speed=5&iterations=20")
	b.until("a tour", func() bool { return b.iterations() > 0 })
	b.End(0)
	b.queue = nil
	b.Lose(0, errors.New("out of memory"))
	if b.Status() != player.Failed || len(b.Lanes[0].Tour) != 10 || !strings.Contains(b.Alert.Text, "out of memory") || !b.shared().Setup.Values.Has("iterations") {
		t.Fatalf("%s, with %+v", b.Status(), b.Alert)
	}
	b.Accept(TheAlert, 0)
	b.reach(player.Done)
}

func TestTheTimelineGoesBackAndReturns(t *testing.T) {
	b := opened(t, "instance=uniform-50&speed=max&iterations=100")
	b.settle()
	l := b.Lanes[0]
	b.Recall(0)
	b.settle()
	if l.Recalled == nil || l.Recalled.Length <= l.Status().Best || slices.Equal(l.Scene().Tour, l.Tour) {
		t.Fatalf("recalled %+v", l.Recalled)
	}
	if b.Recall(len(l.Earlier())); !slices.Equal(l.Scene().Tour, l.Tour) {
		t.Error("the last stop is not the best tour")
	}
}

func TestARaceKeepsInStepAndIsALink(t *testing.T) {
	b := opened(t, "instance=uniform-20&beta=3&seed=4")
	b.Tabs.Show(RaceTab)
	b.Racing.AddEntrant()
	b.Racing.SetEntrant(EntrantKey(2, "ants"), "7")
	b.Racing.SetBudget("2000")
	b.until("the end", func() bool {
		for _, l := range b.Lanes {
			if ahead := l.Status().Tours - b.Lanes[0].Status().Tours; max(ahead, -ahead) > 100 {
				t.Fatalf("a lane is %d tours ahead", ahead)
			}
		}
		return b.Status() == player.Done
	})
	if want := "race=acs+beta%3D3;as;mmas+ants%3D7&budget=2000"; !strings.HasSuffix(b.address(), want) {
		t.Errorf("the address is %s", b.address())
	}
	for i, l := range replayed(t, b.shared()).Lanes {
		if !slices.Equal(l.Tour, b.Lanes[i].Tour) || l.Plan.Values["seed"] != "4" {
			t.Errorf("lane %d differs", i)
		}
	}
	if b.Tabs.Show(PlaygroundTab); len(b.Lanes) != 1 || len(b.servers) != 1 {
		t.Errorf("%d workers are left", len(b.servers))
	}
}

func TestAnAntBeyondTheColonyBecomesItsLast(t *testing.T) {
	b := opened(t, "instance=uniform-10&ants=4&ant=9&run=0")
	if b.settle(); b.Ant != 3 || b.Lanes[0].Frame.Picture.Next == nil {
		t.Errorf("ant %d is followed", b.Ant+1)
	}
}

func TestReducedMotionChangesTheMapSeldom(t *testing.T) {
	b := opened(t, "instance=uniform-10")
	b.ReducedMotion = true
	before, end := len(b.sent), b.now+10*time.Second
	b.until("ten seconds", func() bool { return b.now >= end })
	if frames := len(b.sent) - before; frames > 21 || b.iterations() < 10 {
		t.Errorf("%d frames and %d iterations in ten seconds", frames, b.iterations())
	}
}

func TestAFinalTourShowsNoEdgesOnTrial(t *testing.T) {
	for _, algorithm := range []string{"acs", "focused"} {
		b := opened(t, "instance=uniform-30&speed=max&iterations=20&algorithm="+algorithm)
		b.reach(player.Done)
		if l := b.Lanes[0]; len(l.Frame.Picture.Overlays) == 0 || len(l.Scene().Picture.Overlays) > 0 {
			t.Errorf("%s ends with %+v", algorithm, l.Scene().Picture.Overlays)
		}
	}
}

func TestARunThatNeedsEveryCoreIsDrawnLessOften(t *testing.T) {
	b := opened(t, "instance=uniform-20&iterations=100000000&speed=max") // the bench has one core
	framesInTwoSeconds := func() int {
		before, end := len(b.sent), b.now+2*time.Second
		b.until("two seconds", func() bool { return b.now >= end })
		return len(b.sent) - before
	}
	first := framesInTwoSeconds()
	framesInTwoSeconds()
	if later := framesInTwoSeconds(); first < 6 || later != 2 {
		t.Errorf("%d frames in the first two seconds and %d later, want about 8 and 2", first, later)
	}
	rest, before := b.Rest(b.now), len(b.sent)
	if b.Tick(b.now + rest - time.Millisecond); rest <= 0 || len(b.sent) != before {
		t.Errorf("a frame was asked for within a rest of %v", rest)
	}
	if b.Tick(b.now + rest); len(b.sent) != before+1 {
		t.Error("no frame was asked for after the rest")
	}
}
