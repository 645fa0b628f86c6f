package worker

import (
	"errors"
	"syscall/js"
)

// A Thread is the starter's end of a web worker that runs this module.
type Thread struct {
	handle    js.Value
	callbacks []js.Func // nil once it has ended
}

// Spawn starts a web worker, through web/js/thread.js. After onFail it has ended.
func Spawn(onMessage func([]byte), onFail func(error)) *Thread {
	t := &Thread{}
	t.callbacks = []js.Func{
		js.FuncOf(func(_ js.Value, args []js.Value) any {
			onMessage(toGo(args[0]))
			return nil
		}),
		js.FuncOf(func(_ js.Value, args []js.Value) any {
			t.End()
			onFail(errors.New(args[0].String()))
			return nil
		}),
	}
	t.handle = host().Call("spawn", t.callbacks[0], t.callbacks[1])
	return t
}

// Post sends a message.
func (t *Thread) Post(message []byte) {
	if t.callbacks != nil {
		t.handle.Call("post", toJS(message))
	}
}

// End stops the worker at once.
func (t *Thread) End() {
	t.handle.Call("end")
	for _, callback := range t.callbacks {
		callback.Release()
	}
	t.callbacks = nil
}

// host is what the JavaScript that started this module offers it.
func host() js.Value { return js.Global().Get("formica") }

var uint8Array = js.Global().Get("Uint8Array")

func toJS(message []byte) js.Value {
	array := uint8Array.New(len(message))
	js.CopyBytesToJS(array, message)
	return array
}

func toGo(array js.Value) []byte {
	message := make([]byte, array.Length())
	js.CopyBytesToGo(message, array)
	return message
}
