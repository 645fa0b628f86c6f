package run

// Presets lists the papers' settings.
var Presets = []*Preset{}
