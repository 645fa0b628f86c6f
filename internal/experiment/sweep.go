package experiment

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"formica/internal/param"
)

// MaxSetups is the most set-ups that one experiment may compare.
const MaxSetups = 1000

var errTooManySetups = fmt.Errorf("this makes more than the limit of %d set-ups: sweep fewer values", MaxSetups)

// sweep returns each set-up with each combination of the swept values.
func sweep(setups, sweeps []string) ([]string, error) {
	if len(setups) == 0 {
		setups = []string{""}
	}
	var names []string
	for _, text := range sweeps {
		name, values, err := parseSweep(text)
		switch {
		case err != nil:
			return nil, err
		case slices.Contains(names, name):
			return nil, fmt.Errorf("%s is swept twice: list its values once", name)
		case len(setups)*len(values) > MaxSetups:
			return nil, errTooManySetups
		}
		var product []string
		for _, setup := range setups {
			for _, value := range values {
				product = append(product, join(setup, name+"="+value))
			}
		}
		setups, names = product, append(names, name)
	}
	return setups, nil
}

// parseSweep reads NAME=ITEM,ITEM..., where an item is a value or a range.
// Values that are lists themselves are separated by semicolons.
func parseSweep(text string) (name string, values []string, err error) {
	name, items, _ := strings.Cut(text, "=")
	name, separator := strings.TrimSpace(name), ","
	if p := param.Find(name); p != nil && p.Kind == param.List {
		separator = ";"
	}
	for item := range strings.SplitSeq(items, separator) {
		item = strings.TrimSpace(item)
		if len(strings.Fields(name+"="+item)) != 1 || item == "" {
			return "", nil, fmt.Errorf("a sweep must look like beta=1,2,5 or q0=0.5..0.9:0.1, not %.40q", text)
		}
		more, err := expandRange(item)
		if values = append(values, more...); err != nil {
			return "", nil, err
		}
		if len(values) > MaxSetups {
			return "", nil, errTooManySetups
		}
	}
	return name, values, nil
}

// expandRange returns the values of FROM..TO or FROM..TO:STEP, and anything else as it is.
func expandRange(item string) (values []string, err error) {
	from, rest, isRange := strings.Cut(item, "..")
	if !isRange {
		return []string{item}, nil
	}
	to, step, hasStep := strings.Cut(rest, ":")
	if !hasStep {
		step = "1"
	}
	low, errLow := strconv.ParseFloat(from, 64)
	high, errHigh := strconv.ParseFloat(to, 64)
	by, errBy := strconv.ParseFloat(step, 64)
	steps := (high-low)/by + 1e-9 // 0.3 / 0.1 falls just short of 3
	if errLow != nil || errHigh != nil || errBy != nil || !(by > 0 && steps >= 1) {
		return nil, fmt.Errorf("a range must be FROM..TO or FROM..TO:STEP, rising by at least one step, not %.40q", item)
	}
	for i := range int(min(steps, MaxSetups)) + 1 {
		values = append(values, strconv.FormatFloat(low+float64(i)*by, 'g', 12, 64))
	}
	return values, nil
}
