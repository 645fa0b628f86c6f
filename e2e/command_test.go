package e2e

import (
	"bufio"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"formica/internal/browsertest"
)

// command returns the built command line, to be run away from the repository and its settings.
func command(t testing.TB, args ...string) *exec.Cmd {
	t.Helper()
	path := filepath.Join(browsertest.Root(), "bin", "formica")
	_, err := os.Stat(path)
	need(t, err)
	cmd := exec.Command(path, args...)
	cmd.Dir, cmd.Env = t.TempDir(), []string{"HOME=" + t.TempDir()}
	return cmd
}

type solution struct {
	Length     json.Number
	Iterations json.Number
	Tour       []int
	Link       string
}

// solved runs solve or replay.
func solved(t testing.TB, args ...string) solution {
	t.Helper()
	var stderr strings.Builder
	cmd := command(t, append(args, "--json")...)
	cmd.Stderr = &stderr
	out, _ := cmd.Output()
	var s solution
	if err := json.Unmarshal(out, &s); err != nil {
		t.Fatalf("formica %.200q: %v\n%s", args, err, &stderr)
	}
	return s
}

func TestTheBinaryServesThePageAndEndsOnInterrupt(t *testing.T) {
	cmd := command(t, "serve", "--addr", "127.0.0.1:0")
	stdout, err := cmd.StdoutPipe()
	if err != nil || cmd.Start() != nil {
		t.Fatal("serve did not start", err)
	}
	defer func() { _ = cmd.Process.Kill() }()
	line, _ := bufio.NewReader(stdout).ReadString('\n')
	address := strings.TrimSpace(strings.TrimPrefix(line, "Formica is at "))
	if !strings.HasPrefix(address, "http://127.0.0.1:") {
		t.Fatalf("serve printed %q", line)
	}

	open(t, address+"#v=1&instance=grid-16&iterations=3&speed=max").WaitValue("status", "done")
	if err := cmd.Process.Signal(os.Interrupt); err != nil || cmd.Wait() != nil {
		t.Errorf("serve ended with %v, %v", cmd.ProcessState, err)
	}
}
