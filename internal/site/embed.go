//go:build site

package site

import _ "embed" // for site.zip, which `make site` writes

//go:embed site.zip
var embedded string

func init() { archive = embedded }
