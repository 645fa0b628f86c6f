package format

func looksLikeJSON(string) bool { return false }

func (r *reader) readGeoJSON(string) error { return failf(0, "GeoJSON is not read yet") }

func (r *reader) readTable(string) error {
	return failf(0, "this is not a TSPLIB file, and tables are not read yet")
}

func tourColumn(string) (s section, positions, ok bool) { return s, false, false }
