package experiment

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// A Shard is one of Count parts into which an experiment's trials are dealt.
type Shard struct {
	Index int `json:"index"` // from 1
	Count int `json:"count"`
}

// Whole is the shard that holds every trial.
var Whole = Shard{1, 1}

// ParseShard reads "I/N".
func ParseShard(text string) (Shard, error) {
	index, count, _ := strings.Cut(text, "/")
	var s Shard
	s.Index, _ = strconv.Atoi(index) // what is no number fails the check
	s.Count, _ = strconv.Atoi(count)
	if s.check() != nil {
		return s, fmt.Errorf("a shard must be I/N, with I from 1 to N and N at most %d, not %.40q", MaxTrials, text)
	}
	return s, nil
}

func (s Shard) String() string { return fmt.Sprintf("%d/%d", s.Index, s.Count) }

func (s Shard) check() error {
	if s.Index < 1 || s.Index > s.Count || s.Count > MaxTrials {
		return fmt.Errorf("there can be no shard %s", s)
	}
	return nil
}

func (s Shard) holds(trial int) bool { return trial%s.Count == s.Index-1 }

// before returns how many of the first n trials the shard holds.
func (s Shard) before(n int) int { return (n + s.Count - s.Index) / s.Count }

// A Part is a shard's results, with the name by which messages call it.
type Part struct {
	Name string
	*Results
}

// Merge joins the shards of one experiment. Each must be there once, and finished.
func Merge(parts []Part) (*Results, error) {
	if len(parts) == 0 {
		return nil, errors.New("there are no shards to merge")
	}
	if err := checkParts(parts); err != nil {
		return nil, err
	}
	whole, err := New(parts[0].Design, Whole)
	if err != nil {
		return nil, err
	}
	for _, part := range parts {
		whole.Adopt(part.Results)
	}
	return whole, nil
}

func checkParts(parts []Part) error {
	first, names := parts[0], map[int]string{}
	for _, part := range parts {
		if err := first.Design.Mismatch(&part.Design); err != nil {
			return fmt.Errorf("%s and %s are not of one experiment: %w", first.Name, part.Name, err)
		}
		twin, twice := names[part.Shard.Index]
		switch {
		case part.Shard.Count != first.Shard.Count:
			return fmt.Errorf("%s is shard %s but %s is shard %s: the number of shards differs", first.Name, first.Shard, part.Name, part.Shard)
		case twice:
			return fmt.Errorf("%s and %s are both shard %s", twin, part.Name, part.Shard)
		case part.Done() < part.Total():
			return fmt.Errorf("%s holds only %d of the %d trials of shard %s: run it again to finish it", part.Name, part.Done(), part.Total(), part.Shard)
		}
		names[part.Shard.Index] = part.Name
	}
	var missing []string
	for index := 1; index <= first.Shard.Count; index++ {
		if _, found := names[index]; !found {
			missing = append(missing, Shard{index, first.Shard.Count}.String())
		}
	}
	if len(missing) > 0 {
		return fmt.Errorf("missing %d of the %d shards: %.200s", len(missing), first.Shard.Count, strings.Join(missing, ", "))
	}
	return nil
}
