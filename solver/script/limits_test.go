package script

import (
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"formica/internal/engine"
	"formica/internal/must"
	"formica/internal/run"
	"formica/internal/scriptfile"
)

// underMemoryCap runs the calling test again in a process that dies if it maps more than 512 MB, and
// reports whether that has been done. Where there is no such cap, the test is to run as it is.
func underMemoryCap(t *testing.T) (done bool) {
	const capped = "FORMICA_MEMORY_CAPPED"
	if runtime.GOOS != "linux" || os.Getenv(capped) != "" {
		return false
	}
	command := exec.Command("sh", "-c", `ulimit -d 524288 && exec "$0" -test.v -test.run "$1"`, os.Args[0], "^"+t.Name()+"$")
	command.Env = append(os.Environ(), capped+"=1")
	if out, err := command.CombinedOutput(); err != nil || !strings.Contains(string(out), "--- PASS") {
		t.Errorf("%v\n%.5000s", err, out)
	}
	return true
}

// A test of a limit runs under synctest, whose clock moves only in a sleep. On a busy
// machine the limit of time would otherwise come before the one that is tested.
func TestRunawayScriptsAreStopped(t *testing.T) {
	if testing.Short() {
		t.Skip("takes a few seconds")
	}
	if !underMemoryCap(t) {
		synctest.Test(t, playRunawayScripts)
	}
}

// Each script would run for ever or fill any memory. It must fail on the line that is marked.
func playRunawayScripts(t *testing.T) {
	const (
		steps, allocates, keeps, text = "limit of steps", "memory in one iteration", "keeps more than", "a text may have"

		shared = "t = (1, 2)\nfor i in range(45):\n    t = (t, t)\n" // 2⁴⁵ parts in a few bytes
	)
	for code, want := range map[string]string{
		"while True: #\n    pass":                                    steps,
		"for i in range(1 << 60): #\n    pass":                       steps,
		"[0 for i in range(1 << 60) if False] #":                     "limit of",
		"while True: colony.evaporate(0.1) #":                        steps,
		"while True: colony.deposit(colony.best, 1) #":               steps,
		"while True: colony.iteration_best #":                        steps,
		"l = list(range(99999))\nwhile True: -1 in l #":              steps,
		"l = list(range(99999))\nwhile True: l.insert(0, l.pop()) #": steps,
		"max(range(1 << 60)) #":                                      steps,
		"all(range(1, 1 << 60)) #":                                   steps,
		"sum(range(1 << 60)) #":                                      steps,
		shared + "{t: 1} #":                                          steps,
		shared + "t == t #":                                          steps,
		shared + "str(t) #":                                          steps,
		shared + "sorted([1, 2], key=lambda x: t) #":                 steps,
		"l = []\nl.append(l)\nprint(l) #":                            "holds itself",
		"l = [1]\nwhile True:\n    l = l + l #":                      allocates,
		"l = [1]\nwhile True:\n    l += l #":                         allocates,
		"l = [1]\nwhile True:\n    l.extend(l) #":                    allocates,
		"l = [[1]]\nwhile True:\n    l[0] *= 2 #":                    allocates,
		"[0] * 1000000000 #":                                         allocates,
		"list(range(1 << 40)) #":                                     allocates,
		"sorted(range(1 << 40)) #":                                   allocates,
		"l = []\nl += range(1 << 40) #":                              allocates,
		"print(*range(1 << 40)) #":                                   allocates,
		"[[0] * 100000 for i in range(9999)] #":                      allocates,
		"l = [0] * 99999\n[l[:] for i in range(9999)] #":             allocates,
		"l = None\nwhile True: l = [l, {}] #":                        allocates,
		"d = {}\nwhile True: d[len(d)] = 1 #":                        allocates,
		"kept.append([0] * 200000) #":                                keeps,
		"kept.extend(kept or [1]) #":                                 "limit of 64 MB",
		"l = [0] * 200000 #\nl.clear()\nkept.append(l) #":            keeps,
		"l = [0] * 200000 #\nkept.append(lambda: l) #":               keeps,
		"kept.append(([0] * 200000).append) #":                       keeps,
		"s = 'ab'\nwhile True:\n    s += s #":                        text,
		"'ab' * 500000000 #":                                         text,
		"('{0}' * 20000).format('x' * 60000) #":                      text,
		"('%(a)s' * 10000) % {'a': 'x' * 60000} #":                   text,
		"('x' * 60000).replace('x', 'y' * 60000) #":                  text,
		"('x' * 60000).join([''] * 99999) #":                         text,
		"n = 3\nwhile True:\n    n *= n #":                           "64 bits",
		"n = 3\nwhile True:\n    n <<= 99 #":                         "64 bits",
		"int('9' * 60000) #":                                         "64 bits",
		"x = " + strings.Repeat("1+", 15000) + "1 #":                 "nested too deeply",
		"x = " + strings.Repeat("[", 15000) + " #":                   "",
		"x = colony" + strings.Repeat(".a", 15000) + " #":            "nested too deeply",
	} {
		script := "kept = []\n" + inUpdate(code)
		r, _, err := play(t, cities("uniform-20"), script, "iterations=1000")
		line := 0
		if err != nil {
			line, _ = strconv.Atoi(strings.Split(err.Error(), ":")[1])
		}
		if line == 0 || !strings.Contains(err.Error(), want) || !strings.HasSuffix(strings.Split(script, "\n")[line-1], "#") {
			t.Errorf("%.80s\ngives %v, want %q", code, err, want)
		} else if r != nil && len(r.Result().Tour) != 20 {
			t.Errorf("%.80s\nleaves no tour", code)
		}
	}
}

func TestSetUpIsBoundedToo(t *testing.T) {
	if testing.Short() {
		t.Skip("takes a second")
	}
	const update = "\ndef update(colony): pass"
	synctest.Test(t, func(t *testing.T) {
		for _, text := range []string{"\nwhile True: pass", "def start(c):\n  while True: pass", "def closeness(c, a, b):\n  while True: pass", "def after_step(c, a, b):\n  while True: pass"} {
			if _, _, err := play(t, cities("uniform-5"), text+update, ""); err == nil || !strings.Contains(err.Error(), ":2: "+errSteps.Error()) {
				t.Errorf("%s\ngives %v", text, err)
			}
		}
	})
}

func TestOnlyTheScriptsOwnTimeCounts(t *testing.T) {
	if testing.Short() {
		t.Skip("takes a second")
	}
	var setup run.Setup
	must.Get(0, setup.SetScript("mine.star", inUpdate("for i in range(5000): print(i)\nwhile True: pass")))
	for _, c := range []struct {
		inPrint, inPause time.Duration
		want             string
	}{
		{10 * time.Millisecond, 0, ":2: " + errTime.Error()},
		{0, time.Minute, ":3: " + errSteps.Error()},
	} {
		synctest.Test(t, func(t *testing.T) {
			r := must.Get(run.Start(cities("uniform-5"), setup, run.Options{Print: func(engine.Printed) { time.Sleep(c.inPrint) }}))
			defer r.Close()
			if r.Finish(t.Context(), func() { time.Sleep(c.inPause) }); r.Err() == nil || !strings.HasSuffix(r.Err().Error(), c.want) {
				t.Errorf("with %v in each print and %v in each pause, it ends with %v", c.inPrint, c.inPause, r.Err())
			}
		})
	}
}

func TestGarbageIsNotHeldAgainstAScript(t *testing.T) {
	if _, _, err := play(t, cities("uniform-5"), inUpdate("state.last = [0] * 100000"), "iterations=40"); err != nil {
		t.Error(err)
	}
}

func TestALongUpdateLetsTheRunPause(t *testing.T) {
	r, _, _ := begin(cities("uniform-5"), inUpdate("while True: pass"), "")
	defer r.Close()
	for range 10 {
		r.Advance()
	}
	if r.Status().Stop != "" {
		t.Errorf("ten slices took the script to its end: %v", r.Err())
	}
}

func TestOutputIsBounded(t *testing.T) {
	_, printed, err := play(t, cities("uniform-5"), inUpdate("for i in range(500): print('x' * 999)"), "iterations=10")
	if len(printed) > 520<<10 || !strings.HasSuffix(printed, "the rest is dropped)") || err != nil {
		t.Errorf("it prints %d bytes: %v", len(printed), err)
	}
}

func FuzzScript(f *testing.F) {
	for _, name := range scriptfile.ProvidedNames {
		provided, _ := scriptfile.Provided(name)
		f.Add(provided.Text)
	}
	in := cities("uniform-6")
	f.Fuzz(func(t *testing.T, text string) {
		r, _, err := play(t, in, text, "iterations=2 ants=2")
		if err != nil && !strings.HasPrefix(err.Error(), "mine.star") || r != nil && in.CheckTour(r.Result().Tour) != nil {
			t.Errorf("the script ends with %v", err)
		}
	})
}
