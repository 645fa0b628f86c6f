//go:build js

package page

// ShowLab opens the lab on the value of its link key.
func (*host) ShowLab(string) error { return nil }
