// Package testfiles gives tests the public data that the repository may not
// hold. A test whose file is missing is skipped, or fails if the environment
// sets FORMICA_REQUIRE_FILES.
package testfiles

import (
	"os"
	"path/filepath"
	"sync"
	"testing"

	"formica/internal/catalog/shelf"
	"formica/solver/format"
	"formica/solver/tsp"
)

// shared is the folder of that name beside the repository. It is found as the
// test starts, before a test can change directory.
var shared = func() string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	return filepath.Join(dir, "..", "shared")
}()

var instances = sync.OnceValue(func() map[string]string {
	cache, _ := shelf.Cache() // without one there is a folder less to search
	return shelf.List(os.Getenv("TSPLIB_DIR"), filepath.Join(shared, "tsplib"), cache)
})

// Path returns the path of a file or folder under ../shared, such as "wild/wi29.tsp".
func Path(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(shared, filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		missing(t, "../shared/"+name+" is not beside the repository")
	}
	return path
}

// Read returns the content of a file under ../shared.
func Read(t testing.TB, name string) []byte {
	t.Helper()
	return read(t, Path(t, name))
}

// TSPLIB returns the file of a TSPLIB instance, such as "berlin52", from
// TSPLIB_DIR, ../shared/tsplib or the user's cache. It may be gzipped.
func TSPLIB(t testing.TB, name string) []byte {
	t.Helper()
	path, ok := instances()[name]
	if !ok {
		missing(t, "TSPLIB's "+name+" was not found: set TSPLIB_DIR, or run make tsplib")
	}
	return read(t, path)
}

// Instance returns a TSPLIB instance, read from the file that [TSPLIB] finds.
func Instance(t testing.TB, name string) *tsp.Instance {
	t.Helper()
	in, _, err := format.Read(TSPLIB(t, name), format.Options{FileName: name})
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return in
}

func read(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func missing(t testing.TB, why string) {
	t.Helper()
	if os.Getenv("FORMICA_REQUIRE_FILES") != "" {
		t.Fatal(why)
	}
	t.Skip(why)
}
