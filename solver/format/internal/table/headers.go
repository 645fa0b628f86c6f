package table

import (
	"slices"
	"strings"
	"unicode"

	"formica/solver/format/internal/cell"
	"formica/solver/format/internal/reading"
)

// headerWords are the words that give a column its role, in order of precedence.
var headerWords = []struct {
	role  reading.Role
	words []string
}{
	{reading.RoleLatitude, strings.Fields("lat latitude lattitude latitud latitudine gpslatitude latdeg latd latdd ylat geolat intptlat breddegrad lintang breite breitengrad breedtegraad szerokość enlem широта 纬度 緯度 위도")},
	{reading.RoleLongitude, strings.Fields("lon lng long longitude longtitude longitud longitudine gpslongitude londeg lond longd londd xlon xlong geolon intptlon intptlong lengdegrad længdegrad bujur laenge länge längengrad lengtegraad długość boylam долгота 经度 経度 經度 경도")},
	{reading.RoleX, strings.Fields("x xcoord xcoordinate coordx xpos posx easting eastings rechtswert")},
	{reading.RoleY, strings.Fields("y ycoord ycoordinate coordy ypos posy northing northings hochwert")},
	{reading.RoleZ, strings.Fields("z zcoord zcoordinate coordz zpos posz")},
	{reading.RoleID, strings.Fields("id no nr num number index idx node position")},
	{reading.RoleName, strings.Fields("name label title nom nombre nome naam nazwa название 名称 名稱 名前 地名 이름")},
	{reading.RoleName, strings.Fields("city town place capital location site station address customer client company shop store kunde ort stadt ville ciudad cidade città miasto şehir город 城市 都市 도시")},
}

// WordsOf splits a header such as "startLat (deg)" into words in lower case.
func WordsOf(header string) []string {
	var out strings.Builder
	before := ' '
	for _, c := range reading.Clip(header, reading.MaxLabel) {
		if !unicode.IsLetter(c) || unicode.IsLower(before) && unicode.IsUpper(c) {
			out.WriteByte(' ')
		}
		if before = c; unicode.IsLetter(c) {
			out.WriteRune(unicode.ToLower(c))
		}
	}
	return strings.Fields(out.String())
}

// RoleOf returns the role that a header names, or RoleIgnore, and a rank that is
// lower the surer that is: a header of that word alone comes first.
func RoleOf(header string) (role reading.Role, rank int) {
	if cell.IsPlain(header) { // as are most cells of a matrix
		return reading.RoleIgnore, 0
	}
	words := WordsOf(header)
	for i, known := range headerWords {
		if slices.ContainsFunc(words, func(word string) bool { return slices.Contains(known.words, word) }) {
			return known.role, 2*i + min(len(words)-1, 1)
		}
	}
	return reading.RoleIgnore, 0
}

// NamesAxis reports whether a header names a coordinate.
func NamesAxis(header string) bool {
	role, _ := RoleOf(header)
	return role.IsAxis()
}

// NamesAxes reports whether a row is the header of a table of points. It names two different axes, which x1, x2, x3 do not.
func NamesAxes(r Row) bool {
	if at := slices.Index(r.Cells, "X"); at >= 4 && slices.Equal(r.Cells[at-4:at], []string{"T", "U", "V", "W"}) {
		return false // the cities A to Z
	}
	var first reading.Role
	for _, header := range r.Cells {
		if role, _ := RoleOf(header); role.IsAxis() && first == "" {
			first = role
		} else if role.IsAxis() && role != first {
			return r.Count(cell.IsValue) < 2
		}
	}
	return false
}

// HasHeaders reports whether a row holds each of some headers.
func HasHeaders(r Row, headers ...string) bool {
	for _, header := range headers {
		if !slices.ContainsFunc(r.Cells, func(text string) bool { return strings.Join(WordsOf(text), "") == header }) {
			return false
		}
	}
	return true
}

// HasWord reports whether one of a header's words is in a list of them, which spaces part.
func HasWord(header, list string) bool {
	return slices.ContainsFunc(WordsOf(header), func(word string) bool { return slices.Contains(strings.Fields(list), word) })
}

// LastRouteHeader heads the last of Formica's own columns in the CSV of a route.
const LastRouteHeader = "distance_to_next"
