package experiment

import (
	"formica/internal/run"
	"formica/internal/stats"
)

// A Summary describes a cell's finished trials. The figures of length leave out those that found no tour.
type Summary struct {
	Instance    string `json:"instance"`
	Setup       string `json:"setup"`
	Trials      int    `json:"finished"`
	NoTour      int    `json:"no_tour"`
	NoIteration int    `json:"no_iteration"` // trials whose budget ended before their first iteration did

	Best     Number `json:"best"`
	Mean     Number `json:"mean"`
	MeanLow  Number `json:"mean_low"` // the ends of its confidence interval
	MeanHigh Number `json:"mean_high"`
	Median   Number `json:"median"`
	Worst    Number `json:"worst"`
	StdDev   Number `json:"std_dev"`
	IQR      Number `json:"iqr"`
	Gap      Number `json:"gap_percent"`  // of the mean above the optimum
	Hits     Number `json:"optimum_hits"` // trials that reached it

	// The rest are means.
	Tours         Number            `json:"mean_tours"`
	Seconds       Number            `json:"mean_seconds"`
	ToursToBest   Number            `json:"mean_tours_to_best"`
	SecondsToBest Number            `json:"mean_seconds_to_best"`
	Counts        map[string]Number `json:"mean_counts,omitempty"`
}

// Summary describes the trials that have finished.
func (c *Cell) Summary() Summary {
	trials, lengths := c.Trials(), c.Lengths()
	mean := func(of func(Trial) float64) Number {
		values := make([]float64, len(trials))
		for i, trial := range trials {
			values[i] = of(trial)
		}
		return Number(stats.Mean(values))
	}
	spread := stats.Summarise(lengths)
	low, high := spread.Estimate().Interval()
	s := Summary{
		Instance: c.Instance.Name, Setup: c.Setup.Name, Trials: len(trials), NoTour: len(trials) - len(lengths),
		Best: Number(spread.Min), Mean: Number(spread.Mean), Median: Number(spread.Median), Worst: Number(spread.Max),
		StdDev: Number(spread.StdDev), IQR: Number(spread.IQR()), MeanLow: Number(low), MeanHigh: Number(high),
		Gap: Number(spread.Mean).Above(c.Optimum), Hits: c.hits(lengths),
		Tours:         mean(func(t Trial) float64 { return float64(t.Tours) }),
		Seconds:       mean(func(t Trial) float64 { return t.Seconds }),
		ToursToBest:   mean(func(t Trial) float64 { return float64(t.ToursToBest) }),
		SecondsToBest: mean(func(t Trial) float64 { return t.SecondsToBest }),
		Counts:        map[string]Number{},
	}
	for _, trial := range trials {
		if trial.Iterations == 0 && trial.Stop != run.Target && c.setup.Initial == nil {
			s.NoIteration++
		}
		for name := range trial.Counts { // a script's count is absent from a trial that never added to it
			if _, done := s.Counts[name]; !done {
				s.Counts[name] = mean(func(t Trial) float64 { return t.Counts[name] })
			}
		}
	}
	return s
}

func (c *Cell) hits(lengths []float64) (hits Number) {
	if !c.Optimum.Known() {
		return Unknown()
	}
	for _, length := range lengths {
		if Number(length) <= c.Optimum {
			hits++
		}
	}
	return hits
}
