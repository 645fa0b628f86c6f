package e2e

import (
	"net/http"
	"os"
	"os/exec"
	"path"
	"strings"
	"sync/atomic"
	"testing"

	"formica/internal/browsertest"
)

// heavy lists what the first module must not import, however indirectly.
var heavy = []string{
	"formica/solver/format", "formica/internal/export", "formica/internal/experiment", "formica/internal/stats", "formica/internal/papers",
	"go.starlark.net", "golang.org/x/text", "gonum.org", "encoding/json", "encoding/xml", "regexp",
}

func TestTheFirstModuleImportsNothingHeavy(t *testing.T) {
	list := exec.Command("go", "list", "-deps", "./app")
	list.Dir, list.Env = browsertest.Root(), append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	out, err := list.Output()
	if err != nil || !strings.Contains(string(out), "formica/solver/aco\n") {
		t.Fatalf("go list gives %v and %q", err, out)
	}
	for imported := range strings.FieldsSeq(string(out)) {
		if within(imported, heavy) {
			t.Errorf("the first module imports %s", imported)
		}
	}
}

func TestAModuleThatCannotBeFetchedIsReportedAndRetried(t *testing.T) {
	var missing atomic.Value
	server := host(t, func(w http.ResponseWriter, r *http.Request, site http.Handler) {
		if prefix, _ := missing.Load().(string); prefix != "" && strings.HasPrefix(path.Base(r.URL.Path), prefix) {
			site = http.NotFoundHandler()
		}
		site.ServeHTTP(w, r)
	})
	p := pageTab{newTab(t, browsertest.Options{Script: savingData}), t}
	p.Open(browsertest.SiteURL(server) + "#v=1&instance=grid-16&iterations=3&speed=max")
	for _, step := range []struct {
		module, retry, works string
		use                  func()
	}{
		{"bound", "Try again", pageElement("#guarantee"), func() { p.visit("instance=uniform-9&iterations=3&speed=max") }},
		{"files", "Restart", pageElement("[data-testid=cities]") + ".dataset.value === '4'", func() { p.paste(rectangle) }},
		{"lab", "Try again", pageElement("[data-testid=lab-status]"), func() { p.Press("Lab") }},
	} {
		missing.Store(step.module + "-")
		step.use()
		p.says("#notices", "could not be fetched: the server answered 404")
		missing.Store("")
		p.Press(step.retry)
		p.Wait(step.works)
	}
}

func TestModulesThatWereNeverUsedWorkOffline(t *testing.T) {
	server := host(t, func(w http.ResponseWriter, r *http.Request, site http.Handler) { site.ServeHTTP(w, r) })
	p := pageTab{newTab(t, browsertest.Options{}), t}
	p.Open(browsertest.SiteURL(server) + quickRun)
	p.Wait(`Promise.all(['files', 'bound', 'lab'].map((name) => caches.match(formica.asset(name + '.wasm')))).then((all) => all.every(Boolean))`)
	server.Close()
	p.Open(browsertest.SiteURL(server) + quickRun)
	p.paste(rectangle)
	p.WaitValue("best-length", "140")
	p.Wait(pageElement("#guarantee"))
	p.Press("Lab")
	p.Wait(pageElement("[data-testid=lab-status]"))
}

func TestTheFileReaderIsFetchedWhenAFileIsDraggedIn(t *testing.T) {
	const fetched = `performance.getEntriesByName(formica.asset('files.wasm')).length > 0`
	p := openPage(t, "instance=grid-16&iterations=3&speed=max")
	if p.WaitValue("status", "done"); browsertest.Eval[bool](p.Tab, fetched) {
		t.Fatal("a browser that saves data has fetched the reader unasked")
	}
	p.Exec(`{ const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([''], 'cities.tsp'));
		dispatchEvent(new DragEvent('dragenter', {dataTransfer})); }`)
	p.Wait(fetched)
}

func TestTheBackgroundFetchWaitsForARunAtFullSpeed(t *testing.T) {
	const fetched = `performance.getEntriesByName(formica.asset('lab.wasm')).length > 0`
	// The fetch's waits are the page's only timers of three seconds. Here they are counted, and cut short once the run is going.
	p := pageTab{newTab(t, browsertest.Options{Script: `window.waits = 0; { const set = setTimeout;
		const soon = (f) => set(() => document.documentElement.dataset.fullSpeed === 'true' || waits > 0 ? (waits++, f()) : soon(f), 20);
		window.setTimeout = (f, ms, ...rest) => ms === 3000 ? soon(f) : set(f, ms, ...rest); }`}), t}
	p.Open("#v=1&instance=uniform-300&algorithm=as&speed=max&time=5m")
	if p.Wait("waits > 20"); browsertest.Eval[bool](p.Tab, fetched) {
		t.Fatal("the lab was fetched during the run")
	}
	p.pause()
	p.Wait(fetched)
}
