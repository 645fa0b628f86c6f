//go:build js

// Package page wires the page together.
package page

// Main mounts the page.
func Main() {}
