package load

import (
	"cmp"
	"errors"
	"fmt"

	"formica/internal/catalog"
	"formica/internal/link"
	"formica/internal/worker"
)

// ErrLost says that an order failed with its worker, and may succeed with another.
var ErrLost = errors.New("the cities could not be loaded")

// A MissingError says that a link means cities which neither the site nor the browser holds.
type MissingError struct {
	Name string
	ID   string // their fingerprint, if it is known
}

func (e *MissingError) Error() string {
	return fmt.Sprintf("this link needs the file of %.60q, which this site does not hold", e.Name)
}

// A Loader does one Order at a time, finding a link's cities in the site or the browser's storage.
type Loader struct {
	Bundled map[string]string // the addresses of the site's TSPLIB files, by name
	Fetch   func(url string, done func([]byte, error))
	Restore func(id string, done func(record worker.Blob))
	Store   func(id string, record worker.Blob)
	Work    func(Order, func(Outcome, error))               // does the order's job in a worker
	Record  func(worker.Instance, func(worker.Blob, error)) // does a RecordJob

	ExpectFile func() // starts the worker that reads files, which takes longer than reading most of them

	latest int // counts orders, so that an abandoned one is not heard of again
}

// maxInline is the most cities that are quicker to prepare than to send to a worker.
const maxInline = 2000

// Abandon drops the order that is under way.
func (l *Loader) Abandon() { l.latest++ }

// Open does an order. A refused file gives a *Refusal, with as much of a Reading as there is.
func (l *Loader) Open(order Order, done func(Cities, error)) {
	l.Abandon()
	number := l.latest
	finish := func(out Outcome, err error) {
		if number == l.latest {
			done(l.accept(out, err))
		}
	}
	switch {
	case order.File == nil && order.Instance != nil && len(order.Instance.Spec.X) <= maxInline:
		finish(Prepare(order, nil))
	case order.File != nil || order.Instance != nil || order.Source.Data != "" || catalog.IsBuiltIn(order.Source.Instance):
		l.Work(order, finish)
	default:
		l.find(order.Source, func(found Order, err error) {
			if found.Whole = order.Whole; err != nil {
				finish(Outcome{}, err)
			} else if number == l.latest {
				l.Work(found, finish)
			}
		})
	}
}

func (l *Loader) accept(out Outcome, err error) (Cities, error) {
	cities := Cities{Facts: out.Facts}
	switch {
	case err != nil:
	case out.Refusal != nil:
		err = out.Refusal
	case out.Instance.Spec.Metric != "":
		cities, err = newCities(out.Instance, out.Facts)
	}
	if err == nil && out.NeedsRecord {
		l.store(out)
	}
	return cities, err
}

// Keep stores cities that were edited during a run, if no link can carry them.
func (l *Loader) Keep(c *Cities) {
	if c.unstored {
		c.unstored = false
		l.store(Outcome{Facts: c.Facts, Instance: c.ForWorker()})
	}
}

// store keeps cities in the browser. As with blocked storage, a failure only means that a reload asks for their file.
func (l *Loader) store(out Outcome) {
	if !out.Record.IsZero() {
		l.Store(out.Source.ID, out.Record)
		return
	}
	l.Record(out.Instance, func(record worker.Blob, err error) {
		if err == nil {
			l.Store(out.Source.ID, record)
		}
	})
}

// find gets the file that a source names or identifies.
func (l *Loader) find(source link.Source, done func(Order, error)) {
	name, id := source.Instance, source.ID
	if entry, published := source.Published(); published {
		name, id = entry.Name, entry.Fingerprint
	}
	if url, bundled := l.Bundled[name]; bundled {
		l.Fetch(url, func(data []byte, err error) {
			if err != nil {
				err = fmt.Errorf("%s could not be fetched (%w): check the connection, or open its file", name, err)
			}
			file := &File{Content: worker.Blob{Data: data}, Options: Options{FileName: name}}
			done(Order{File: file, Source: link.Source{Instance: name}}, err)
		})
		return
	}
	l.Restore(id, func(record worker.Blob) {
		if record.IsZero() {
			done(Order{}, &MissingError{cmp.Or(source.Instance, source.File), id})
			return
		}
		done(Order{File: &File{Content: record}}, nil)
	})
}
