package lab

import (
	"strconv"

	"formica/internal/experiment"
	"formica/internal/experiment/saved"
)

// recordTrials is how many trials a record holds before the next begins, which bounds the cost of saving one.
const recordTrials = 100

// A journal keeps an experiment's trials in the browser's storage, in numbered
// records that are each a saved experiment. The first empty record ends it.
type journal struct {
	host    Host
	results *experiment.Results
	number  int // of the open record
	record  []byte
	trials  int // in the open record
}

// restore adds the trials of the records from that number on, and gives the journal that continues them.
func restore(host Host, results *experiment.Results, number int, done func(journal)) {
	j := journal{host: host, results: results, number: number}
	host.Load(j.key(), func(record []byte) {
		if len(record) == 0 {
			done(j)
			return
		}
		if stored, err := saved.Decode(record); err == nil { // the trials of a damaged record run again
			results.Adopt(stored)
		}
		restore(host, results, number+1, done)
	})
}

func (j *journal) key() string { return j.results.Design.ID() + "/" + strconv.Itoa(j.number) }

// add saves a trial that has just ended.
func (j *journal) add(trial experiment.Trial) {
	if j.trials == 0 {
		j.record = saved.Start(j.results)
	}
	j.record = append(j.record, saved.Line(trial)...)
	j.host.Save(j.key(), j.record)
	if j.trials++; j.trials == recordTrials {
		j.number, j.trials = j.number+1, 0
	}
}

// addAll saves every finished trial, before the first add.
func (j *journal) addAll() {
	j.host.Save(j.key(), saved.Encode(j.results))
	j.number++
}

// erase empties every record.
func (j *journal) erase() {
	for ; j.number >= 0; j.number-- {
		j.host.Save(j.key(), nil)
	}
}
