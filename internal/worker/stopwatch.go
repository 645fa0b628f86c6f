package worker

import "time"

// A stopwatch measures how long a run has been running, without its pauses.
type stopwatch struct {
	now     func() time.Duration
	total   time.Duration // up to since
	since   time.Duration // the last start or stop
	running bool
	bridge  bool // the time since the last stop may yet count
}

// maxBridge is the longest wait between two goals of an animated run that still counts as running.
const maxBridge = time.Second

func (w *stopwatch) start() {
	if w.running {
		return
	}
	now := w.now()
	if w.bridge && now-w.since < maxBridge {
		w.total += now - w.since
	}
	w.since, w.running = now, true
}

func (w *stopwatch) stop(bridge bool) {
	w.total, w.since, w.running, w.bridge = w.elapsed(), w.now(), false, bridge
}

func (w *stopwatch) elapsed() time.Duration {
	if w.running {
		return w.total + w.now() - w.since
	}
	return w.total
}
