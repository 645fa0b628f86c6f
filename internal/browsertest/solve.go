//go:build !js

package browsertest

import (
	"fmt"
	"strconv"
	"time"
)

// An Outcome is what the page showed at the end of a run.
type Outcome struct {
	Length     float64
	Iterations int64
	FirstTour  time.Duration // from the drop until a best length showed
	Total      time.Duration // from the drop until the run was done
}

// watchRun times a dropped file's run from inside the page. The page opens on
// three cities, so any other count marks the new instance.
const watchRun = `window.watched = new Promise((resolve, reject) => {
	const value = (id) => document.querySelector('[data-testid="' + id + '"]')?.dataset.value;
	let dropped, first, left = false;
	addEventListener('drop', () => { dropped = performance.now(); }, true);
	new MutationObserver(() => {
		if (value('status') === 'error') reject(new Error(document.querySelector('[role=alert]').innerText));
		left ||= value('cities') !== '3';
		if (!left || !value('best-length')) return;
		first ??= performance.now();
		if (value('status') === 'done') resolve([first - dropped, performance.now() - dropped]);
	}).observe(document.body, {subtree: true, childList: true, attributeFilter: ['data-value']});
});`

// Solve drops a file on the real page, which runs it at full speed with settings
// such as "algorithm=acs&seed=2&time=10s". If workers is above 0, the page is told
// that the machine has that many cores.
func (b *Browser) Solve(path, settings string, workers int) (outcome Outcome, err error) {
	var options Options
	if workers > 0 {
		options.Script = fmt.Sprintf(`Object.defineProperty(navigator, 'hardwareConcurrency', {value: %d})`, workers)
	}
	err = Try(func(fail Failer) {
		t := b.NewTab(fail, options)
		defer t.Close()
		t.Patience = 10 * time.Minute
		t.Open("#v=1&instance=uniform-3&run=0&speed=max&" + settings)
		time.Sleep(b.DropAfter)
		t.Exec(watchRun)
		t.Drop(path)
		times := Eval[[]float64](t, "window.watched")
		outcome.FirstTour, outcome.Total = time.Duration(times[0]*1e6), time.Duration(times[1]*1e6)
		var bad error
		outcome.Length, bad = strconv.ParseFloat(t.Value("best-length"), 64)
		t.Must(bad)
		outcome.Iterations, bad = strconv.ParseInt(t.Value("iteration"), 10, 64)
		t.Must(bad)
	})
	return outcome, err
}

// Try runs steps outside a test, and returns their failure as an error.
func Try(steps func(Failer)) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case failure:
			err = cause
		default:
			panic(cause)
		}
	}()
	steps(failure{})
	return nil
}

type failure struct{ error }

func (failure) Helper()                           {}
func (failure) Fatalf(format string, args ...any) { panic(failure{fmt.Errorf(format, args...)}) }
