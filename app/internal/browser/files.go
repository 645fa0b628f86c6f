//go:build js

package browser

import (
	"syscall/js"

	"formica/internal/worker"
)

// A File is one that the user has chosen, not yet read.
type File struct {
	Name   string
	Size   int64
	handle js.Value
}

func fileOf(handle js.Value) File {
	return File{handle.Get("name").String(), int64(handle.Get("size").Float()), handle}
}

// Read gets the file's content.
func (f File) Read(done func(worker.Blob, error)) {
	awaitBlob(glue("readFile", f.handle, worker.LargeBlob), done)
}

// Receive reports each file that is picked, dropped or pasted, and text that is pasted outside a field.
// It calls expect when a file is likely to come, as when one is dragged in.
func Receive(onFile func(File), onText func(string), expect func()) {
	glue("receive",
		callback(func(args []js.Value) { onFile(fileOf(args[0])) }),
		callback(func(args []js.Value) { onText(args[0].String()) }),
		callback(func([]js.Value) { expect() }))
}

// ReceiveInTab takes over the files that arrive while a tab shows, any number at a time.
func ReceiveInTab(tab string, onFiles func([]File)) {
	glue("receiveInTab", tab, callback(func(handles []js.Value) {
		var files []File
		for _, handle := range handles {
			files = append(files, fileOf(handle))
		}
		onFiles(files)
	}))
}

// ChooseFile opens the file chooser. The choice comes through Receive.
func ChooseFile() { glue("chooseFile") }

// Fetch gets one of the site's own files.
func Fetch(url string, done func([]byte, error)) { awaitBytes(glue("fetchBytes", url), done) }

// Download saves a file.
func Download(name, mediaType string, content worker.Blob) {
	glue("download", name, mediaType, content.Value())
}

// Copy puts text on the clipboard, which a browser may refuse.
func Copy(text string, done func(copied bool)) {
	await(glue("copy", text), func(_ js.Value, err error) { done(err == nil) })
}

// Bundled returns the address of each TSPLIB instance in this site, by name.
func Bundled() map[string]string { return bundled("url", js.Value.String) }

// BundledSizes returns how many cities each of those instances has.
func BundledSizes() map[string]int { return bundled("cities", js.Value.Int) }

func bundled[T any](field string, read func(js.Value) T) map[string]T {
	list := js.Global().Get("JSON").Call("parse", js.Global().Get("formica").Get("bundled"))
	values := map[string]T{}
	for i := 0; list.Truthy() && i < list.Length(); i++ {
		values[list.Index(i).Get("name").String()] = read(list.Index(i).Get(field))
	}
	return values
}
