package worker

import (
	"syscall/js"
	"time"
)

// Inside reports whether this module is running in a worker, not in the page.
func Inside() bool { return host().Get("serve").Truthy() }

// Serve connects a Server to the web worker that this module runs in, through web/js/worker.js.
func Serve() {
	born := time.Now()
	server := &Server{
		Post: func(message []byte) { host().Call("post", toJS(message)) },
		Now:  func() time.Duration { return time.Since(born) },
	}
	wake := func() {
		if server.Busy() {
			host().Call("wake", server.Waiting())
		}
	}
	server.Hire = func(onMessage func([]byte), onFail func(error)) Helper {
		return Spawn(func(message []byte) { onMessage(message); wake() }, func(err error) { onFail(err); wake() })
	}
	host().Call("serve",
		js.FuncOf(func(_ js.Value, args []js.Value) any {
			server.Handle(toGo(args[0]))
			wake()
			return nil
		}),
		js.FuncOf(func(js.Value, []js.Value) any {
			server.Work()
			wake()
			return nil
		}))
}
