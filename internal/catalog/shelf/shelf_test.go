package shelf

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"testing/fstest"
)

func TestListAndFind(t *testing.T) {
	root := t.TempDir()
	files := fstest.MapFS{}
	for _, name := range []string{"a/deep/er/one.tsp", "a/two.atsp.gz", "a/C1k.0.TSP", "a/one.opt.tour", "a/._one.tsp", "a/folder.tsp/notes.txt", "b/one.tsp", "b/three.tsp"} {
		files[name] = &fstest.MapFile{}
	}
	if err := os.CopyFS(root, files); err != nil {
		t.Fatal(err)
	}
	if err := os.Symlink("b", filepath.Join(root, "link")); err != nil {
		t.Skip(err)
	}
	at := func(name string) string { return filepath.Join(root, name) }
	dirs := []string{"", at("missing"), at("a"), at("link")}
	want := map[string]string{"one": at("a/deep/er/one.tsp"), "two": at("a/two.atsp.gz"), "C1k.0": at("a/C1k.0.TSP"), "three": at("link/three.tsp")}
	if got := List(dirs...); !maps.Equal(got, want) {
		t.Errorf("%v, want %v", got, want)
	}
	for _, name := range []string{"one", "three", "../b/three", "four"} {
		if path, ok := Find(name, dirs...); path != want[name] || ok != (path != "") {
			t.Errorf("%s: %q, %v", name, path, ok)
		}
	}
}

func TestFolders(t *testing.T) {
	t.Setenv("TSPLIB_DIR", "mine")
	cache, err := Cache()
	if err != nil {
		t.Skip(err)
	}
	if got := Folders(); !slices.Equal(got, []string{"mine", cache}) {
		t.Errorf("%v", got)
	}
}
