//go:build js

// The playground as one WebAssembly module, which is both the page and its workers.
package main

import (
	"formica/app/internal/page"
	"formica/internal/worker"
)

func main() {
	if worker.Inside() {
		worker.Serve()
	} else {
		page.Main()
	}
	select {} // from here on, events drive it
}
