package cell

import (
	"math"
	"slices"
	"strings"
	"testing"

	"formica/internal/portable"
)

func TestARunReadsEachCellAsShortDoes(t *testing.T) {
	random := portable.NewRand(1)
	digits := func() (text string) {
		for range 1 + random.Intn(1+random.Intn(9)) {
			text += string(rune('0' + random.Intn(10)))
		}
		return text
	}
	var run Run
	for range 20_000 {
		separator, mark := " ;\t"[random.Intn(3)], Notation(".,"[random.Intn(2)])
		var cells []string
		var want []float64
		plain, fractions := true, false
		for range 12 {
			text := digits()
			switch kind := random.Intn(40); {
			case kind < 8:
				text += string(rune(mark)) + digits()
			case kind == 8:
				text = ""
			case kind == 9:
				text += []string{"/", ":", "é", ".", ",", "e1", "-1"}[random.Intn(7)]
			}
			if value, ok := mark.Short(text); ok {
				want, fractions = append(want, value), fractions || !AllDigits(text)
			} else if plain = plain && text == ""; separator != ' ' {
				want = append(want, math.NaN())
			}
			cells = append(cells, strings.Repeat(" ", random.Intn(5)/3)+text)
		}
		line := strings.Join(cells, string(rune(separator)))
		if ok := run.Read(line, separator, mark); ok != plain || ok && (slices.Compare(run.Values, want) != 0 || run.Fractions != fractions) {
			t.Fatalf("%q with %c: %v and %+v, want %v and %v", line, mark, ok, run, plain, want)
		}
	}
}
