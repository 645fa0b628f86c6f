package solver_test

import (
	"context"
	"fmt"
	"log"

	"formica/solver"
	"formica/solver/format"
	"formica/solver/tsp"
)

// Read a file's content, in any format, and solve it.
func Example() {
	data := []byte("name,x,y\nmill,0,0\nbridge,40,30\nwell,40,0\nfarm,0,30\n") // as from os.ReadFile
	in, _, err := format.Read(data, format.Options{})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solver.Solve(context.Background(), in, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Length)
	// Output: 140
}

// Find the shortest path from the first city to the last, with an algorithm of one's choice.
func ExampleSolve() {
	in, err := tsp.New(tsp.Spec{Metric: tsp.Euc2D, X: []float64{0, 30, 10, 20, 40}, Y: make([]float64, 5)})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solver.Solve(context.Background(), in, solver.Options{
		Algorithm:  "mmas",
		Iterations: 50,
		Parameters: map[string]string{"beta": "3", "start": "1", "end": "5"},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Tour, result.Length, result.Stop)
	// Output: [0 2 3 1 4] 40 iterations
}

// Advance a run by hand, and watch it.
func ExampleRun_Iterate() {
	in, err := tsp.New(tsp.Spec{Metric: tsp.Euc2D, X: []float64{0, 4, 4, 0}, Y: []float64{0, 3, 0, 3}})
	if err != nil {
		log.Fatal(err)
	}
	r, err := solver.Start(in, solver.Options{Algorithm: "acs", Iterations: 3, Parameters: map[string]string{"ants": "4"}})
	if err != nil {
		log.Fatal(err)
	}
	for going := true; going; {
		going = r.Iterate()
		result, _ := r.Result()
		fmt.Println(result.Iterations, result.Tours, result.Length)
	}
	// Output:
	// 1 4 14
	// 2 8 14
	// 3 12 14
}
