package plot

import (
	"formica/internal/experiment"
	"formica/internal/stats"
)

// maxDots is the most trials that are each drawn as a dot. Of more, only the outliers are.
const maxDots = 50

// Boxes draws the tour lengths of one instance's cells, one box under another.
func Boxes(cells []*experiment.Cell) *Plot {
	rowHeight := max(54, min(72, frameBottom/float64(len(cells)))) // a few rows fill the curves' frame
	bottom := rowHeight * float64(len(cells))
	p := &Plot{Title: "Box plots of the tour lengths on " + cells[0].Instance.Name, height: bottom + 42}

	var all []float64
	for _, cell := range cells {
		all = append(all, cell.Lengths()...)
	}
	caption := "Tour length"
	best, known := optimum(cells)
	if known {
		all, caption = append(all, best), "Tour length (dotted: the optimum)"
	}
	x := fit(all, left, right)
	for row, cell := range cells {
		top := rowHeight * float64(row)
		p.text(left, top+15, "start", shorten(cell.Setup.Name, maxLabel))
		for _, tick := range x.ticks(6) {
			p.gridLine(x.at(tick), top+21, x.at(tick), top+rowHeight-1)
		}
		if known {
			p.optimumLine(x.at(best), top+21, x.at(best), top+rowHeight-1)
		}
		if lengths := cell.Lengths(); len(lengths) > 0 {
			p.series(row, func() { p.box(lengths, x, top+10+rowHeight/2) })
		}
	}
	for _, tick := range x.ticks(6) {
		p.tickLabel(x.at(tick), bottom+15, label(tick))
	}
	p.text(width/2, bottom+35, "middle", caption)
	return p
}

// tickLabel centres a label under its tick, unless it would leave the plot.
func (p *Plot) tickLabel(x, y float64, text string) {
	if half := 3.7 * float64(len(text)); x-half >= 0 && x+half <= width {
		p.text(x, y, "middle", text)
	}
}

// box draws Tukey's box, whose whiskers reach the last trials within 1.5 interquartile ranges.
func (p *Plot) box(lengths []float64, x scale, y float64) {
	s := stats.Summarise(lengths)
	low, high := s.Q1, s.Q3
	for i, length := range lengths {
		inside := length >= s.Q1-1.5*s.IQR() && length <= s.Q3+1.5*s.IQR()
		if inside {
			low, high = min(low, length), max(high, length)
		}
		if !inside || len(lengths) <= maxDots {
			jitter := float64(i*2%5-2) * 3 // so that equal lengths do not hide each other
			p.add(`<circle cx="%.1f" cy="%.1f" r="2.2" fill="currentColor" fill-opacity=".7"/>`, x.at(length), y+jitter)
		}
	}
	p.add(`<path d="M%.1f %g v10m0-5H%.1fM%.1f %[2]g v10m0-5H%.1[5]f" stroke="currentColor" fill="none"/>`, x.at(low), y-5, x.at(s.Q1), x.at(high), x.at(s.Q3))
	p.add(`<rect x="%.1f" y="%g" width="%.1f" height="22" rx="2" fill="currentColor" fill-opacity=".16" stroke="currentColor"/>`, x.at(s.Q1), y-11, x.at(s.Q3)-x.at(s.Q1))
	p.add(`<path d="M%.1f %gv22" stroke="currentColor" stroke-width="3"/>`, x.at(s.Median), y-11)
}
