// Package site holds the built playground inside the binary, and serves it.
package site

import (
	"archive/zip"
	"io/fs"
	"strings"
)

// archive is set only in a build with the tag "site", so that a plain go build needs no other tool.
var archive string

// Files returns the site, or nil if this binary was built without it.
func Files() fs.FS {
	files, err := zip.NewReader(strings.NewReader(archive), int64(len(archive)))
	if err != nil {
		return nil
	}
	return files
}

// Instance returns the gzipped file of a TSPLIB instance that the site bundles, or nil.
func Instance(name string) []byte {
	files := Files()
	if files == nil {
		return nil
	}
	const dir = "assets/tsplib"
	entries, _ := fs.ReadDir(files, dir) // absent if none is bundled
	for _, entry := range entries {
		if digest := strings.LastIndexByte(entry.Name(), '-'); digest >= 0 && entry.Name()[:digest] == name {
			content, _ := fs.ReadFile(files, dir+"/"+entry.Name())
			return content
		}
	}
	return nil
}
