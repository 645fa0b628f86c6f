package main

import "os"

// assets lists the files that are served as they are.
var assets = []struct {
	name, source string
	onDemand     bool // fetched, and kept for offline use, only once it is needed
}{
	{"icon.svg", "web/icon.svg", false},
	{"land.json", "node_modules/world-atlas/land-50m.json", true},
}

func (s *site) addAssets() error {
	for _, asset := range assets {
		content, err := os.ReadFile(asset.source)
		if err != nil {
			return err
		}
		if asset.onDemand {
			s.Assets[asset.name] = s.store(asset.name, content)
		} else {
			s.addCore(asset.name, content)
		}
	}
	return nil
}
