package load

import (
	"errors"
	"fmt"

	"formica/app/internal/browser"
	"formica/internal/catalog"
	"formica/internal/link"
	"formica/internal/module"
	"formica/internal/worker"
)

// instances keeps the cities that a link cannot carry, so that a reload finds them.
// Each is a TSPLIB file under its fingerprint, and the store's name holds the version of that layout.
var instances = browser.Store{Name: "instances-1", Capacity: 8}

// published keeps TSPLIB's instances likewise, but has room for all, since an experiment may need many.
var published = browser.Store{Name: "tsplib-1", Capacity: len(catalog.TSPLIB)}

func store(id string, record worker.Blob) {
	if _, ok := (link.Source{ID: id}).Published(); ok {
		published.Save(id, record)
	} else {
		instances.Save(id, record)
	}
}

func restore(id string, done func(worker.Blob)) {
	instances.Load(id, func(record worker.Blob) {
		if record.IsZero() {
			published.Load(id, done)
		} else {
			done(record)
		}
	})
}

// optionLean marks the refusal of a file that only module.Formats can read.
const optionLean = "lean"

// manyCities is how many it takes for their worker's memory to matter.
const manyCities = 50_000

// NewLoader returns a Loader for a real browser.
func NewLoader() *Loader {
	var preparer, reader, records browser.Jobs
	var work func(Order, func(Outcome, error))
	work = func(order Order, done func(Outcome, error)) {
		preparer.Abandon()
		reader.Abandon()
		orders := &preparer
		if order.File != nil {
			orders = &reader
		}
		browser.Do(orders, order.Job(), order, nil, func(out Outcome, err error) {
			if out.Refusal != nil && out.Refusal.Option == optionLean && !order.File.AllFormats {
				file := *order.File
				order.File, file.AllFormats = &file, true
				work(order, done)
				return
			}
			out.Reading.AllFormats = order.File != nil && order.File.AllFormats
			if out.Digest != nil || len(out.Instance.Spec.X) > manyCities {
				orders.Close() // a worker never gives memory back
			}
			if errors.As(err, new(browser.LostError)) {
				err = fmt.Errorf("%w (%w)", ErrLost, err)
			}
			done(out, err)
		})
	}
	return &Loader{
		Bundled: browser.Bundled(), Fetch: browser.Fetch, Restore: restore, Store: store,
		Work: work, ExpectFile: func() { reader.Start(module.Files) },
		Record: func(cities worker.Instance, done func(worker.Blob, error)) {
			browser.Do(&records, RecordJob, cities, nil, func(record worker.Blob, err error) {
				if !cities.Weights.IsZero() || len(cities.Spec.X) > manyCities {
					records.Close()
				}
				done(record, err)
			})
		},
	}
}
