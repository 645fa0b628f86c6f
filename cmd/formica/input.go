package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"formica/internal/catalog"
	"formica/internal/catalog/shelf"
	"formica/internal/export"
	"formica/internal/link"
	"formica/internal/site"
	"formica/solver/format"
	"formica/solver/tsp"
)

// input holds the flags that correct how a file is read.
type input struct {
	options format.Options
	columns string
}

func (i *input) register(cmd *cobra.Command) {
	flags, o := cmd.Flags(), &i.options
	flags.StringVar(&o.Format, string(format.OptionFormat), "", "read FILE as this `FORMAT`: tsplib, points, matrix or geojson (default: by its content)")
	flags.StringVar(&i.columns, string(format.OptionColumns), "", "the `ROLES` of a table's columns, in order (name,-,lat,lon) or by header or number (x=East,y=3)")
	flags.StringVar((*string)(&o.Metric), string(format.OptionMetric), "", "measure by this `TYPE`: GREAT_CIRCLE, or one of TSPLIB's rounded ones, such as EUC_2D")
	flags.BoolVar(&o.Exact, string(format.OptionExact), false, "do not round each distance as TSPLIB does")
	flags.StringVar(&o.Decimal, string(format.OptionDecimal), "", "the decimal `MARK`: point or comma")
	flags.StringVar(&o.Encoding, string(format.OptionEncoding), "", "the text's `ENCODING`, such as windows-1250")
	flags.BoolVar(&o.AllowTruncated, string(format.OptionAllowTruncated), false, "read a file that has fewer cities than it announces")
}

// load returns the instance that an argument names, and how a link refers to it. The
// argument is a path, - for standard input, or the name of a TSPLIB or generated instance.
func (i *input) load(cmd *cobra.Command, argument string) (*tsp.Instance, link.Source, error) {
	options := i.options
	options.Format, options.Decimal = strings.ToLower(options.Format), strings.ToLower(options.Decimal)
	options.Metric = tsp.Metric(strings.ReplaceAll(strings.ToUpper(string(options.Metric)), "-", "_"))
	if err := options.Check(); err != nil {
		return nil, link.Source{}, usageError{err}
	}
	if argument != "-" {
		options.FileName = filepath.Base(argument)
	}
	data, err := readFile(cmd, argument)
	if errors.Is(err, fs.ErrNotExist) {
		in, missing := named(argument)
		if missing == nil {
			return remeasure(in, link.Named(argument, in), options)
		} else if !errors.Is(missing, errUnknownName) {
			err = missing
		}
	}
	if err != nil {
		return nil, link.Source{}, err
	}
	if export.IsRun(data) {
		saved, err := export.Open(data)
		if err != nil {
			return nil, link.Source{}, fmt.Errorf("%s: %w", argument, err)
		}
		return remeasure(saved.Instance, link.Own(saved.Instance), options)
	}
	if options.Columns, err = columnRoles(i.columns, data, options); err != nil {
		return nil, link.Source{}, err
	}
	in, err := readInstance(cmd, argument, data, options)
	if err != nil {
		return nil, link.Source{}, err
	}
	return in, link.Own(in), nil
}

// remeasure applies --metric and --exact to an instance that did not come through the reader.
func remeasure(in *tsp.Instance, source link.Source, options format.Options) (*tsp.Instance, link.Source, error) {
	if options.Metric == "" && !options.Exact {
		return in, source, nil
	}
	var file bytes.Buffer
	err := format.WriteTSPLIB(&file, in)
	if err == nil {
		in, _, err = format.Read(file.Bytes(), format.Options{Metric: options.Metric, Exact: options.Exact})
	}
	if err != nil {
		return nil, link.Source{}, err
	}
	return in, link.Own(in), nil
}

// readInstance says how it understood a file, unless that was plain TSPLIB.
func readInstance(cmd *cobra.Command, path string, data []byte, options format.Options) (*tsp.Instance, error) {
	in, reading, err := format.Read(data, options)
	if refusal, ok := errors.AsType[*format.Error](err); ok {
		advice := flagFor(refusal.Option)
		if refusal.Option == format.OptionColumns {
			advice += listColumns(reading)
		} else if refusal.Tour {
			advice = " (formica length FILE TOUR measures a tour)"
		}
		return nil, fmt.Errorf("%s: %w%s", path, err, advice)
	}
	if reading.Format != "tsplib" || len(reading.Warnings) > 0 {
		say(cmd.ErrOrStderr(), "%s: %s", path, reading.Summary)
	}
	for _, warning := range reading.Warnings {
		warn(cmd, "%s: %s%s", path, warning.Text, flagFor(warning.Option))
	}
	return in, nil
}

func flagFor(option format.Option) string {
	if option == "" {
		return ""
	}
	return " (see --" + string(option) + ")"
}

// listColumns is the command line's column picker.
func listColumns(reading format.Reading) string {
	const most = 30
	var list strings.Builder
	for at, header := range reading.Headers[:min(len(reading.Headers), most)] {
		fmt.Fprintf(&list, "\n%4d  %-24.24s", at+1, header)
		for _, row := range reading.Rows[:min(len(reading.Rows), 3)] {
			fmt.Fprintf(&list, "  %-16.16s", row[at])
		}
	}
	return list.String() + "\nName them as in --columns x=1,y=2 or --columns name=1,lat=2,lon=3"
}

var roleAliases = map[string]format.Role{
	"": format.Ignore, "-": format.Ignore, "_": format.Ignore,
	"latitude": format.Latitude, "longitude": format.Longitude, "lng": format.Longitude, "long": format.Longitude,
}

// columnRoles reads the value of --columns.
func columnRoles(value string, data []byte, options format.Options) ([]format.Role, error) {
	if value == "" {
		return nil, nil
	}
	headers := sync.OnceValue(func() []string {
		options.Columns = []format.Role{format.Ignore} // refused, but only after the headers are found
		_, reading, _ := format.Read(data, options)
		return reading.Headers
	})
	var roles []format.Role
	for at, item := range strings.Split(value, ",") {
		word, column, byColumn := strings.Cut(item, "=")
		word, column = strings.ToLower(strings.TrimSpace(word)), strings.TrimSpace(column)
		role := cmp.Or(roleAliases[word], format.Role(word))
		if !slices.Contains(format.Roles(), role) {
			return nil, usagef("--columns takes the roles id, name, x, y, z, lat, lon and - (to ignore), not %q", word)
		}
		if byColumn {
			if number, err := strconv.Atoi(column); err == nil && number >= 1 && number <= tsp.MaxMatrixCities {
				at = number - 1
			} else if at = slices.IndexFunc(headers(), func(h string) bool { return strings.EqualFold(h, column) }); at < 0 {
				return nil, fmt.Errorf("--columns names %q, but the table's columns are %.400s", column, cmp.Or(strings.Join(headers(), ", "), "not found"))
			}
		}
		roles = append(roles, make([]format.Role, max(0, at+1-len(roles)))...)
		if roles[at] != "" {
			return nil, usagef("--columns gives column %d two roles", at+1)
		}
		roles[at] = role
	}
	return roles, nil
}

// readFile returns the content of a path, or of standard input for -, and loads nothing much past the limit.
func readFile(cmd *cobra.Command, path string) ([]byte, error) {
	from, content := cmd.InOrStdin(), new(bytes.Buffer)
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }() // it was only read
		if info, err := file.Stat(); err == nil {
			if err := format.CheckSize(info.Size()); err != nil {
				return nil, fmt.Errorf("%s: %w", path, err)
			}
			content.Grow(int(info.Size()) + bytes.MinRead)
		}
		from = file
	}
	if content.Cap() <= 2*bytes.MinRead { // a pipe, whose size is unknown
		return io.ReadAll(io.LimitReader(from, format.MaxBytes+1))
	}
	_, err := content.ReadFrom(io.LimitReader(from, format.MaxBytes+1))
	return content.Bytes(), err
}

var errUnknownName = errors.New("no TSPLIB or generated instance has that name")

// named returns a generated instance, or a TSPLIB one from TSPLIB_DIR, the cache or the site in this binary.
func named(name string) (*tsp.Instance, error) {
	if catalog.IsGenerated(name) {
		return catalog.Generate(name)
	}
	data := site.Instance(name)
	if path, found := shelf.Find(name, shelf.Folders()...); found {
		var err error
		if data, err = os.ReadFile(path); err != nil {
			return nil, err
		}
	}
	if data == nil {
		if _, published := catalog.Lookup(name); published {
			return nil, fmt.Errorf("the TSPLIB instance %s is not on this machine: run `make tsplib`, or set TSPLIB_DIR to a folder that holds it", name)
		}
		return nil, fmt.Errorf("%.60q: %w", name, errUnknownName)
	}
	in, _, err := format.Read(data, format.Options{FileName: name})
	return in, err
}
