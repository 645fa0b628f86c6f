package main

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// A progress is a bar on a terminal. Anywhere else it is nil, and does nothing.
type progress struct {
	bar   *progressbar.ProgressBar
	drawn time.Time
}

const (
	barSteps  = 1000
	barPeriod = 100 * time.Millisecond
)

func newProgress(w io.Writer) *progress {
	if file, ok := w.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return nil
	}
	return &progress{bar: progressbar.NewOptions(barSteps,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetWidth(20),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionSetElapsedTime(false),
		progressbar.OptionShowDescriptionAtLineEnd(),
	)}
}

// update redraws the bar if it is time to. State gives the fraction done, negative if unknown, and a short text.
func (p *progress) update(state func() (fraction float64, text string)) {
	if p == nil || time.Since(p.drawn) < barPeriod {
		return
	}
	fraction, text := state()
	p.drawn = time.Now()
	p.bar.Describe(text)
	_ = p.bar.Set(min(int(max(fraction, 0)*barSteps), barSteps-1)) // a full bar would draw no more
}

// clear wipes the bar from the terminal.
func (p *progress) clear() {
	if p != nil {
		_ = p.bar.Clear()
	}
}
