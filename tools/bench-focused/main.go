// Command bench-focused times the focused hybrid, natively and in Chromium,
// beside any rivals whose executables it is given, and writes the tables and the
// plot of docs/performance.md. Run `make build` first.
//
// It appends each trial to a log and skips those already there, so it can be
// stopped and started again. The tables cover the whole log.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"sync"
	"time"

	"formica/internal/browsertest"
	"formica/internal/catalog"
	"formica/solver/tsp"
)

// A bench holds what the trials share.
type bench struct {
	executables   map[string]*string // by solver
	gaEAXLarge    *string
	solvers, only []string // if not empty, trials of other solvers or instances are not run
	dir           string   // for shuffled instances and solvers' files
	folders       []string // searched for instances before the usual ones
	jobs          int
	deadline      time.Time
	log           *log
	browser       *browsertest.Browser
}

func main() {
	b := &bench{executables: map[string]*string{
		focused: flag.String("formica", "bin/formica", "the `path` of Formica's executable"),
		linkern: flag.String("linkern", "", "the `path` of Concorde's linkern, if it is to take part"),
		apt:     flag.String("apt", "", "the `path` of APT's faco, if it is to take part"),
		lkh:     flag.String("lkh", "", "the `path` of LKH, if it is to take part"),
		gaEAX:   flag.String("ga-eax", "", "the `path` of GA-EAX's normal version, if it is to take part"),
	}}
	b.executables[popmusic] = b.executables[lkh]
	b.gaEAXLarge = flag.String("ga-eax-large", "", "the `path` of GA-EAX's large version, for the two largest instances")
	flag.Func("solvers", "run only the solvers with these `names`, such as focused,GA-EAX", func(names string) error { b.solvers = list(names); return nil })
	flag.Func("only", "run only on the instances with these `names`", func(names string) error { b.only = list(names); return nil })
	names := flag.String("suites", "rivals,browser", "which to run, of "+strings.Join(suiteNames(), ", "))
	folder := flag.String("instances", "", "a `folder` of instances besides TSPLIB's, for mona-lisa100K and the suite hard")
	logPath := flag.String("log", "build/bench-focused.jsonl", "the `file` of trials")
	plotPath := flag.String("plot", "", "write the plot of gap against time to this SVG `file`")
	patience := flag.Duration("for", 24*time.Hour, "start no trial after this long")
	flag.IntVar(&b.jobs, "jobs", 1, "how many one-thread trials run at once")
	flag.Parse()
	b.folders, b.deadline = []string{*folder}, time.Now().Add(*patience)
	if err := b.main(*names, *logPath, *plotPath); err != nil {
		fmt.Fprintln(os.Stderr, "bench-focused:", err)
		os.Exit(1)
	}
}

func (b *bench) main(names, logPath, plotPath string) (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if b.log, err = openLog(logPath); err != nil {
		return err
	}
	if b.dir, err = os.MkdirTemp("", "bench-focused"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.dir)) }()
	for _, name := range list(names) {
		at := slices.Index(suiteNames(), name)
		if at < 0 {
			return fmt.Errorf("there is no suite %q: choose from %s", name, strings.Join(suiteNames(), ", "))
		}
		if err := b.runSuite(ctx, &suites[at]); err != nil {
			return err
		}
	}
	for i := range suites {
		if results := b.log.of(suites[i].name); len(results) > 0 {
			fmt.Printf("## %s\n\n%s\n", suites[i].name, suites[i].table(results))
		}
	}
	if plotPath == "" {
		return nil
	}
	return os.WriteFile(plotPath, []byte(plot(b.log.of("rivals"))), 0o644)
}

func list(names string) []string {
	return strings.FieldsFunc(names, func(r rune) bool { return r == ',' })
}

// wants reports whether the flags ask for a trial.
func (b *bench) wants(t trial) bool {
	among := func(names []string, name string) bool { return len(names) == 0 || slices.Contains(names, name) }
	if entry, known := catalog.Lookup(t.Instance); known && t.Solver == gaEAX && entry.Cities > gaEAXCities && entry.Kind == tsp.Ceil2D { // its large version refuses that metric
		return false
	}
	path, named := b.executables[t.Solver]
	return (!named || *path != "") && among(b.solvers, t.Solver) && among(b.only, t.Instance)
}

// runSuite takes the solvers in turn on each shuffled copy, so that all meet the same noise.
func (b *bench) runSuite(ctx context.Context, s *suite) (err error) {
	if slices.Contains(s.solvers, chromium) {
		if b.browser, err = browsertest.Start(); err != nil {
			return err
		}
		defer b.browser.Close()
	}
	jobs := max(b.jobs, 1)
	if s.alone {
		jobs = 1
	}
	ctx, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	var running sync.WaitGroup
	free := make(chan struct{}, jobs)
	for _, t := range s.trials() {
		if !b.wants(t) || b.log.find(t) != nil {
			continue
		}
		if free <- struct{}{}; ctx.Err() != nil || time.Now().After(b.deadline) {
			break
		}
		file, err := b.shuffled(t.Instance, t.Seed)
		if err != nil {
			fail(err)
			break
		}
		running.Go(func() {
			if err := b.record(ctx, t, file); err != nil {
				fail(fmt.Errorf("%s on %s: %w", t.Solver, t.Instance, err))
			}
			<-free
		})
	}
	running.Wait()
	return context.Cause(ctx)
}

func (b *bench) record(ctx context.Context, t trial, file copied) error {
	r := &result{trial: t, Optimum: file.optimum}
	if err := b.solve(ctx, r, file); err != nil || ctx.Err() != nil {
		return err
	}
	fmt.Fprintf(os.Stderr, "%s: %s on %s, seed %d: %s%% after %.1f s\n", t.Suite, t.Solver, t.Instance, t.Seed, percent(r.gap()), r.Elapsed)
	return b.log.add(r)
}
