package state

import "slices"

// A Notice tells the user something, and may offer ways on.
type Notice struct {
	Text   string
	Offers []Offer
}

// An Offer is a button of a Notice.
type Offer struct {
	Label string
	Do    func()
}

// report shows an error, if there is one, and reports whether all is well.
func (p *Page) report(err error, offers ...Offer) bool {
	if err != nil {
		p.Fail(err, offers...)
	}
	return err == nil
}

// Fail shows an error. A page without cities also offers an example.
func (p *Page) Fail(err error, offers ...Offer) {
	if p.Cities == nil {
		offers = append(offers, Offer{"Open an example", func() { p.Navigate("") }})
	}
	p.Alert = &Notice{err.Error(), offers}
}

// TheAlert stands for the alert where a notice is given by its index in Notes.
const TheAlert = -1

// Dismiss removes a notice, and returns it.
func (p *Page) Dismiss(index int) (notice Notice) {
	switch {
	case index == TheAlert && p.Alert != nil:
		notice, p.Alert = *p.Alert, nil
		if p.Cities != nil && p.wanted != nil && p.wanted.missing != nil { // the user gives the link up, and stays with the run
			p.wanted = nil
			p.publish(false)
		}
	case index >= 0 && index < len(p.Notes):
		notice = p.Notes[index]
		p.Notes = slices.Delete(p.Notes, index, index+1)
	}
	return notice
}

// Accept takes up an offer of a notice.
func (p *Page) Accept(index, offer int) {
	if notice := p.Dismiss(index); offer < len(notice.Offers) {
		notice.Offers[offer].Do()
	}
}

// EndLesson closes the guide of a guided example.
func (p *Page) EndLesson() {
	p.Lesson = ""
	p.publish(false)
}
