//go:build !js

package browsertest

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// Open loads the page afresh, at a fragment or a whole address, and waits until it has started.
func (t *Tab) Open(link string) {
	t.fail.Helper()
	if !strings.Contains(link, "://") {
		link = t.browser.URL + link
	}
	t.Do(chromedp.Navigate("about:blank"), chromedp.Navigate(link))
	t.Wait(`(` + valueOf("status") + ` || 'loading') !== 'loading'`)
}

func valueOf(testID string) string {
	return `(document.querySelector('[data-testid="` + testID + `"]')?.dataset.value ?? '')`
}

// Value returns the data-value of the element with that data-testid, or "".
func (t *Tab) Value(testID string) string {
	t.fail.Helper()
	return Eval[string](t, valueOf(testID))
}

// WaitValue waits until the element with that data-testid has the value.
func (t *Tab) WaitValue(testID, value string) {
	t.fail.Helper()
	t.Wait(valueOf(testID) + " === " + Quote(value))
}

// Alert returns the text of the visible alerts.
func (t *Tab) Alert() string {
	t.fail.Helper()
	return Eval[string](t, `[...document.querySelectorAll('[role=alert]')].filter((e) => e.checkVisibility()).map((e) => e.innerText).join('\n').trim()`)
}

// Press clicks, with the mouse, the visible button, link, tab or summary of that name.
func (t *Tab) Press(name string) {
	t.fail.Helper()
	t.click(`[...document.querySelectorAll('button, a, summary, [role=tab]')].find((e) => e.checkVisibility() && !e.disabled &&
		(e.getAttribute('aria-label') ?? e.textContent).trim() === ` + Quote(name) + `)`)
}

// Click clicks, with the mouse, the middle of the first visible element that matches a selector.
func (t *Tab) Click(selector string) {
	t.fail.Helper()
	t.click(`[...document.querySelectorAll(` + Quote(selector) + `)].find((e) => e.checkVisibility())`)
}

func (t *Tab) click(element string) {
	t.fail.Helper()
	t.Wait(element)
	at := Eval[[]float64](t, `((e) => {
		e.scrollIntoView({block: 'nearest', behavior: 'instant'});
		const box = e.getBoundingClientRect();
		return [box.x + box.width / 2, box.y + box.height / 2];
	})(`+element+`)`)
	t.Do(chromedp.MouseClickXY(at[0], at[1]))
}

// Drop drags a file from outside and drops it on the page.
func (t *Tab) Drop(path string) {
	t.fail.Helper()
	path, err := filepath.Abs(path)
	t.Must(err)
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1}
	for _, kind := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		_, err := chromedp.Call(t.Context, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: 200, Y: 200, Data: data})
		t.Must(err)
	}
}

// Pick chooses a file in the page's file input.
func (t *Tab) Pick(path string) {
	t.fail.Helper()
	path, err := filepath.Abs(path)
	t.Must(err)
	t.Do(chromedp.SetUploadFiles(chromedp.CSS("input[type=file]"), []string{path}))
}

// Download calls start, and returns the name and the content of the file that the page then saves.
func (t *Tab) Download(start func()) (name string, content []byte) {
	t.fail.Helper()
	dir, err := os.MkdirTemp("", "formica-download")
	t.Must(err)
	defer func() { _ = os.RemoveAll(dir) }()
	_, err = chromedp.CallBrowser(t.Context, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: dir, BrowserContextID: chromedp.FromContext(t.Context).BrowserContextID,
	})
	t.Must(err)
	start()
	for deadline := time.Now().Add(t.Patience); time.Now().Before(deadline); time.Sleep(25 * time.Millisecond) {
		files, _ := os.ReadDir(dir)
		if len(files) == 1 && !strings.HasSuffix(files[0].Name(), ".crdownload") && !strings.HasPrefix(files[0].Name(), ".") {
			content, err = os.ReadFile(filepath.Join(dir, files[0].Name()))
			t.Must(err)
			return files[0].Name(), content
		}
	}
	t.Must(fmt.Errorf("nothing was downloaded; alerts: %q", t.Alert()))
	return "", nil
}

// Violations returns what axe-core finds wrong with the page as it is now.
func (t *Tab) Violations() []string {
	t.fail.Helper()
	axe, err := os.ReadFile(filepath.Join(Root(), "node_modules", "axe-core", "axe.min.js"))
	t.Must(err)
	Eval[bool](t, string(axe)+";true")
	return Eval[[]string](t, `axe.run({preload: false}).then((r) => r.violations.flatMap((v) => v.nodes.map((n) => v.id + ' at ' + n.target + ': ' + n.failureSummary)))`)
}
