package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// trial uses all that reads the function table: stack growth, collection, recovery and a last traceback.
const trial = `package main

import "runtime"

func deep(n int, p *int) int {
	if n == 0 {
		runtime.GC()
		return 0
	}
	return deep(n-1, new(*p+1)) + *p
}

func rescue() (cause any) {
	defer func() { cause = recover() }()
	var none []int
	return none[deep(0, nil)]
}

func main() {
	println(deep(1000, new(1)), rescue() != nil)
	panic("the end")
}
`

func TestAShrunkModuleRunsAsBefore(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("running WebAssembly needs Node")
	}
	dir := t.TempDir()
	source, module := filepath.Join(dir, "trial.go"), filepath.Join(dir, "trial.wasm")
	check := func(out []byte, err error) []byte {
		t.Helper()
		if err != nil {
			t.Fatalf("%v\n%s", err, out)
		}
		return out
	}
	check(nil, os.WriteFile(source, []byte(trial), 0o644))
	build := exec.Command("go", "build", "-o", module, source)
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	check(build.CombinedOutput())
	check(nil, os.WriteFile(module, check(shrink(check(os.ReadFile(module)))), 0o644))

	root := strings.TrimSpace(string(check(exec.Command("go", "env", "GOROOT").Output())))
	out, _ := exec.Command(filepath.Join(root, "lib", "wasm", "go_js_wasm_exec"), module).CombinedOutput()
	if got := string(out); !strings.HasPrefix(got, "500500 true\npanic: the end") || strings.Contains(got, "trial.go") {
		t.Errorf("got %s", got)
	}
}
