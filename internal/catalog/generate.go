package catalog

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"formica/internal/portable"
	"formica/solver/tsp"
)

// Kinds lists the kinds of generated instance.
var Kinds = []string{"uniform", "clustered", "grid", "circle"}

// Examples lists a few generated instances that are good to watch.
var Examples = []string{"uniform-50", "uniform-100", "clustered-200", "grid-64", "circle-40", "uniform-1000", "clustered-10000"}

// MaxGenerated is the size of the largest generated instance.
const MaxGenerated = 1_000_000

const defaultSeed = 1

// GeneratedName returns the name that [Generate] takes.
func GeneratedName(kind string, size int, seed uint64) string {
	if seed == defaultSeed {
		return fmt.Sprintf("%s-%d", kind, size)
	}
	return fmt.Sprintf("%s-%d-%d", kind, size, seed)
}

// IsGenerated reports whether a name has the form KIND-SIZE or KIND-SIZE-SEED.
func IsGenerated(name string) bool {
	parts := strings.Split(name, "-")
	notDigits := func(part string) bool { return part == "" || strings.Trim(part, "0123456789") != "" }
	return (len(parts) == 2 || len(parts) == 3) && slices.Contains(Kinds, parts[0]) && !slices.ContainsFunc(parts[1:], notDigits)
}

// Generate returns the instance of a name such as uniform-100 or, with a seed,
// uniform-100-7. The seed of a grid or a circle only orders its cities. Links
// hold these names, so no coordinate may ever change.
func Generate(name string) (*tsp.Instance, error) {
	if !IsGenerated(name) {
		return nil, fmt.Errorf("%q is not a generated instance: write KIND-SIZE or KIND-SIZE-SEED, where KIND is one of %s", name, strings.Join(Kinds, ", "))
	}
	parts := append(strings.Split(name, "-"), strconv.Itoa(defaultSeed))
	n, err := strconv.Atoi(parts[1])
	if err != nil || n < 1 || n > MaxGenerated {
		return nil, fmt.Errorf("a generated instance has 1 to %d cities, not %s", MaxGenerated, parts[1])
	}
	seed, err := strconv.ParseUint(parts[2], 10, 64)
	if err != nil {
		return nil, fmt.Errorf("the seed %s does not fit in 64 bits", parts[2])
	}
	random := portable.NewRand(seed, uint64(n))
	var place placer
	switch parts[0] {
	case "uniform":
		place = uniform(n, &random)
	case "clustered":
		place = clustered(n, &random)
	case "grid":
		place = grid(n)
	default:
		place = circle(n)
	}
	spec := tsp.Spec{Name: name, Metric: tsp.Euc2D, X: make([]float64, n), Y: make([]float64, n)}
	for i, city := range random.Perm(n) { // so that the cities' order gives no tour away
		spec.X[city], spec.Y[city] = place(i)
	}
	return tsp.New(spec)
}

// A placer returns the whole-number coordinates of its i-th city.
type placer func(i int) (x, y float64)

// side returns the width of a square in which n cities lie some 50 units apart or more, so that rounding hardly matters.
func side(n int) int { return max(1000, 100*int(math.Sqrt(float64(n)))) }

func uniform(n int, random *portable.Rand) placer {
	return func(int) (x, y float64) { return float64(random.Intn(side(n))), float64(random.Intn(side(n))) }
}

// clustered scatters cities around about √n/2 centres. A sum of uniform numbers gives each cluster its bell shape.
func clustered(n int, random *portable.Rand) placer {
	width := 2 * side(n)
	centres := make([][2]int, max(2, int(math.Sqrt(float64(n)))/2))
	for i := range centres {
		centres[i] = [2]int{random.Intn(width), random.Intn(width)}
	}
	spread := int(float64(width) / (5 * math.Sqrt(float64(len(centres)))))
	near := func(centre int) float64 {
		return float64(centre + random.Intn(spread) + random.Intn(spread) + random.Intn(spread))
	}
	return func(int) (x, y float64) {
		centre := centres[random.Intn(len(centres))]
		return near(centre[0]), near(centre[1])
	}
}

const gridStep = 100

// gridWidth prefers a full rectangle that is at most twice as wide as high. Otherwise the last row is short.
func gridWidth(n int) int {
	least := int(math.Ceil(math.Sqrt(float64(n))))
	for width := least; width*width <= 2*n; width++ {
		if n%width == 0 {
			return width
		}
	}
	return least
}

func grid(n int) placer {
	width := gridWidth(n)
	return func(i int) (x, y float64) { return float64(i % width * gridStep), float64(i / width * gridStep) }
}

// circle puts neighbours at least 100 units apart.
func circle(n int) placer {
	radius := float64(max(500, 16*n))
	return func(i int) (x, y float64) {
		sin, cos := portable.Sincos(2 * math.Pi * float64(i) / float64(n))
		return radius + math.Round(float64(radius*cos)), radius + math.Round(float64(radius*sin))
	}
}
