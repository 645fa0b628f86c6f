package state

import (
	"formica/internal/engine"
	"formica/internal/scriptfile"
	"formica/solver/script"
)

// preferences are the browser's. Nil is storage that is blocked.
type preferences map[string]string

func (p preferences) Preference(name string) string { return p[name] }

func (p preferences) SetPreference(name, value string) {
	if p != nil {
		p[name] = value
	}
}

func (b *bench) CheckScript(f scriptfile.File, done func(*engine.Fault, error)) {
	b.later(func() { done(engine.FaultOf(script.Check(f.Name, f.Text)), nil) })
}
