package state

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"

	"formica/internal/scriptfile"
)

// A draft is a script that was written in this browser.
type draft struct {
	scriptfile.File
	base string // the checksum of the script that it is an edit of, which is its own once it has run
}

// drafts keeps the latest few in a preference, each on a line as its name, its base and its quoted text.
// That is version 1 of the format, which a preference's key names, so a later version's drafts are never touched.
type drafts struct {
	host    Host
	stored  string // the preference, as last read or written
	list    []draft
	damaged []string // lines that are no draft, which stay in storage so that their text can be recovered
	unsaved bool     // the storage is blocked or full, so the list lasts for this visit only
}

const (
	draftsPreference = "scripts"
	maxDrafts        = 20
	noBase           = "-"
)

func checksum(f scriptfile.File) string {
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(f.Name+"\n"+f.Text))), 16)
}

// all returns the drafts, the latest first. Another tab may have added some.
func (d *drafts) all() []draft {
	if stored := d.host.Preference(draftsPreference); stored != "" && stored != d.stored {
		d.stored, d.list, d.damaged = stored, nil, nil
		for line := range strings.SplitSeq(stored, "\n") {
			name, rest, _ := strings.Cut(line, " ")
			base, quoted, _ := strings.Cut(rest, " ")
			if text, err := strconv.Unquote(quoted); err == nil && scriptfile.CheckName(name) == nil {
				d.list = append(d.list, draft{scriptfile.File{Name: name, Text: text}, base})
			} else if line != "" {
				d.damaged = append(d.damaged, line)
			}
		}
	}
	return d.list
}

func (d *drafts) store(list []draft) {
	d.list = list[:min(len(list), maxDrafts)]
	var lines []string
	for _, one := range d.list {
		lines = append(lines, fmt.Sprintf("%s %s %q", one.Name, one.base, one.Text))
	}
	text := strings.Join(append(lines, d.damaged...), "\n")
	d.host.SetPreference(draftsPreference, text)
	d.stored = d.host.Preference(draftsPreference) // storage that is full keeps the older list, which must not come back
	d.unsaved = d.stored != text
}

func (d *drafts) named(name string) (f scriptfile.File, found bool) {
	for _, one := range d.all() {
		if one.Name == name {
			return one.File, true
		}
	}
	return f, false
}

// of returns the latest edit of a script, or else the script itself, and whether that is among the drafts.
func (d *drafts) of(origin scriptfile.File) (f scriptfile.File, found bool) {
	base := checksum(origin)
	for _, one := range d.all() {
		if one.base == base {
			return one.File, true
		}
	}
	f, _ = d.named(origin.Name)
	return origin, f == origin
}

// keep stores a draft. Unless it may replace the one of its name, that one is renamed.
func (d *drafts) keep(latest draft, replace bool) {
	list := []draft{latest}
	for _, one := range d.all() {
		if one.Name == latest.Name {
			if replace || one.Text == latest.Text {
				continue
			}
			one.Name = scriptfile.FreeName(one.Name, func(name string) bool { _, taken := d.named(name); return taken })
		}
		list = append(list, one)
	}
	d.store(list)
}

// release stops the drafts with some base, but for those named, from opening in its place.
func (d *drafts) release(base string, except ...string) {
	list := slices.Clone(d.all())
	for i, one := range list {
		if one.base == base && !slices.Contains(except, one.Name) {
			list[i].base = noBase
		}
	}
	d.store(list)
}
