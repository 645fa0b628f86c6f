package format

import (
	"bytes"
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
)

// The letters beyond ASCII of the languages that each code page serves.
var (
	western = []string{"äöüß", "àâçéèêëîïôùûœ", "áéíóúñü", "áàâãçéêíóôõú", "àèéìòù", "åæøé", "åäöé", "áðéíóúþæö"}
	central = []string{"ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľĺňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"}
)

// codePages are in order of preference, for when the text fits several.
var codePages = []struct {
	name      string
	table     *charmap.Charmap
	alphabets []string
	notLatin  bool
}{
	{"windows-1252", charmap.Windows1252, western, false},
	{"windows-1250", charmap.Windows1250, central, false},
	{"windows-1254", charmap.Windows1254, []string{"çğıİöşüâ"}, false},
	{"windows-1257", charmap.Windows1257, []string{"ąčęėįšųūž", "āčēģīķļņšūž", "õäöüšž"}, false},
	{"windows-1251", charmap.Windows1251, []string{"абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґў"}, true},
	{"windows-1253", charmap.Windows1253, []string{"αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ"}, true},
	{"windows-1255", charmap.Windows1255, nil, true},
	{"windows-1256", charmap.Windows1256, nil, true},
	{"iso-8859-2", charmap.ISO8859_2, central, false},
	{"koi8-r", charmap.KOI8R, nil, true},
	{"macintosh", charmap.Macintosh, western, false},
	{"cp850", charmap.CodePage850, western, false},
}

// Encodings lists the text encodings that [Options] can name.
func Encodings() []string {
	names := []string{"utf-8", "utf-16le", "utf-16be"}
	for _, page := range codePages {
		names = append(names, page.name)
	}
	return names
}

var encodingAliases = map[string]string{
	"utf8": "utf-8", "latin1": "windows-1252", "latin-1": "windows-1252", "iso-8859-1": "windows-1252",
	"latin2": "iso-8859-2", "iso-8859-9": "windows-1254", "macroman": "macintosh",
}

func encodingNamed(name string) encoding.Encoding {
	switch name {
	case "utf-8":
		return utf.UTF8
	case "utf-16le":
		return utf.UTF16(utf.LittleEndian, utf.UseBOM)
	case "utf-16be":
		return utf.UTF16(utf.BigEndian, utf.UseBOM)
	}
	for _, page := range codePages {
		if page.name == name {
			return page.table
		}
	}
	return nil
}

// encodingName returns the usual name for a user's spelling.
func encodingName(spelling string) string {
	name := strings.Replace(strings.ToLower(spelling), "cp125", "windows-125", 1)
	return cmp.Or(encodingAliases[name], name)
}

func (r *reader) toUTF8(data []byte) (string, error) {
	name := encodingName(r.options.Encoding)
	if name == "" {
		name = r.guessEncoding(data)
	}
	r.reading.Encoding = name
	data = bytes.TrimPrefix(data, []byte(byteOrderMark))
	if name == "utf-8" {
		if utf8.Valid(data) {
			return string(data), nil
		}
		r.warn(OptionEncoding, "some of the text is not valid UTF-8, so names may be wrong")
	}
	text, err := encodingNamed(name).NewDecoder().Bytes(data)
	return string(text), err
}

const byteOrderMark = "\ufeff"

func (r *reader) guessEncoding(data []byte) string {
	// Text that is mostly digits has a zero in one half of most UTF-16 units.
	var zeros [2]int
	head := data[:min(len(data), 1024)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > len(head)/8+4*zeros[0]:
		return "utf-16le"
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/8+4*zeros[1]:
		return "utf-16be"
	case bytes.HasPrefix(data, []byte(byteOrderMark)), utf8.Valid(data), mostlyUTF8(data):
		return "utf-8"
	}
	name := guessCodePage(data)
	r.warn(OptionEncoding, "the text is not UTF-8 and was read as %s; if names look wrong, choose another encoding", name)
	return name
}

// mostlyUTF8 recognises UTF-8 with a little damage, such as a cut within a character.
func mostlyUTF8(data []byte) bool {
	lead := 0
	for _, c := range string(data[:min(len(data), 1<<20)]) {
		if c == utf8.RuneError {
			lead -= 2
		} else if c >= utf8.RuneSelf {
			lead++
		}
	}
	return lead > 0
}

// guessCodePage picks the code page under which the bytes beyond ASCII look
// most like the words of one language.
func guessCodePage(data []byte) string {
	var sample [][2]byte // each such byte, after the one before it
	for i, before := 0, byte(' '); i < len(data) && len(sample) < 2000; i, before = i+1, data[i] {
		if data[i] >= utf8.RuneSelf {
			sample = append(sample, [2]byte{before, data[i]})
		}
	}
	best, bestScore := codePages[0].name, 0
	for _, page := range codePages {
		for _, alphabet := range page.alphabets {
			score := 0
			for _, pair := range sample {
				score += fit(page.table.DecodeByte(pair[0]), page.table.DecodeByte(pair[1]), alphabet, page.notLatin)
			}
			if score > bestScore {
				best, bestScore = page.name, score
			}
		}
	}
	return best
}

// fit scores a character by whether a word of the alphabet could hold it after the one before.
func fit(before, c rune, alphabet string, notLatin bool) int {
	switch {
	case strings.ContainsRune("\u00a0°–—‘’“”€", c):
		return 2
	case !strings.ContainsRune(alphabet, c) && !strings.ContainsRune(alphabet, unicode.ToLower(c)),
		unicode.IsLower(before) && unicode.IsUpper(c):
		return 0
	case unicode.IsLetter(before) && notLatin != (before >= utf8.RuneSelf):
		if notLatin {
			return 0 // the scripts do not mix within a word
		}
		return 1 // accents seldom come in runs
	}
	return 2
}
