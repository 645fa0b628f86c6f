package state

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"formica/app/internal/load"
	"formica/internal/link"
	"formica/internal/run"
	"formica/solver/format"
)

// Example is the instance of a link that names none.
const Example = "uniform-40"

// wanted is a link that waits for its file.
type wanted struct {
	link    link.Link
	choices Choices
	*load.MissingError
}

// open does an order. The current run goes on until it has succeeded.
func (p *Page) open(name string, order load.Order, done func(*load.Cities, error)) {
	p.Opening = name
	p.host.Open(order, func(cities load.Cities, err error) {
		p.Opening = ""
		done(&cities, err)
	})
}

// Navigate follows a fragment or a whole address. A bad one leaves the current run as it was.
func (p *Page) Navigate(address string) {
	l, err := link.Parse(address)
	if err != nil {
		p.refuseLink(err)
		return
	}
	p.Follow(l, false)
}

func (p *Page) refuseLink(err error) {
	p.Fail(err)
	p.publish(false)
}

// Follow opens a link, as a new entry of the history if push is set.
func (p *Page) Follow(l link.Link, push bool) {
	next, err := choicesOf(l)
	if err != nil {
		p.refuseLink(fmt.Errorf("in this link, %w", err))
		return
	}
	if l.Source == (link.Source{}) {
		l.Instance = Example
	}
	p.Dialog = ""
	arrive := func(cities *load.Cities, err error) {
		var missing *load.MissingError
		if errors.As(err, &missing) {
			p.wanted = &wanted{l, next, missing}
			p.Fail(fmt.Errorf("%w. Open that file or drop it here, and the link's settings will apply", err), Offer{Label: ChooseFile})
			return
		}
		if err == nil {
			err = p.replay(cities, l, next)
		}
		if err != nil {
			p.refuseLink(err)
			return
		}
		p.publish(push)
	}
	if p.Cities != nil && l.Source == p.Cities.Source && p.Opening == "" {
		arrive(p.Cities, nil)
		return
	}
	p.open(cmp.Or(l.Instance, l.File), load.Order{Source: l.Source}, arrive)
}

// ChooseFile is the label of the offer that opens the browser's file chooser, which is the view's to do.
const ChooseFile = "Choose the file"

// replay starts what a link describes, once its cities are at hand.
func (p *Page) replay(cities *load.Cities, l link.Link, next Choices) error {
	same := cities == p.Cities
	if err := p.adopt(cities, next, l.Page["run"] != "0" && next.Tab != Lab); err != nil {
		return err
	}
	p.ready, p.Notes = false, nil
	if !same {
		p.Upload, p.undo, p.redo = nil, nil, nil
	}
	for _, warning := range l.Warnings(cities.Cities()) {
		p.Notes = append(p.Notes, Notice{Text: warning})
	}
	if unused := p.Lanes[0].Plan.Unused; len(unused) > 0 {
		p.Notes = append(p.Notes, Notice{Text: p.Lanes[0].Plan.Algorithm.Title + " makes no use of " + strings.Join(unused, ", ")})
	}
	if next.Tab == Lab {
		p.report(p.host.ShowLab(next.Lab))
	}
	return nil
}

// OpenNamed opens a generated or a TSPLIB instance, with the current settings.
func (p *Page) OpenNamed(name string) {
	p.Dialog = ""
	p.open(name, load.Order{Source: link.Source{Instance: name}}, func(cities *load.Cities, err error) {
		var missing *load.MissingError
		switch {
		case errors.As(err, &missing):
			p.Fail(fmt.Errorf("this site does not hold %s: open its file, which TSPLIB publishes", name), Offer{Label: ChooseFile})
		case p.report(err):
			p.take(cities, p.settled(), nil)
		}
	})
}

// take starts a run on new cities. The settings stay, but for ends of the route that these cities lack.
func (p *Page) take(cities *load.Cities, next Choices, upload *Upload) {
	next.Lesson = ""
	if next.Tab == Lab {
		next.Tab = Playground
	}
	for _, name := range routeEnds {
		if next.Setup.Values.Int(name) > cities.Cities() {
			delete(next.Setup.Values, name)
		}
	}
	if err := p.adopt(cities, next, true); err != nil {
		next.Tab, next.Setup = Playground, run.Setup{}
		p.Fail(err, Offer{"Open with default settings", func() { p.take(cities, next, upload) }})
		return
	}
	p.undo, p.redo = nil, nil
	p.explain(upload)
	p.publish(true)
}

// An Upload is a file, and what came of reading it.
type Upload struct {
	load.File
	Reading format.Reading
	Problem string // why it was refused
}

// ReadingDialog is the dialog in which the user corrects how an Upload is read.
const ReadingDialog = "reading"

// PastedName is the file name of pasted text.
const PastedName = "pasted"

// Paste takes text, which may be a link or a table.
func (p *Page) Paste(text string) {
	if words := strings.Fields(text); len(words) > 0 && strings.Contains(words[0], "#v=") {
		if l, err := link.Parse(text); p.report(err) {
			p.Follow(l, true)
		}
		return
	}
	p.OpenFile(load.File{Data: []byte(text), Options: format.Options{FileName: PastedName}})
}

// OpenFile opens cities, a tour to compare with, or a saved run, whichever the file holds.
func (p *Page) OpenFile(file load.File) {
	correcting := p.Dialog == ReadingDialog
	if !correcting {
		p.Dialog = ""
	}
	p.open(file.Options.FileName, load.Order{File: &file}, func(cities *load.Cities, err error) {
		upload := &Upload{File: file, Reading: cities.Reading}
		var refusal *format.Error
		switch {
		case errors.As(err, &refusal) && refusal.Tour && p.Cities != nil:
			p.compare(file)
		case err != nil:
			upload.Problem = err.Error()
			if p.Upload = upload; !correcting {
				p.Fail(fmt.Errorf("%s: %w", file.Options.FileName, err), p.corrections(upload, refusal)...)
			}
		default:
			p.Dialog = ""
			p.takeFile(cities, upload)
		}
	})
}

func (p *Page) takeFile(cities *load.Cities, upload *Upload) {
	name, w := upload.Options.FileName, p.wanted
	switch {
	case cities.Replay != nil:
		p.reopen(cities, name)
	case w == nil:
		p.take(cities, p.settled(), upload)
	case w.ID != "" && w.ID != cities.Source.ID:
		p.Fail(fmt.Errorf("%s does not hold the cities of %.60q, which the link was made with", name, w.Name),
			Offer{Label: ChooseFile}, Offer{"Open it anyway", func() { p.take(cities, w.choices, upload) }})
	default:
		delete(w.link.Page, "run")
		if p.report(p.replay(cities, w.link, w.choices)) {
			p.explain(upload)
			p.publish(false)
		}
	}
}

// reopen replays a saved run, with its tour on the map from the start.
func (p *Page) reopen(cities *load.Cities, name string) {
	l := *cities.Replay
	next, err := choicesOf(l)
	if next.Speed, next.Embed = flatOut, p.Embed; p.report(err) && p.report(p.replay(cities, l, next)) {
		p.setComparison(name, cities.Tour)
		p.publish(true)
	}
}

// explain records how a file was understood, and passes its warnings on.
func (p *Page) explain(upload *Upload) {
	if p.Upload = upload; upload == nil {
		return
	}
	for _, warning := range upload.Reading.Warnings {
		p.Notes = append(p.Notes, Notice{warning.Text, p.corrections(upload, &format.Error{Option: warning.Option})})
	}
}

// corrections offers the option that would settle a refusal or a warning.
func (p *Page) corrections(upload *Upload, cause *format.Error) []Offer {
	if cause == nil || cause.Option == "" {
		return nil
	}
	file := upload.File
	again := func() { p.OpenFile(file) }
	switch cause.Option {
	case format.OptionAllowTruncated:
		file.Options.AllowTruncated = true
		return []Offer{{"Load it anyway", again}}
	case format.OptionExact:
		file.Options.Exact = true
		return []Offer{{"Use exact distances", again}}
	default:
		return []Offer{{"Choose how to read it", func() { p.Upload, p.Dialog = upload, ReadingDialog }}}
	}
}
