//go:build !js

// Package browsertest drives the built site in real Chromium, for tests and benchmarks.
package browsertest

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/chromedp/chromedp"
)

// subPath is where the site is served, since static hosts rarely give a site their root.
const subPath = "/courses/ants/"

// FindChromium returns the browser named by CHROMIUM, or else the first that is installed.
func FindChromium() (string, error) {
	names := []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome",
		"/Applications/Chromium.app/Contents/MacOS/Chromium", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"}
	if chosen := os.Getenv("CHROMIUM"); chosen != "" {
		names = []string{chosen}
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New("no Chromium was found: install it (on Debian, `apt-get install chromium`), or set CHROMIUM to the path of Chromium or Chrome")
}

// Root returns the repository's root, which holds the working directory.
func Root() string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	return dir
}

// SiteDir returns where `make site` puts the site.
func SiteDir() string { return filepath.Join(Root(), "dist", "site") }

// PlainHost serves a folder as a poor static host would: under a sub-path, with
// no compression or special headers, and with the wrong type for WebAssembly.
func PlainHost(dir string) http.Handler {
	files := http.StripPrefix(subPath, http.FileServer(http.Dir(dir)))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".wasm") {
			w.Header().Set("Content-Type", "application/octet-stream")
		}
		files.ServeHTTP(w, r)
	})
}

// SiteURL returns the site's address on a server whose handler is a PlainHost.
func SiteURL(server *httptest.Server) string { return server.URL + subPath }

// A Browser is a headless Chromium, and a server of the site on loopback.
type Browser struct {
	URL       string        // the site's address
	DropAfter time.Duration // how long Solve leaves the page open before it drops its file

	ctx   context.Context
	close func()
}

// Start launches Chromium and serves the built site. Close it afterwards.
func Start() (*Browser, error) {
	if _, err := os.Stat(filepath.Join(SiteDir(), "index.html")); err != nil {
		return nil, errors.New("the site is not built: run `make site`")
	}
	path, err := FindChromium()
	if err != nil {
		return nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true),
		// Each window would otherwise start renderers for a toolbar that nobody sees.
		chromedp.Flag("disable-features", "Translate,InitialWebUI,WebUIReloadButton,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI"),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium refuses to sandbox root
	}
	allocator, closeAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, closeBrowser := chromedp.NewContext(allocator)
	server := httptest.NewServer(PlainHost(SiteDir()))
	b := &Browser{URL: SiteURL(server), ctx: ctx, close: func() { closeBrowser(); closeAllocator(); server.Close() }}
	if err := chromedp.Do(ctx); err != nil {
		b.Close()
		return nil, fmt.Errorf("starting %s: %w", path, err)
	}
	return b, nil
}

// Close ends the browser and the server.
func (b *Browser) Close() { b.close() }
