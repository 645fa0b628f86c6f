// Screenshot redraws the README's picture of the page, from the built site.
package main

import (
	"fmt"
	"os"
	"path/filepath"
	"time"

	"formica/internal/browsertest"
)

// scene needs no TSPLIB file, and opens paused so that every picture is of the same move.
const scene = "#v=1&instance=uniform-50&algorithm=acs&run=0&ant=1"

func main() {
	if err := capture(filepath.Join(browsertest.Root(), "docs", "screenshot.png")); err != nil {
		fmt.Fprintln(os.Stderr, "screenshot:", err)
		os.Exit(1)
	}
}

func capture(path string) error {
	b, err := browsertest.Start()
	if err != nil {
		return err
	}
	defer b.Close()
	return browsertest.Try(func(fail browsertest.Failer) {
		tab := b.NewTab(fail, browsertest.Options{Width: 1280, Height: 800})
		defer tab.Close()
		tab.Open(scene)
		tab.Exec(`for (let i = 0; i < 120; i++) document.getElementById('iterate').click()`)
		tab.WaitValue("iteration", "120")
		tab.Exec(`for (let i = 0; i < 9; i++) document.getElementById('step').click()`)
		tab.Wait(`document.querySelector('#guarantee') && document.querySelector('#last-move strong')`)
		time.Sleep(2 * time.Second) // for the ants to arrive, and the bound to settle
		tab.Screenshot(path)
		tab.Must(shrink(path))
	})
}
