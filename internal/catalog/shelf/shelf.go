// Package shelf finds TSPLIB instances in folders on disk.
package shelf

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Cache returns the folder that `make tsplib` fills. It may not exist.
func Cache() (string, error) {
	dir, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	return filepath.Join(dir, "formica", "tsplib"), nil
}

// Folders returns where to look for instances: TSPLIB_DIR if it is set, then the cache.
func Folders() []string {
	var dirs []string
	if dir := os.Getenv("TSPLIB_DIR"); dir != "" {
		dirs = append(dirs, dir)
	}
	if dir, err := Cache(); err == nil {
		dirs = append(dirs, dir)
	}
	return dirs
}

// List returns the path of each .tsp and .atsp file, gzipped or not, at any
// depth in the folders, by its name without those extensions. The first file
// of a name wins. What cannot be read holds no instances.
func List(dirs ...string) map[string]string {
	paths := map[string]string{}
	for _, dir := range dirs {
		if dir == "" {
			continue
		}
		// Unlike filepath.WalkDir, this follows dir itself when it is a link.
		_ = fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				if name := instanceName(entry.Name()); name != "" && paths[name] == "" {
					paths[name] = filepath.Join(dir, filepath.FromSlash(path))
				}
			}
			return nil
		})
	}
	return paths
}

// Find returns the path of the named instance in the first folder that has it.
func Find(name string, dirs ...string) (path string, ok bool) {
	for _, dir := range dirs {
		if path, ok = List(dir)[name]; ok {
			break
		}
	}
	return path, ok
}

func instanceName(file string) string {
	file = strings.TrimSuffix(file, ".gz")
	extension := filepath.Ext(file)
	if strings.HasPrefix(file, ".") || !strings.EqualFold(extension, ".tsp") && !strings.EqualFold(extension, ".atsp") {
		return ""
	}
	return strings.TrimSuffix(file, extension)
}
