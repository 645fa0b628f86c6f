// Site builds the static site from the repository's root: the WebAssembly
// module, the bundled scripts and styles, and the TSPLIB instances that it finds.
package main

import (
	"archive/zip"
	"bytes"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"formica/internal/catalog/shelf"
)

func main() {
	log.SetFlags(0)
	wasm := flag.String("wasm", "build/formica.wasm", "the compiled module")
	out := flag.String("out", "dist/site", "the folder to replace with the site")
	archive := flag.String("zip", "", "also write the site as this archive")
	debug := flag.Bool("debug", false, "keep the module as it was linked, with the names and lines for tracebacks")
	flag.Parse()

	s, err := build(*wasm, *debug, shelf.Folders())
	if err == nil {
		err = s.writeFolder(*out)
	}
	if err == nil && *archive != "" {
		err = writeZip(*archive, *out)
	}
	if err != nil {
		log.Fatal("site: ", err)
	}
	fmt.Printf("%s: release %s, with %d TSPLIB instances\n", *out, s.Version, len(s.Bundled))
}

func (s *site) writeFolder(dir string) error {
	if err := os.RemoveAll(dir); err != nil {
		return err
	}
	for name, content := range s.files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func writeZip(path, dir string) error {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	if err := w.AddFS(os.DirFS(dir)); err != nil {
		return err
	}
	if err := w.Close(); err != nil {
		return err
	}
	return os.WriteFile(path, archive.Bytes(), 0o644)
}
