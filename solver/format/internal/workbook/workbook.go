// Package workbook gets tables out of an .xlsx file.
package workbook

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/decode"
	"formica/solver/format/internal/reading"
	"formica/solver/format/internal/table"
)

// Sheets returns a workbook's sheets, with the hidden ones last.
func Sheets(_ *reading.Draft, data []byte) (sheets []table.Sheet, err error) {
	if err := checkParts(data); err != nil {
		return nil, err
	}
	defer catchDamage(&err)
	// With these limits nothing is unpacked to disk, which a browser does not have.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: reading.MaxBytes, UnzipXMLSizeLimit: reading.MaxBytes})
	if err != nil {
		return nil, damagedWorkbook(err)
	}
	var hidden []table.Sheet
	for _, name := range book.GetSheetList() {
		sheet := table.Sheet{Name: reading.Label(name), Open: func(*reading.Draft) (*table.Table, error) { return readSheet(book, name) }}
		if visible, _ := book.GetSheetVisible(name); visible {
			sheets = append(sheets, sheet)
		} else {
			hidden = append(hidden, sheet)
		}
	}
	if sheets = append(sheets, hidden...); sheets == nil {
		return nil, reading.Failf(0, "the workbook has no sheets")
	}
	return sheets, nil
}

// checkParts holds a workbook to the limits on size and nesting. It also finds
// faults in the XML, at which excelize would end a sheet without a word.
func checkParts(data []byte) error {
	archive, err := decode.OpenZip(data)
	if err != nil {
		return err
	}
	for _, member := range archive.File {
		if !strings.HasSuffix(member.Name, ".xml") && !strings.HasSuffix(member.Name, ".rels") {
			continue
		}
		content, err := decode.Unzip(member)
		if err != nil {
			return err
		}
		if err := decode.WalkXML(string(content), func([]decode.Element) error { return nil }); err != nil {
			return damagedWorkbook(errors.New(reading.AsError(err).Cause))
		}
	}
	return nil
}

func damagedWorkbook(cause any) error {
	return reading.Failf(0, "the workbook is damaged (%s): save it again, or as CSV", reading.Clip(reading.Label(fmt.Sprint(cause)), 200))
}

// catchDamage turns a panic of excelize over a malformed file into an error.
func catchDamage(err *error) {
	if cause := recover(); cause != nil {
		*err = damagedWorkbook(cause)
	}
}

// readSheet takes each number as it is stored, since a cell's format may hide digits. Times are taken as they are shown.
func readSheet(book *excelize.File, name string) (t *table.Table, err error) {
	defer catchDamage(&err)
	stored, errStored := book.Rows(name)
	shown, errShown := book.Rows(name)
	if err := cmp.Or(errStored, errShown); err != nil {
		return nil, damagedWorkbook(err)
	}
	var rows []table.Row
	width, room := 0, reading.MaxBytes/8 // cells, which may be empty and take no room in the file
	for line := 1; stored.Next() && shown.Next() && line <= excelize.TotalRows; line++ {
		cells, errStored := stored.Columns(excelize.Options{RawCellValue: true})
		texts, errShown := shown.Columns()
		if err := cmp.Or(errStored, errShown); err != nil {
			return nil, damagedWorkbook(err)
		}
		if room -= len(cells); room < 0 {
			return nil, reading.TooLarge("the sheet")
		}
		for at := range min(len(cells), len(texts)) {
			cells[at] = cellText(cells[at], texts[at])
		}
		if row := table.NewRow(line, cells...); len(row.Cells) > 0 {
			rows, width = append(rows, row), max(width, len(row.Cells))
		}
	}
	if err := stored.Error(); err != nil {
		return nil, damagedWorkbook(err)
	}
	if rows == nil {
		return nil, reading.Failf(0, "the sheet is empty")
	}
	return table.New(table.Facts{MostRows: len(rows)}, func(yield func(table.Row) bool) {
		for _, row := range rows {
			if row.Width = width; !yield(row) {
				return
			}
		}
	}), nil
}

// cellText chooses between what a cell stores and what it shows.
func cellText(stored, shown string) string {
	value, isNumber := cell.DecimalPoint.Parse(stored)
	switch {
	case !isNumber || stored == shown && len(stored) < 17:
		return strings.TrimSpace(decode.PlainSpaces(stored))
	case strings.Contains(shown, ":") && value >= 0 && value < 1000: // a time, stored in days
		seconds := int(math.Round(value * 86400))
		return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
	case cell.AllDigits(shown) && strings.TrimLeft(shown, "0") == stored, shown == "TRUE", shown == "FALSE",
		strings.Count(shown, "/")+strings.Count(shown, "-") == 2 && !cell.IsNumber(shown): // unlike -1.23E-05
		return shown // a postcode's leading zeros, a truth value or a date
	}
	// Spreadsheets keep 15 digits, and write 59.9139 as 59.913899999999998.
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', 14, 64), 64)
	return cell.Format(value)
}
