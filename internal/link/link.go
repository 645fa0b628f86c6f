// Package link reads and writes the fragment that holds a run. docs/links.md describes it.
package link

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"formica/internal/catalog"
	"formica/internal/run"
	"formica/solver/tsp"
)

// Version is the format of the links that this build writes.
const Version = 1

// maxLength is the longest fragment that is read.
const maxLength = 200_000

// ErrCut says that the end of a link is missing.
var ErrCut = errors.New("this link was cut short, as chat and mail programs sometimes do: ask for the whole link, or for the run as a file")

// A Source says which cities a link means: a named instance, or a user's own.
type Source struct {
	Instance string // the name of a generated or a TSPLIB instance

	File string // the name of the user's own instance
	ID   string // its fingerprint
	Data string // its packed cities; empty if they are too long for a link
}

// A Link is all the state that a fragment holds.
type Link struct {
	Source
	Setup    run.Setup
	Revision int               // of the algorithm that made the link; 0 means 1
	Page     map[string]string // the values of PageKeys
	Unknown  []string          // keys that were read but mean nothing, for a warning
}

// Own returns the source that carries an instance, or only its fingerprint if it is too large.
func Own(in *tsp.Instance) Source {
	name := []rune(strings.ToValidUTF8(in.Name, "?"))
	if len(name) == 0 {
		name = []rune("cities")
	}
	return Source{File: string(name[:min(len(name), 60)]), ID: in.Fingerprint(), Data: pack(in)}
}

// Named returns the source of an instance that was found by name. Cities that
// only borrow a published name travel as the user's own.
func Named(name string, in *tsp.Instance) Source {
	if entry, published := catalog.Lookup(name); published && entry.Fingerprint != in.Fingerprint() {
		return Own(in)
	}
	return Source{Instance: name}
}

// Published returns the TSPLIB instance that s names or identifies.
func (s Source) Published() (catalog.Entry, bool) {
	at := slices.IndexFunc(catalog.TSPLIB, func(e catalog.Entry) bool { return e.Name == s.Instance || e.Fingerprint == s.ID })
	if at < 0 {
		return catalog.Entry{}, false
	}
	return catalog.TSPLIB[at], true
}

// Replay returns the link that gives a result again.
func Replay(source Source, result run.Result) Link {
	return Link{Source: source, Setup: result.Replay, Revision: result.Revision}
}

// String returns the fragment, with its leading #.
func (l Link) String() string {
	var b strings.Builder
	b.WriteString("#v=" + strconv.Itoa(Version))
	add := func(key, value string) {
		if value != "" {
			b.WriteString("&" + key + "=" + escape(value))
		}
	}
	add("instance", l.Instance)
	add("file", l.File)
	for _, pair := range l.Setup.Pairs() {
		add(pair[0], pair[1])
	}
	if l.Revision > 1 {
		add("revision", strconv.Itoa(l.Revision))
	}
	for _, key := range PageKeys {
		add(key, l.Page[key])
	}
	add("data", l.Data)
	add("id", l.ID) // last, so that a file without it shows that the link was cut
	if trailsOff(b.String()) {
		b.WriteString("&")
	}
	return b.String()
}

// trailsOff reports whether a fragment ends in the ellipsis of a program that shortened it.
func trailsOff(fragment string) bool {
	return strings.HasSuffix(fragment, "...") || strings.HasSuffix(fragment, "…") || strings.HasSuffix(fragment, "%E2%80%A6")
}

// readable restores the separators that a fragment may hold as they are.
var readable = strings.NewReplacer("%3A", ":", "%3B", ";", "%2C", ",")

func escape(value string) string { return readable.Replace(url.QueryEscape(value)) }

// Parse reads a fragment, or a whole address that ends in one. An empty text is the empty link.
func Parse(text string) (Link, error) {
	if len(text) > maxLength {
		return Link{}, fmt.Errorf("this link has %d characters, and the limit is %d: share the run as a file", len(text), maxLength)
	}
	if _, fragment, found := strings.Cut(text, "#"); found {
		text = fragment
	} else if strings.Contains(text, "://") {
		return Link{}, errors.New("this address holds no run: the part from # onwards is missing")
	}
	text = strings.NewReplacer("\r", "", "\n", "").Replace(strings.TrimSpace(text)) // mail wraps long lines
	pairs, err := split(text)
	if err != nil {
		return Link{}, err
	}
	l := Link{Page: map[string]string{}}
	for _, pair := range pairs {
		if err := l.set(pair[0], pair[1]); err != nil {
			return Link{}, fmt.Errorf("in this link, %w", err)
		}
	}
	return l, nil
}

// split returns a fragment's keys and values, once it has checked that they are all there.
func split(fragment string) ([][2]string, error) {
	if fragment != "" && !strings.Contains(fragment, "=") {
		return nil, fmt.Errorf("%.40q is not a Formica link, which begins with #v=%d", fragment, Version)
	}
	if trailsOff(fragment) {
		return nil, ErrCut
	}
	var pairs [][2]string
	last := map[string]string{}
	items := strings.FieldsFunc(fragment, func(r rune) bool { return r == '&' })
	for i, item := range items {
		key, escaped, _ := strings.Cut(item, "=")
		value, err := url.QueryUnescape(escaped)
		if i == len(items)-1 && (err != nil || value == "") {
			return nil, ErrCut
		}
		if err != nil {
			return nil, fmt.Errorf("in this link, the value of %.40q is damaged", key)
		}
		pairs, last[key] = append(pairs, [2]string{key, value}), value
	}
	if version, given := last["v"]; given && version != strconv.Itoa(Version) {
		return nil, fmt.Errorf("this link has format version %.20q, but this Formica reads version %d: it may need a newer release", version, Version)
	}
	if last["file"]+last["data"]+last["id"] != "" && len(last["id"]) < idLength {
		return nil, ErrCut
	}
	return pairs, nil
}

const idLength = 16

func (l *Link) set(key, value string) (err error) {
	switch {
	case key == "v":
	case key == "instance":
		l.Instance = value
	case key == "file":
		l.File = value
	case key == "data":
		l.Data = value
	case key == "id":
		l.ID = value[:min(len(value), idLength)] // a sentence's full stop may cling to the end
		if strings.Trim(l.ID, "0123456789abcdef") != "" {
			return fmt.Errorf("the id %q is damaged or cut short", l.ID)
		}
	case key == "revision":
		if l.Revision, err = strconv.Atoi(value); err != nil || l.Revision < 1 {
			return fmt.Errorf("revision must be a whole number from 1 up, not %.40q", value)
		}
	case run.IsKey(key):
		return l.Setup.Set(key, value)
	case slices.Contains(PageKeys, key):
		l.Page[key] = value
	default:
		l.Unknown = append(l.Unknown, key)
	}
	return nil
}

// Warnings says why the link may not give what its maker saw on an instance with that many cities.
func (l Link) Warnings(cities int) []string {
	var warnings []string
	for _, key := range l.Unknown[:min(len(l.Unknown), 5)] {
		warnings = append(warnings, fmt.Sprintf("the link's key %.40q is unknown, and was ignored", key))
	}
	if plan, err := l.Setup.Plan(cities); err == nil && max(l.Revision, 1) != plan.Algorithm.Revision {
		warnings = append(warnings, fmt.Sprintf("the link was made with revision %d of %s and this is revision %d, so the result may differ",
			max(l.Revision, 1), plan.Algorithm.Name, plan.Algorithm.Revision))
	}
	return warnings
}
