package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"formica/internal/browsertest"
)

// A pageTab is a tab, with the steps that the page's tests share.
type pageTab struct {
	*browsertest.Tab
	t *testing.T
}

// openPage opens a link's keys on a desktop.
func openPage(t *testing.T, keys string) pageTab {
	t.Helper()
	return pageTab{open(t, "#v=1&"+keys), t}
}

func pageElement(selector string) string {
	return "document.querySelector(" + browsertest.Quote(selector) + ")"
}

func (p pageTab) text(expression string) string {
	p.t.Helper()
	return browsertest.Eval[string](p.Tab, "String("+expression+")")
}

func (p pageTab) expect(what, got, want string) {
	p.t.Helper()
	if got != want {
		p.t.Errorf("%s is %q, not %q", what, got, want)
	}
}

// says waits until an element shows a text.
func (p pageTab) says(selector, text string) {
	p.t.Helper()
	p.Wait(pageElement(selector) + ".innerText.includes(" + browsertest.Quote(text) + ")")
}

func (p pageTab) addressHas(text string) {
	p.t.Helper()
	p.Wait("location.hash.includes(" + browsertest.Quote(text) + ")")
}

// visit goes to other keys, as by the address bar, and waits until the page has them.
func (p pageTab) visit(keys string) {
	p.t.Helper()
	p.Exec(`await new Promise((resolve) => { addEventListener('hashchange', resolve); location.hash = ` + browsertest.Quote("#v=1&"+keys) + ` })`)
	p.Wait(pageElement("[data-testid=status]") + ".dataset.value !== 'loading'")
}

func (p pageTab) keys(keys string) {
	p.t.Helper()
	p.Do(chromedp.KeyEvent(keys))
}

// enter types over a field's text, and presses Enter.
func (p pageTab) enter(selector, text string) {
	p.t.Helper()
	p.Exec("const field = " + pageElement(selector) + "; field.focus(); field.select()")
	p.keys(text + kb.Enter)
}

// choose sets a list or a slider.
func (p pageTab) choose(selector, value string) {
	p.t.Helper()
	p.Exec("const control = " + pageElement(selector) + "; control.value = " + browsertest.Quote(value) + `;
		for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, {bubbles: true}))`)
}

func (p pageTab) passes(iteration string) {
	p.t.Helper()
	p.Wait(pageElement("[data-testid=iteration]") + ".dataset.value >= " + iteration)
}

func (p pageTab) pause() {
	p.t.Helper()
	p.Press("Pause")
	p.WaitValue("status", "paused")
}

// sharedKeys presses Share, and returns the keys of its link.
func (p pageTab) sharedKeys() string {
	p.t.Helper()
	p.Press("Share")
	_, keys, _ := strings.Cut(p.Value("share-link"), "#v=1&")
	return keys
}

// paste pastes text with no field in focus.
func (p pageTab) paste(text string) {
	p.t.Helper()
	p.Exec(`const clipboardData = new DataTransfer(); clipboardData.setData('text/plain', ` + browsertest.Quote(text) + `);
		document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}))`)
}

const rectangle = "name,x,y\nA,0,0\nB,40,0\nC,40,30\nD,0,30\n"
