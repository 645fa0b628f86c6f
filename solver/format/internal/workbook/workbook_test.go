package workbook

import "testing"

func TestACellsFormatHidesNoDigits(t *testing.T) {
	for _, c := range []struct{ stored, shown, want string }{
		{"-1.23456E-5", "-1.23E-05", "-0.0000123456"},
		{"59.913899999999998", "59.91", "59.9139"},
		{"45292", "2024-01-01", "2024-01-01"},
		{"150", "0150", "0150"},
	} {
		if got := cellText(c.stored, c.shown); got != c.want {
			t.Errorf("%s, shown as %s, gave %s", c.stored, c.shown, got)
		}
	}
}
