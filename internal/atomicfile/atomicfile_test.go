package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func text(content string, failure error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, content)
		return errors.Join(err, failure)
	}
}

func holds(t *testing.T, path, want string, files int) {
	t.Helper()
	got, _ := os.ReadFile(path)
	entries, _ := os.ReadDir(filepath.Dir(path))
	if string(got) != want || len(entries) != files {
		t.Errorf("the file holds %.20q among %d files, want %q among %d", got, len(entries), want, files)
	}
}

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "best.tour")
	if err := Check(path); err != nil {
		t.Fatal(err)
	}
	holds(t, path, "", 0)
	if err := Write(path, text("old", nil)); err != nil {
		t.Fatal(err)
	}
	full := errors.New("the disk is full")
	if err := Write(path, text(strings.Repeat("new", 10000), full)); !errors.Is(err, full) {
		t.Errorf("got %v", err)
	}
	holds(t, path, "old", 1)
}

func TestALinkIsFollowedAndAModeKept(t *testing.T) {
	dir := t.TempDir()
	file, link := filepath.Join(dir, "file"), filepath.Join(dir, "link")
	if err := errors.Join(os.WriteFile(file, nil, 0o600), os.Symlink(file, link), Write(link, text("new", nil))); err != nil {
		t.Fatal(err)
	}
	holds(t, file, "new", 2)
	if info, err := os.Stat(file); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("got %v, %v", info, err)
	}
}

func TestCheckNamesTheCause(t *testing.T) {
	dir := t.TempDir()
	locked := filepath.Join(dir, "locked")
	if err := os.WriteFile(locked, nil, 0o444); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{
		"":                                "the name is empty",
		dir:                               "it is a folder",
		locked:                            "it is read-only",
		filepath.Join(dir, "absent", "x"): "no such file",
	} {
		if err := Check(path); err == nil || !strings.Contains(err.Error(), "cannot write "+path+": "+want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
