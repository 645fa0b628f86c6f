package main

import (
	"encoding/json"
	"errors"
	"path"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// addScripts bundles the styles and scripts, each after those whose paths it needs.
func (s *site) addScripts() error {
	for _, entry := range []string{"web/css/main.css", "web/js/worker.js", "web/js/boot.js"} {
		bundled, err := s.bundle(entry)
		if err != nil {
			return err
		}
		s.addCore(path.Base(entry), bundled)
	}
	var err error
	s.files["sw.js"], err = s.bundle("web/js/sw.js") // its fixed address is how browsers find a new release
	return err
}

func (s *site) bundle(entry string) ([]byte, error) {
	define := map[string]string{}
	for name, value := range map[string]any{
		"version": s.Version, "assets": s.Assets, "core": s.Core, "wasmBytes": s.WasmBytes, "bundled": s.Bundled,
	} {
		text, err := json.Marshal(value)
		if err != nil {
			return nil, err
		}
		define["BUILD."+name] = string(text)
	}
	result := api.Build(api.BuildOptions{
		EntryPoints:       []string{entry},
		Bundle:            true,
		Format:            api.FormatIIFE,
		Target:            api.ES2022,
		Define:            define,
		Alias:             map[string]string{"wasm_exec": "./wasm_exec.js"},
		Loader:            map[string]api.Loader{".svg": api.LoaderDataURL},
		MinifyWhitespace:  true,
		MinifyIdentifiers: true,
		MinifySyntax:      true,
	})
	if len(result.Errors) > 0 {
		return nil, errors.New(strings.Join(api.FormatMessages(result.Errors, api.FormatMessagesOptions{Kind: api.ErrorMessage}), ""))
	}
	return result.OutputFiles[0].Contents, nil
}
