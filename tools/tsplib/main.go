// Command tsplib downloads TSPLIB's instances into the user's cache, where
// builds, tests and the formica command find them.
package main

import (
	"flag"
	"fmt"
	"os"

	"formica/internal/catalog"
	"formica/internal/catalog/shelf"
	"formica/internal/inert"
)

// publisher is plain HTTP, as TSPLIB is usually linked. Every file is checked against the catalogue.
const publisher = "http://comopt.ifi.uni-heidelberg.de/software/TSPLIB95"

func main() {
	mirror := flag.String("mirror", publisher, "the `address` or folder to take the instances from")
	flag.Parse()
	dir, err := shelf.Cache()
	if err == nil {
		err = download(*mirror, dir, catalog.TSPLIB, os.Stdout)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "tsplib:", inert.Terminal(err.Error()))
		os.Exit(1)
	}
}
