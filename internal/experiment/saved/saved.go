// Package saved reads and writes experiment files.
//
// A file is a series of JSON values. The first is a [Head], and each further
// one is a trial, on a line of its own, so that saving a trial is one append.
// A JSON report is a Head that lists its trials itself, and reads the same way.
package saved

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"formica/internal/experiment"
)

// The format's name and version.
const (
	Format  = "formica-experiment"
	Version = 1
)

// MaxBytes is the largest file that is read, well above the largest experiment's.
const MaxBytes = 1 << 30

// A Head says what experiment a file holds.
type Head struct {
	Format  string            `json:"format"`
	Version int               `json:"version"`
	Design  experiment.Design `json:"design"`
	Shard   experiment.Shard  `json:"shard"`
}

// HeadOf returns the head for some results.
func HeadOf(r *experiment.Results) Head { return Head{Format, Version, r.Design, r.Shard} }

// Start returns a file that holds no trial yet.
func Start(r *experiment.Results) []byte { return line(HeadOf(r)) }

// Encode returns a file that holds the finished trials.
func Encode(r *experiment.Results) []byte {
	file := Start(r)
	for _, trial := range r.Trials() {
		file = append(file, Line(trial)...)
	}
	return file
}

// Line returns what to append to a file when a trial ends.
func Line(trial experiment.Trial) []byte { return line(trial) }

func line(value any) []byte {
	text, _ := json.Marshal(value) // heads and trials hold nothing that can fail
	return append(text, '\n')
}

// Decode reads a file. A last line that a kill left unfinished is dropped, and a repeated trial counts once.
func Decode(file []byte) (*experiment.Results, error) {
	var start struct {
		Head
		Trials []experiment.Trial `json:"trials"`
	}
	decoder := json.NewDecoder(bytes.NewReader(file))
	err := decoder.Decode(&start)
	switch {
	case start.Format == Format && start.Version != Version:
		return nil, fmt.Errorf("it has format version %d, but this Formica reads version %d", start.Version, Version)
	case err != nil && bytes.Contains(file[:min(len(file), 100)], []byte(Format)):
		return nil, fmt.Errorf("it is damaged or cut short: %w", err)
	case err != nil || start.Format != Format:
		return nil, errors.New("it is not a saved experiment or an experiment's JSON report")
	}
	more, err := decodeLines(file[decoder.InputOffset():])
	if err != nil {
		return nil, err
	}
	results, err := experiment.New(start.Design, start.Shard)
	if err != nil {
		return nil, err
	}
	for _, trial := range append(start.Trials, more...) {
		if err := results.Add(trial); err != nil {
			return nil, err
		}
	}
	return results, nil
}

// decodeLines reads what follows the head, from the end of the head's own line.
func decodeLines(rest []byte) (trials []experiment.Trial, err error) {
	number := 0
	for text := range bytes.Lines(rest) {
		if number++; len(bytes.TrimSpace(text)) == 0 {
			continue
		}
		var trial experiment.Trial
		if err := json.Unmarshal(text, &trial); err == nil {
			trials = append(trials, trial)
		} else if bytes.HasSuffix(text, []byte("\n")) {
			return nil, fmt.Errorf("line %d is damaged: %w", number, err)
		}
	}
	return trials, nil
}
