package main

// Each function and type here has a twin in test/support/oracle-twins.ts.

import (
	"errors"
	"fmt"
	htmltemplate "html/template"
	"maps"
	"text/template"

	"github.com/Masterminds/sprig/v3"
)

var testFuncs = template.FuncMap{
	"answer": func() int { return 42 },
	"same":   func(value any) any { return value },
	"pack":   func(items ...any) []any { return append([]any{}, items...) },
	"plus":   func(a, b int) int { return a + b },
	"shout":  func(text string) string { return text + "!" },
	"bold":   func() htmltemplate.HTML { return "<b>bold</b>" },
	"boom":   func() (string, error) { return "", errors.New("boom") },
}

func (c *Case) funcs() template.FuncMap {
	funcs := maps.Clone(testFuncs)
	if c.Sprig {
		maps.Copy(funcs, sprig.TxtFuncMap())
	}
	for _, name := range c.Stubs {
		funcs[name] = func(args ...any) any {
			if len(args) == 0 {
				return "<" + name + ">"
			}
			return args[len(args)-1]
		}
	}
	return funcs
}

// Point is a struct that prints field by field.
type Point struct{ X, Y int }

func (p Point) Sum() int            { return p.X + p.Y }
func (p Point) Move(x, y int) Point { return Point{p.X + x, p.Y + y} }

// Money is a struct that says how it prints, as text and as JSON.
type Money struct{ Cents int }

func (m Money) String() string { return fmt.Sprintf("<%d cents>", m.Cents) }

func (m Money) MarshalJSON() ([]byte, error) {
	return fmt.Appendf(nil, `{"cents":%d}`, m.Cents), nil
}

// User is a struct with a field that may be nil, and a method that fails.
type User struct {
	Name string
	Boss any
}

func (u User) Greet(greeting string) string { return greeting + ", " + u.Name }
func (u User) Resign() (string, error)      { return "", errors.New("refused") }
