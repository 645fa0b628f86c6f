package table

import "testing"

func TestFormats(t *testing.T) {
	for want, got := range map[string]string{
		"426": Figure(426), "428.07": Figure(428.0667), "28522.8": Figure(28522.8), "18660188": Figure(18660188), "100": Figure(100),
		"0.012346": Figure(0.0123456), "3e-09": Figure(3e-9), "0": Figure(0),
		"4.32": Rough(4.3205), "1234": Rough(1234.4), "0.00868": Rough(0.008679),
		"+1.25%": Change(1.25), "-0.50%": Change(-0.5), "0.00%": Change(-0.001),
		"0.049": P(0.0492), "<0.001": P(0.0009),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
