package focused

// knob and knobText name the constants of the search.
func knob(_ string, value float64) float64 { return value }

func knobText(_, value string) string { return value }
