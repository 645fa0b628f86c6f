package lab

import (
	"os"
	"strings"
	"testing"
)

// Users' browsers hold such preferences and records, so these never change.
func TestStorageOfVersion1Resumes(t *testing.T) {
	const id = "cc12c70a131ce536"
	file, err := os.ReadFile("../../../internal/experiment/saved/testdata/version1.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	threeTrials := strings.Join(strings.SplitAfter(string(file), "\n")[:4], "")
	f := newFake(map[string][]byte{id + "/0": []byte(threeTrials)}, map[string]string{
		"lab":         "instance:uniform-12~setup:as~setup:acs beta=3~all:seed=5 iterations=4~trials:2~end",
		"lab-running": id,
	}).show(t, "")
	f.expect(t, "running", 3)
	f.work(9)
	if f.expect(t, "done", 4); f.ran != 1 {
		t.Errorf("%d trials ran", f.ran)
	}
}

func TestAStoredOutlineThatCannotBeReadIsReported(t *testing.T) {
	const kept = "instance:uniform-8~colour:red~end"
	f := newFake(map[string][]byte{}, map[string]string{"lab": kept})
	if err := f.Show(""); err == nil || !strings.Contains(err.Error(), kept) {
		t.Errorf("it says %v", err)
	}
	f.settle().expect(t, "ready", 0)
}
