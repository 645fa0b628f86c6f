package main

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"formica/internal/experiment"
)

// A store is a folder with one journal for each study. Studies share the trials that they have in common.
type store struct {
	folder    string // empty if nothing can be saved
	temporary bool
	known     []*experiment.Results
	journals  []*journal
}

// openStore reads the journals in a folder. With no folder it uses the cache, and does without if that fails.
func openStore(cmd *cobra.Command, folder string) (s *store, err error) {
	s = &store{folder: folder, temporary: folder == ""}
	if !s.temporary {
		err = os.MkdirAll(folder, 0o750)
	} else if s.folder, err = cacheFolder("reproduce"); err != nil {
		warnUnsaved(cmd, err)
		return &store{}, nil
	}
	if err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(s.folder)
	for _, entry := range entries {
		if !strings.HasSuffix(entry.Name(), ".jsonl") {
			continue
		}
		if results, err := readExperiment(filepath.Join(s.folder, entry.Name())); err != nil {
			warn(cmd, "%v", err)
		} else {
			s.known = append(s.known, results)
		}
	}
	return s, err
}

// resume gives the results every known trial that fits, and opens their journal.
func (s *store) resume(cmd *cobra.Command, name string, results *experiment.Results) (*journal, error) {
	for _, known := range s.known {
		results.Adopt(known)
	}
	s.known = append(s.known, results)
	if s.folder == "" {
		return nil, nil
	}
	j, err := openJournal(cmd, results, filepath.Join(s.folder, name+"-"+results.Design.ID()+".jsonl"))
	if err == nil {
		j.temporary, s.journals = s.temporary, append(s.journals, j)
	}
	return j, err
}

func (s *store) discard() {
	for _, j := range s.journals {
		j.discard()
	}
}
