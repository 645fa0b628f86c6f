package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"time"

	"formica/internal/atomicfile"
	"formica/internal/catalog"
	"formica/internal/inert"
	"formica/solver/format"
)

const credit = `TSPLIB is the work of Gerhard Reinelt, Universität Heidelberg. If you use it, cite
G. Reinelt, "TSPLIB - A Traveling Salesman Problem Library", ORSA Journal on Computing 3(4), 1991, 376-384.
It is published at ` + publisher + `/ and is not covered by Formica's licence.
`

// download fills dir with the entries that it lacks. What it has fetched stays, even after an error.
func download(address, dir string, entries []catalog.Entry, out io.Writer) error {
	m, err := openMirror(address)
	if err == nil {
		err = os.MkdirAll(dir, 0o755)
	}
	if err == nil {
		err = save(filepath.Join(dir, "CREDIT.txt"), []byte(credit))
	}
	if err != nil {
		return err
	}
	fmt.Fprint(out, credit)
	failed := 0
	for i, e := range entries {
		if isCached(dir, e) {
			continue
		}
		data, err := m.fetch(e)
		if _, unreachable := errors.AsType[*url.Error](err); unreachable {
			return fmt.Errorf("%w: try again, or name a mirror with make tsplib MIRROR=ADDRESS", err)
		}
		if err != nil {
			fmt.Fprintf(out, "%3d/%d %s: %s\n", i+1, len(entries), e.Name, inert.Terminal(err.Error()))
			failed++
			continue
		}
		if err := store(dir, e, data); err != nil {
			return err
		}
		fmt.Fprintf(out, "%3d/%d %s\n", i+1, len(entries), e.Name)
	}
	fmt.Fprintf(out, "%d of %d instances are in %s\n", len(entries)-failed, len(entries), dir)
	if failed > 0 {
		return fmt.Errorf("%s could not give %d of the instances: name another mirror with make tsplib MIRROR=ADDRESS", address, failed)
	}
	return nil
}

// kind returns the extension of an entry's file, which is also its folder at the publisher.
func kind(e catalog.Entry) string {
	if e.Asymmetric {
		return "atsp"
	}
	return "tsp"
}

// cachePaths returns where an entry is kept, plain or gzipped.
func cachePaths(dir string, e catalog.Entry) []string {
	plain := filepath.Join(dir, e.Name+"."+kind(e))
	return []string{plain, plain + ".gz"}
}

func isCached(dir string, e catalog.Entry) bool {
	for _, path := range cachePaths(dir, e) {
		if data, err := os.ReadFile(path); err == nil {
			return verify(e, data) == nil
		}
	}
	return false
}

// store keeps a file as it came, and removes a damaged copy in the other form.
func store(dir string, e catalog.Entry, data []byte) error {
	paths := cachePaths(dir, e)
	if bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		slices.Reverse(paths)
	}
	if err := os.Remove(paths[1]); err != nil && !errors.Is(err, os.ErrNotExist) {
		return err
	}
	return save(paths[0], data)
}

func save(path string, data []byte) error {
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

func verify(e catalog.Entry, data []byte) error {
	in, _, err := format.Read(data, format.Options{})
	if err == nil && in.Fingerprint() != e.Fingerprint {
		return errors.New("its cities or distances differ from the published ones")
	}
	return err
}

// A mirror is a site or a folder that holds the instances.
type mirror struct {
	base    *url.URL
	client  *http.Client
	layouts []string // of a kind and a name; the one that last worked comes first
}

func openMirror(address string) (*mirror, error) {
	m := &mirror{
		client:  &http.Client{Timeout: time.Minute},
		layouts: []string{"%[1]s/%[2]s.%[1]s.gz", "%[1]s/%[2]s.%[1]s", "%[2]s.%[1]s.gz", "%[2]s.%[1]s"},
	}
	if info, err := os.Stat(address); err == nil && info.IsDir() {
		m.base, m.client.Transport = &url.URL{Scheme: "file", Path: "/"}, http.NewFileTransport(http.Dir(address))
		return m, nil
	}
	var err error
	if m.base, err = url.Parse(address); err != nil || m.base.Scheme != "http" && m.base.Scheme != "https" {
		return nil, fmt.Errorf("the mirror %q is neither a folder nor an http or https address", address)
	}
	return m, nil
}

var errNotFound = errors.New("not found")

// fetch returns an entry's verified file, or the most telling reason why there is none.
func (m *mirror) fetch(e catalog.Entry) ([]byte, error) {
	reason := errNotFound
	for i, layout := range m.layouts {
		data, err := m.get(fmt.Sprintf(layout, kind(e), e.Name))
		if _, unreachable := errors.AsType[*url.Error](err); unreachable {
			return nil, err
		}
		if err == nil {
			err = verify(e, data)
		}
		if err == nil {
			m.layouts[0], m.layouts[i] = layout, m.layouts[0]
			return data, nil
		}
		if errors.Is(reason, errNotFound) {
			reason = err
		}
	}
	return nil, reason
}

func (m *mirror) get(path string) ([]byte, error) {
	const largest = 16 << 20 // several times the largest instance
	response, err := m.client.Get(m.base.JoinPath(path).String())
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }() // it was only read
	switch response.StatusCode {
	case http.StatusOK:
		return io.ReadAll(io.LimitReader(response.Body, largest))
	case http.StatusNotFound:
		return nil, errNotFound
	}
	return nil, fmt.Errorf("the server answered %s", response.Status)
}
