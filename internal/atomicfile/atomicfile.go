// Package atomicfile writes files that are either whole or as they were.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Check reports, before any work is done, why Write would fail for path. It leaves nothing behind.
func Check(path string) error {
	t, err := open(path, true)
	if err == nil {
		t.discard()
	}
	return explain(path, err)
}

// Write replaces the file at path with what fill writes, or leaves it alone if anything fails.
func Write(path string, fill func(io.Writer) error) error {
	t, err := open(path, false)
	if err != nil {
		return explain(path, err)
	}
	buffer := bufio.NewWriter(t.file)
	if err = fill(buffer); err == nil {
		err = buffer.Flush()
	}
	if err == nil {
		err = t.commit()
	}
	if err != nil {
		t.discard()
	}
	return explain(path, err)
}

// A target is a temporary file that will become final, or, if final is empty, a device or pipe written in place.
type target struct {
	file  *os.File
	final string
}

func open(path string, onlyCheck bool) (target, error) {
	if path == "" {
		return target{}, errors.New("the name is empty")
	}
	var mode fs.FileMode // of the file that is replaced
	if info, err := os.Stat(path); err == nil {
		switch mode = info.Mode().Perm(); {
		case info.IsDir():
			return target{}, errors.New("it is a folder")
		case mode&0o222 == 0:
			return target{}, errors.New("it is read-only")
		case !info.Mode().IsRegular() && onlyCheck:
			return target{}, nil // opening a pipe would wait for its reader
		case !info.Mode().IsRegular():
			file, err := os.OpenFile(path, os.O_WRONLY, 0)
			return target{file: file}, err
		}
		if resolved, err := filepath.EvalSymlinks(path); err == nil {
			path = resolved
		}
	} else if !errors.Is(err, fs.ErrNotExist) {
		return target{}, err
	}
	// Unlike os.CreateTemp, this leaves a new file's mode to the umask.
	file, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".formica-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return target{}, err
	}
	if mode != 0 {
		_ = file.Chmod(mode) // some file systems have no modes
	}
	return target{file, path}, nil
}

func (t target) commit() error {
	if t.final == "" {
		return t.file.Close()
	}
	if err := errors.Join(t.file.Sync(), t.file.Close()); err != nil {
		return err
	}
	return os.Rename(t.file.Name(), t.final)
}

func (t target) discard() {
	_ = t.file.Close()
	if t.final != "" {
		_ = os.Remove(t.file.Name())
	}
}

// explain names the user's path in place of the temporary one.
func explain(path string, err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
