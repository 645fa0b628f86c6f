package format

import (
	"bytes"
	"strings"
)

const (
	notCities = ": Formica reads TSPLIB, CSV and GeoJSON"
	unpack    = ": unpack it, and open one file from inside"
	workbook  = "a spreadsheet's workbook: save the sheet as CSV, or copy and paste its cells"
)

// signatures are the bytes that mark other kinds of file.
var signatures = []struct {
	at         int
	mark, what string
}{
	{0, "\x89PNG", "a PNG picture" + notCities},
	{0, "\xff\xd8\xff", "a JPEG picture" + notCities},
	{0, "GIF87a", "a GIF picture" + notCities},
	{0, "GIF89a", "a GIF picture" + notCities},
	{8, "WEBPVP8", "a WebP picture" + notCities},
	{0, "II*\x00", "a TIFF picture" + notCities},
	{0, "MM\x00*", "a TIFF picture" + notCities},
	{3, "\x18ftyp", "a picture or a video" + notCities},
	{3, "\x1cftyp", "a picture or a video" + notCities},
	{3, "\x20ftypavif", "a picture or a video" + notCities},
	{0, "%PDF-", "a PDF document" + notCities},
	{0, "\xd0\xcf\x11\xe0", "an Office document or " + workbook},
	{0, "PK\x03\x04", "a zip archive" + unpack},
	{257, "ustar\x00", "a tar archive" + unpack},
	{257, "ustar  \x00", "a tar archive" + unpack},
	{0, "7z\xbc\xaf", "a 7z archive" + unpack},
	{0, "Rar!\x1a", "a RAR archive" + unpack},
	{0, "\xfd7zXZ", "an xz file: unpack it first"},
	{4, "1AY&SY", "a bzip2 file: unpack it first"},
	{0, "\x28\xb5\x2f\xfd", "a zstd file: unpack it first"},
	{0, gzipMark, "a file that was gzipped twice: unpack it first"},
	{0, "\xff\xfe\x00\x00", "UTF-32 text: save it as UTF-8"},
	{0, "\x00\x00\xfe\xff", "UTF-32 text: save it as UTF-8"},
}

// foreignFile says what a binary file is and what to do about it, or returns "".
func foreignFile(data []byte) string {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) &&
		(bytes.Contains(data, []byte("xl/workbook")) || bytes.Contains(data, []byte("opendocument.spreadsheet"))) {
		return workbook
	}
	if bytes.HasPrefix(data, []byte("BM")) && len(data) > 10 && string(data[6:10]) == "\x00\x00\x00\x00" {
		return "a BMP picture" + notCities
	}
	for _, s := range signatures {
		if len(data) > s.at && bytes.HasPrefix(data[s.at:], []byte(s.mark)) {
			return s.what
		}
	}
	return ""
}

// foreignText does the same for text.
func foreignText(text string) string {
	head := strings.TrimSpace(text)
	head = strings.ToLower(head[:min(len(head), 2000)])
	switch {
	case strings.HasPrefix(head, `{\rtf`):
		return "a rich-text document: save it as plain text"
	case strings.HasPrefix(head, "version https://git-lfs"):
		return "a Git LFS pointer, not the file itself: download the raw file"
	case !strings.HasPrefix(head, "<"):
		return ""
	}
	for _, page := range []string{"<!doctype html", "<html", "<head>", "<body"} {
		if strings.Contains(head, page) {
			return "a web page, not the file that it shows: download the raw file"
		}
	}
	switch {
	case strings.HasPrefix(head, "<svg"), strings.HasPrefix(head, "<?xml") && strings.Contains(head, "<svg"):
		return "an SVG picture" + notCities
	case strings.HasPrefix(head, "<?xml"), strings.HasPrefix(head, "<kml"), strings.HasPrefix(head, "<gpx"):
		return "an XML document" + notCities
	}
	return ""
}
