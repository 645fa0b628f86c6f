package param

import (
	"strings"
	"testing"
)

func TestParseGivesOneSpelling(t *testing.T) {
	number := Param{Name: "x", Max: 20, Words: []string{"auto"}}
	whole := Param{Name: "x", Kind: Whole, Max: Unbounded}
	duration := Param{Name: "x", Kind: Duration, Min: 0.001, Max: Unbounded}
	list := Param{Name: "x", Kind: List, Max: 1}
	choice := Param{Name: "x", Kind: Choice, Words: []string{"none", "2opt"}}
	toggle := Param{Name: "x", Kind: Switch}
	for _, c := range []struct {
		p          Param
		text, want string // want is empty if text is refused
	}{
		{number, " 2.50", "2.5"}, {number, "-0", "0"}, {number, "1e-9", "1e-09"}, {number, "AUTO", "auto"},
		{number, "20.1", ""}, {number, "NaN", ""}, {number, "inf", ""}, {number, "2,5", ""},
		{whole, "007", "7"}, {whole, "1e6", "1000000"}, {whole, "9223372036854775807", "9223372036854775807"},
		{whole, "1.5", ""}, {whole, "-1", ""}, {whole, "9223372036854775808", ""},
		{duration, "90", "1m30s"}, {duration, "250ms", "250ms"}, {duration, "0", ""}, {duration, "soon", ""},
		{list, "0.80, .2", "0.8,0.2"}, {list, "0.8,,", ""},
		{choice, "2OPT", "2opt"}, {choice, "0", ""},
		{toggle, "on", "true"}, {toggle, "0", "false"}, {toggle, "maybe", ""},
	} {
		got, err := c.p.Parse(c.text)
		if got != c.want || (err != nil) != (c.want == "") {
			t.Errorf("%q: got %q, %v; want %q", c.text, got, err, c.want)
		}
		if err != nil && !strings.HasPrefix(err.Error(), "x must be "+c.p.Range()) {
			t.Errorf("%q: the error %q does not give the range", c.text, err)
		}
	}
}

func TestEveryRowIsComplete(t *testing.T) {
	for i, p := range Table {
		if Find(p.Name) != &Table[i] || p.Label == "" || p.Group == "" || !strings.HasSuffix(p.Help, ".") {
			t.Errorf("%s is repeated, or lacks a label, a group or a sentence", p.Name)
		}
		if got, err := p.Parse(p.Default); p.Default != "" && got != p.Default {
			t.Errorf("%s: the default %q reads as %q, %v", p.Name, p.Default, got, err)
		}
	}
}
