package main

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"strconv"
)

// A Literal is a constant string in a Go file, and where it stands.
type Literal struct {
	Text  string `json:"text"`
	Place string `json:"place"`
}

func listLiterals(paths []string, out *json.Encoder) error {
	positions := token.NewFileSet()
	for _, path := range paths {
		file, err := parser.ParseFile(positions, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		ast.Inspect(file, func(node ast.Node) bool {
			text, ok := constantString(node)
			if ok && err == nil {
				err = out.Encode(Literal{text, positions.Position(node.Pos()).String()})
			}
			return !ok
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// constantString also joins "a" + "b", as long templates are written.
func constantString(node ast.Node) (string, bool) {
	switch node := node.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(node.Value)
		return text, err == nil && node.Kind == token.STRING
	case *ast.BinaryExpr:
		left, leftOK := constantString(node.X)
		right, rightOK := constantString(node.Y)
		return left + right, node.Op == token.ADD && leftOK && rightOK
	}
	return "", false
}
