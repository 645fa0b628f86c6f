package e2e

import (
	"strconv"
	"testing"
	"time"

	"formica/internal/catalog/shelf"
)

// BenchmarkTwoCores reports how many times sooner two cores than one finish the same iterations of the hybrid, reading and set-up included.
// The instances have published optima, since for others the page would give a core to the lower bound. si1032 is a matrix.
func BenchmarkTwoCores(b *testing.B) {
	for _, c := range []struct{ name, iterations string }{{"pr2392", "320"}, {"usa13509", "200"}, {"si1032", "320"}} {
		b.Run(c.name, func(b *testing.B) {
			path, found := shelf.Find(c.name, shelf.Folders()...)
			if !found {
				b.Skip("it needs TSPLIB: set TSPLIB_DIR, or run make tsplib")
			}
			var native, chromium [3]time.Duration // by the number of cores
			for b.Loop() {
				for cores := 1; cores <= 2; cores++ {
					start := time.Now()
					solved(b, "solve", path, "--iterations", c.iterations, "--threads", strconv.Itoa(cores))
					native[cores] += time.Since(start)
					outcome, err := theBrowser(b).Solve(path, "algorithm=focused&iterations="+c.iterations, cores)
					if err != nil {
						b.Fatal(err)
					}
					chromium[cores] += outcome.Total
				}
			}
			b.ReportMetric(native[1].Seconds()/native[2].Seconds(), "native-times")
			b.ReportMetric(chromium[1].Seconds()/chromium[2].Seconds(), "chromium-times")
		})
	}
}
