package main

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
)

// A site is the files of one release. Its exported fields reach the scripts as BUILD.
type site struct {
	Version   string
	Assets    map[string]string
	Core      []string
	WasmBytes int
	Bundled   []instance

	files map[string][]byte
}

func build(wasmPath string, debug bool, instanceDirs []string) (*site, error) {
	s := &site{Assets: map[string]string{}, Bundled: []instance{}, files: map[string][]byte{}}
	wasm, err := os.ReadFile(wasmPath)
	if err == nil && !debug {
		wasm, err = shrink(wasm)
	}
	if err != nil {
		return nil, err
	}
	s.WasmBytes = len(wasm)
	s.addCore("formica.wasm", wasm)
	s.addInstances(instanceDirs)
	for _, step := range []func() error{s.addAssets, s.setVersion, s.addScripts, s.addIndex, s.addNotices} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// store adds a file under a path that changes with its content, so that no cache can mix two releases.
func (s *site) store(name string, content []byte) string {
	extension := path.Ext(name)
	stored := "assets/" + strings.TrimSuffix(name, extension) + "-" + digest(content) + extension
	s.files[stored] = content
	return stored
}

// addCore adds a file that every visit needs.
func (s *site) addCore(name string, content []byte) {
	s.Assets[name] = s.store(name, content)
	s.Core = append(s.Core, s.Assets[name])
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:5])
}

// setVersion digests the files so far, and the sources of the rest, which will hold the version.
func (s *site) setVersion() error {
	all := fmt.Append(nil, slices.Sorted(maps.Keys(s.files)))
	add := func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(path)
		all = append(all, content...)
		return err
	}
	for _, source := range []string{"web", "wasm_exec.js", "package-lock.json"} {
		if err := fs.WalkDir(os.DirFS("."), source, add); err != nil {
			return err
		}
	}
	s.Version = digest(all)
	return nil
}

// addIndex fills each {{name}} in the shell with that asset's path.
func (s *site) addIndex() error {
	shell, err := os.ReadFile("web/index.html")
	if err != nil {
		return err
	}
	html := string(shell)
	for name, stored := range s.Assets {
		html = strings.ReplaceAll(html, "{{"+name+"}}", stored)
	}
	if _, rest, found := strings.Cut(html, "{{"); found {
		return fmt.Errorf("web/index.html names an unknown asset at %.30q", rest)
	}
	s.files["index.html"] = []byte(html)
	return nil
}
