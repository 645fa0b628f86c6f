package format

import (
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"strings"
	"testing"

	"formica/solver/format/internal/reading"
)

// constantsIn returns the options and the roles that a file declares.
func constantsIn(t *testing.T, path string) map[string]string {
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	found := map[string]string{}
	for node := range ast.Preorder(file) {
		if spec, ok := node.(*ast.ValueSpec); ok && (strings.HasPrefix(spec.Names[0].Name, "Option") || strings.HasPrefix(spec.Names[0].Name, "Role")) {
			found[spec.Names[0].Name] = spec.Values[0].(*ast.BasicLit).Value
		}
	}
	return found
}

// The exported constants are spelt out for their documentation, and the stages have copies.
func TestTheStagesHaveTheSameConstants(t *testing.T) {
	exported, internal := constantsIn(t, "format.go"), constantsIn(t, "internal/reading/options.go")
	delete(internal, "OptionLean")
	if len(exported) < len(Roles()) || !maps.Equal(exported, internal) || MaxBytes != reading.MaxBytes {
		t.Errorf("exported: %v\ninternal: %v", exported, internal)
	}
}
