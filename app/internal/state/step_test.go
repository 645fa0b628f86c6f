package state

import (
	"slices"
	"testing"
	"time"

	"formica/app/internal/player"
	"formica/internal/engine"
)

func TestSteppingShowsEachLineOfTheUpdateAndKeepsTheTour(t *testing.T) {
	const keys = "instance=uniform-15&algorithm=bwas&iterations=12"
	b := opened(t, keys+"&run=0")
	l := b.Solo()
	signs := map[engine.Operation][]bool{}
	for presses := 0; l.Live(); presses++ {
		if b.StepUpdate(); presses > 200 {
			t.Fatal("the steps never end")
		}
		b.settle()
		update := l.Scene().Picture.Update
		if update.Line > 0 && l.Pseudocode()[update.Line-1].Operation != update.Operation {
			t.Fatalf("%s lights line %d", update.Operation, update.Line)
		}
		for _, change := range update.Changed.Weight {
			signs[update.Operation] = append(signs[update.Operation], change > 0)
		}
	}
	for operation, raises := range map[engine.Operation]bool{engine.Evaporate: false, engine.Deposit: true, engine.Punish: false} {
		if len(signs[operation]) == 0 || slices.Contains(signs[operation], !raises) {
			t.Errorf("%s raised trails: %v", operation, signs[operation])
		}
	}
	unwatched := opened(t, keys+"&speed=max")
	if unwatched.reach(player.Done); !slices.Equal(unwatched.Solo().Tour, l.Tour) || unwatched.Solo().Scene().Picture.Update.Line != 0 {
		t.Error("stepping changed the tour, or a run at full speed lights a line")
	}
}

func TestTheWaitBetweenStepsIsNoPartOfTheTime(t *testing.T) {
	const wait = 400 * time.Millisecond // on the bench's own clock
	b := opened(t, "instance=uniform-15&run=0")
	for _, press := range []func(){func() { b.Step(false) }, func() { b.Step(true) }, b.StepUpdate, b.StepUpdate} {
		press()
		b.settle()
		b.now += wait
	}
	if elapsed := b.Solo().Status().Elapsed; elapsed >= wait {
		t.Errorf("four steps have taken %v", elapsed)
	}
}

func TestExploringIsMarkedOnlyWhereAntsAlsoMoveOtherwise(t *testing.T) {
	for keys, marked := range map[string]bool{
		"as": false, "bwas": false, "mmas": false, "acs&q0=0": false, "mmas&change=1:beta:3": false,
		"acs": true, "faco": true, "mmas&change=1:q0:0.5": true,
	} {
		b := opened(t, "instance=uniform-15&iterations=2&speed=max&algorithm="+keys)
		if b.reach(player.Done); b.Solo().Scene().ByLot == marked {
			t.Errorf("with %s, ByLot is %t", keys, marked)
		}
	}
}
