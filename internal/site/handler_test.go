package site

import (
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"
	"testing/fstest"
)

func get(method, path, encoding string) *httptest.ResponseRecorder {
	files := fstest.MapFS{"index.html": {Data: []byte("shell")}, "assets/a-1.wasm": {Data: []byte("module")}}
	request, response := httptest.NewRequest(method, path, nil), httptest.NewRecorder()
	request.Header.Set("Accept-Encoding", encoding)
	Handler(files).ServeHTTP(response, request)
	return response
}

func TestTheShellIsNeverCachedBlindly(t *testing.T) {
	if r := get(http.MethodGet, "/", ""); r.Body.String() != "shell" || r.Header().Get("Cache-Control") != "no-cache" {
		t.Errorf("got %q with %v", r.Body, r.Header())
	}
}

func TestTheModuleIsCompressedAndTyped(t *testing.T) {
	r := get(http.MethodGet, "/assets/a-1.wasm", "br, gzip")
	body, err := gzip.NewReader(r.Body)
	if err != nil {
		t.Fatal(err)
	}
	if content, _ := io.ReadAll(body); string(content) != "module" || r.Header().Get("Content-Type") != "application/wasm" {
		t.Errorf("got %q with %v", content, r.Header())
	}
}

func TestOnlyFilesAreServed(t *testing.T) {
	for _, path := range []string{"/absent", "/assets", "/assets/"} {
		if code := get(http.MethodGet, path, "").Code; code != http.StatusNotFound {
			t.Errorf("%s: got %d", path, code)
		}
	}
	if code := get(http.MethodPost, "/", "").Code; code != http.StatusMethodNotAllowed {
		t.Errorf("POST: got %d", code)
	}
}
