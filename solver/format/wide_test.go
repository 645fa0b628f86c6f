package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// Long rows of plain numbers take a quicker way than the short rows of other tests.
func TestAWideMatrixIsReadInEveryShape(t *testing.T) {
	const n = 45
	want := make([]float64, n*n)
	for at := range want {
		if i, j := at/n, at%n; i != j {
			want[at] = float64(i*j*37%9000+i+j) / 4
		}
	}
	shapes := map[string]func(i, j int) bool{
		"FULL_MATRIX":    func(_, _ int) bool { return true },
		"UPPER_ROW":      func(i, j int) bool { return j > i },
		"UPPER_DIAG_ROW": func(i, j int) bool { return j >= i },
		"LOWER_ROW":      func(i, j int) bool { return j < i },
		"LOWER_DIAG_ROW": func(i, j int) bool { return j <= i },
	}
	for shape, listed := range shapes {
		for _, style := range []struct{ head, separator, mark, end string }{
			{"", ",", ".", "\n"}, {"", ", ", ".", ",\r\n"}, {"", ";", ",", "\n"}, {"", "\t", ".", "\n"}, {"", "   ", ".", " \n"},
			{fmt.Sprintf("DIMENSION: %d\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n", n, shape), " ", ".", "\n"},
			{fmt.Sprintf("DIMENSION: %d\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n", n, shape), " ", ",", " "},
		} {
			file := style.head
			for i := range n {
				var cells []string
				for j := range n {
					if listed(i, j) {
						cells = append(cells, strings.Replace(strconv.FormatFloat(want[i*n+j], 'f', -1, 64), ".", style.mark, 1))
					}
				}
				if cells != nil {
					file += strings.Join(cells, style.separator) + style.end
				}
			}
			if in, found, err := Read([]byte(file), Options{}); err != nil || !slices.Equal(in.Weights, want) || found.Warnings != nil {
				t.Errorf("%s, %q: other distances, or %v, or %v", shape, style, err, found.Warnings)
			}
		}
	}
}

func TestADoubtfulMarkInAMatrixIsPlacedOnItsLine(t *testing.T) {
	_, _, err := Read([]byte("\"From\nto\"\tA\tB\tC\nA\t0\t5\t7\nB\t5\t0\t1,234\nC\t7\t9\t0\n"), Options{})
	if err == nil || !strings.HasPrefix(err.Error(), `line 4: the mark in "1,234"`) {
		t.Error(err)
	}
}
