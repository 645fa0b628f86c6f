// Package files does the jobs of package load that read or write a file. It is the
// page's only user of solver/format, and is linked only into the modules files and formats.
package files

import (
	"bytes"
	"errors"

	"formica/app/internal/load"
	"formica/internal/export"
	"formica/internal/link"
	"formica/internal/worker"
	"formica/solver/format"
	"formica/solver/tsp"
)

// maxRecordedAtOnce is the most distances or cities whose record is written before their run starts.
// More would hold it up for seconds, so the loader asks for that record meanwhile.
const maxRecordedAtOnce = 500_000

// Read does a load.ReadJob.
func Read(order load.Order, _ func(load.Outcome)) (out load.Outcome, err error) {
	in, err := read(order, &out.Facts)
	if refusal, refused := errors.AsType[*format.Error](err); refused {
		out.Refusal = refusalOf(refusal)
		return out, nil
	}
	if err != nil || order.Instance != nil {
		return out, err
	}
	if out.Fill(order, in); out.NeedsRecord && len(in.Weights)+len(in.X) <= maxRecordedAtOnce {
		out.Record, err = record(in)
	}
	return out, err
}

func read(order load.Order, facts *load.Facts) (*tsp.Instance, error) {
	data := order.File.Content.Bytes()
	switch {
	case order.Instance != nil:
		in, err := order.Instance.Build()
		if err != nil {
			return nil, err
		}
		tour, err := readTour(data, in)
		if err == nil {
			facts.Tour = measure(in, tour)
		}
		return in, err
	case export.IsRun(data):
		saved, err := export.Open(data)
		if err != nil {
			return nil, err
		}
		facts.Replay = &link.Link{Setup: saved.Setup, Revision: saved.Link.Revision}
		if len(saved.Setup.Edits) == 0 { // otherwise the tour is of other cities than the replay begins with
			facts.Tour = measure(saved.Instance, saved.Tour)
		}
		return saved.Origin, nil
	}
	options, err := optionsOf(order.File)
	if err != nil {
		return nil, err
	}
	in, reading, err := format.Read(data, options)
	facts.Reading = readingOf(reading)
	return in, err
}

// readTour takes the tour from a saved run or a tour file.
func readTour(data []byte, in *tsp.Instance) ([]int, error) {
	if !export.IsRun(data) {
		return format.ReadTour(data, in)
	}
	saved, err := export.Open(data)
	if err != nil {
		return nil, err
	}
	return saved.Tour, in.CheckTour(saved.Tour)
}

func measure(in *tsp.Instance, cities []int) *load.Tour {
	if len(cities) == 0 {
		return nil
	}
	tour := &load.Tour{Path: in.PathLength(cities), Loop: in.TourLength(cities)}
	for _, city := range cities {
		tour.Cities = append(tour.Cities, int32(city))
	}
	return tour
}

// Record does a load.RecordJob.
func Record(cities worker.Instance, _ func(worker.Blob)) (worker.Blob, error) {
	in, err := cities.Build()
	if err != nil {
		return worker.Blob{}, err
	}
	return record(in)
}

func record(in *tsp.Instance) (worker.Blob, error) {
	var text bytes.Buffer
	err := format.WriteTSPLIB(&text, in)
	return worker.NewBlob(text.Bytes()), err
}
