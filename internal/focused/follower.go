package focused

var reach = int32(knob("reach", 30))
var uphill = knob("uphill", 0)
var slackK = knob("slack", 0)

// follow sends one ant round a detour, along another colony's trail. If that
// breaks the tour into loops they are patched together. The result stands if it
// saves more length than the price of the variety that the trails lose by it.
// Price is in mean cut edges for each unit of entropy.
func (x *exchange) follow(detour []int32, t *trails, price float64) (stood bool) {
	saved, cut, open := x.saving(detour)
	if !open {
		return false
	}
	edge := float64(cut) / float64(len(detour)/2)
	if float64(saved) < -uphill*edge {
		return false
	}
	price *= edge
	var variety float64
	previous := detour[len(detour)-1]
	for i := 0; i < len(detour) && price > 0; i += 2 {
		variety += t.gained(previous, detour[i]) + t.lost(detour[i], detour[i+1])
		previous = detour[i+1]
	}
	before := x.length
	allowed := int64(max(min(float64(price*variety), uphill*edge), -float64(cut)-1))
	if -saved > allowed {
		return false
	}
	x.alternate(detour)
	if !x.patch(before+allowed, reach) || x.length == before && variety <= 0 && price > 0 {
		x.undo()
		return false
	}
	x.lay(t)
	x.commit()
	x.keep()
	return true
}

// lay moves a colony's pheromone from the edges that an exchange cut to those that it added.
func (x *exchange) lay(t *trails) {
	for e := 0; e < len(x.ends); e += 2 {
		t.lay(x.ends[e].node, x.ends[e+1].node, -1)
	}
	for e, end := range x.ends {
		if int(end.mate) > e {
			t.lay(end.node, x.ends[end.mate].node, 1)
		}
	}
	x.work += len(x.ends)
}
