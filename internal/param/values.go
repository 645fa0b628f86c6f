package param

import (
	"strconv"
	"strings"
	"time"
)

// Values maps parameter names to values in canonical spelling. Parse has
// checked them, so the getters cannot fail: a name that is unset, or that holds
// a word where a number is asked for, gives zero.
type Values map[string]string

// Has reports whether name is set.
func (v Values) Has(name string) bool { return v[name] != "" }

// Float returns a Number.
func (v Values) Float(name string) float64 {
	x, _ := strconv.ParseFloat(v[name], 64)
	return x
}

// Int64 returns a Whole that may pass 32 bits.
func (v Values) Int64(name string) int64 {
	x, _ := strconv.ParseInt(v[name], 10, 64)
	return x
}

// Int returns a Whole.
func (v Values) Int(name string) int { return int(v.Int64(name)) }

// Bool returns a Switch.
func (v Values) Bool(name string) bool { return v[name] == "true" }

// Duration returns a Duration.
func (v Values) Duration(name string) time.Duration {
	d, _ := time.ParseDuration(v[name])
	return d
}

// List returns the items of a List.
func (v Values) List(name string) []string {
	if !v.Has(name) {
		return nil
	}
	return strings.Split(v[name], ",")
}
