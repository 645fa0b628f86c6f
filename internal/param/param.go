// Package param holds the one table of parameters. Flags, link keys, form
// controls, validation and the reference page all derive from it.
package param

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A Kind is the type of a parameter's value.
type Kind int

// The kinds of value.
const (
	Number   Kind = iota
	Whole         // a whole number
	Switch        // true or false
	Choice        // one of Words
	Duration      // such as 10s or 2m; a bare number is seconds
	List          // Words or numbers, separated by commas
)

// A Group says where a parameter belongs in help, forms and docs.
type Group string

// The groups. Every algorithm takes the parameters of General, Route and Stop.
const (
	General  Group = "General"
	Main     Group = "Main"     // the few that matter most
	Advanced Group = "Advanced" // folded away in the page
	Route    Group = "Route"
	Stop     Group = "Stopping"
)

// A Param is one row of the table.
type Param struct {
	Name   string // the flag and the link key
	Label  string // for forms
	Symbol string // as the papers print it; may be empty
	Kind   Kind
	Group  Group
	// Min and Max bound a number, both included. A Duration counts in seconds.
	Min, Max float64
	// Words lists a Choice's values. With another kind they are taken besides numbers, as in "auto".
	Words []string
	// Default holds unless the algorithm gives its own. Empty means unset.
	Default string
	// Live says that the value may change between two iterations of a run.
	Live bool
	Help string // one sentence
}

// Parse checks text as a value of p, and returns it in its one canonical spelling.
func (p *Param) Parse(text string) (string, error) {
	items := []string{text}
	if p.Kind == List {
		items = strings.Split(text, ",")
	}
	for i, item := range items {
		value, ok := p.parseItem(strings.ToLower(strings.TrimSpace(item)))
		if !ok {
			return "", fmt.Errorf("%s must be %s, not %.40q", p.Name, p.Range(), text)
		}
		items[i] = value
	}
	return strings.Join(items, ","), nil
}

func (p *Param) parseItem(text string) (string, bool) {
	if slices.Contains(p.Words, text) {
		return text, true
	}
	switch p.Kind {
	case Switch:
		on := slices.Contains([]string{"true", "on", "yes", "1"}, text)
		return strconv.FormatBool(on), on || slices.Contains([]string{"false", "off", "no", "0"}, text)
	case Whole:
		if whole, err := strconv.ParseInt(text, 10, 64); err == nil { // beyond 2⁵³ a float would lose digits
			return strconv.FormatInt(whole, 10), p.holds(float64(whole))
		}
		x, err := strconv.ParseFloat(text, 64)
		return formatNumber(x), err == nil && p.holds(x) && x == math.Trunc(x) && x < 1<<53
	case Duration:
		d, err := time.ParseDuration(text)
		if err != nil {
			d, err = time.ParseDuration(text + "s")
		}
		return d.String(), err == nil && p.holds(d.Seconds())
	}
	x, err := strconv.ParseFloat(text, 64)
	return formatNumber(x), err == nil && p.numeric() && p.holds(x)
}

func (p *Param) numeric() bool        { return p.Max > p.Min }
func (p *Param) holds(x float64) bool { return x >= p.Min && x <= p.Max }

func formatNumber(x float64) string {
	if x == 0 {
		return "0"
	}
	if math.Abs(x) < 1e-6 || math.Abs(x) >= 1e21 {
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// Unbounded is the Max of a number that has no upper limit of its own.
const Unbounded = math.MaxInt64

// Range describes the allowed values in words.
func (p *Param) Range() string {
	if p.Kind == Switch {
		return "true or false"
	}
	var options []string
	if p.numeric() {
		bounds := "from " + formatNumber(p.Min) + " to " + formatNumber(p.Max)
		if p.Max == Unbounded {
			bounds = "from " + formatNumber(p.Min) + " up"
		}
		switch p.Kind {
		case Whole:
			options = append(options, "a whole number "+bounds)
		case Duration:
			options = append(options, "a duration such as 10s or 5m")
		default:
			options = append(options, "a number "+bounds)
		}
	}
	text := Or(append(options, p.Words...))
	if p.Kind == List {
		return "a comma-separated list, each item " + text
	}
	return text
}

// Or joins words as in "a, b or c".
func Or(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " or " + words[len(words)-1]
}
