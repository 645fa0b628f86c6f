package worker

import "formica/internal/run"

// A Helper is another worker.
type Helper interface {
	Post(message []byte)
	End()
}

type crew struct{}

func (c *crew) join(*Server, *run.Run, int) {}
func (c *crew) waiting() bool               { return false }
func (c *crew) sharing() bool               { return false }
func (c *crew) lend()                       {}
