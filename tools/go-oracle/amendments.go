package main

// An amendment gives Go the meaning that docs/differences.md documents for one thing, and leaves
// the rest to Go. README.md lists them.

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"reflect"
	"slices"
	"strings"
	"text/template"
)

func (c *Case) amends(name string) bool { return slices.Contains(c.Amend, name) }

func (c *Case) amendedFuncs() template.FuncMap {
	funcs := template.FuncMap{"printf": c.printf}
	if c.amends("comparisons") {
		for _, name := range []string{"ne", "lt", "le", "gt", "ge"} {
			funcs[name] = func(a, b any) (any, error) { return compare(name, a, b) }
		}
		funcs["eq"] = equalsAny
	}
	if c.amends("utf8") {
		funcs["slice"] = validSlice
	}
	if c.amends("integers") || c.amends("numbers") {
		funcs["literal"] = c.literal
	}
	if c.amends("fields") {
		funcs["withOptional"] = withOptional
	}
	return funcs
}

func (c *Case) amendedData(data any) any {
	if !c.amends("numbers") {
		return data
	}
	return replaceAll(data, func(n float64) any { return jsNumber(n) })
}

// builtin calls one of Go's own template functions, which only a template can reach.
func builtin(name string, args ...any) (result any, err error) {
	for at := range args {
		name += fmt.Sprintf(" (index . %d)", at)
	}
	keep := template.FuncMap{"keep": func(value any) string { result = value; return "" }}
	call := template.Must(template.New("").Funcs(keep).Parse("{{" + name + " | keep}}"))
	err = call.Execute(io.Discard, args)
	return result, err
}

func compare(name string, a, b any) (any, error) {
	x, y := reflect.ValueOf(a), reflect.ValueOf(b)
	if x.CanFloat() && y.CanInt() {
		b = float64(y.Int())
	} else if x.CanInt() && y.CanFloat() {
		a = float64(x.Int())
	}
	return builtin(name, a, b)
}

func equalsAny(value, other any, more ...any) (any, error) {
	equal, err := compare("eq", value, other)
	if equal == false && len(more) > 0 {
		return equalsAny(value, more[0], more[1:]...)
	}
	return equal, err
}

// validUTF8 puts U+FFFD in the place of each stray byte.
func validUTF8(text string) string { return string([]rune(text)) }

func validSlice(args ...any) (any, error) {
	part, err := builtin("slice", args...)
	if text := reflect.ValueOf(part); text.Kind() == reflect.String {
		part = reflect.ValueOf(validUTF8(text.String())).Convert(text.Type()).Interface()
	}
	return part, err
}

func (c *Case) literal(n float64) any {
	if n == math.Trunc(n) && math.Abs(n) < 1<<63 {
		return int(n)
	}
	return c.amendedData(n)
}

// withOptional gives an empty map for a struct that lacks the member, and any other value as it is.
func withOptional(name string, owner reflect.Value) (reflect.Value, error) {
	if owner.Kind() == reflect.Interface {
		if owner = owner.Elem(); !owner.IsValid() {
			return owner, errors.New("nil has no fields")
		}
	}
	isTwin := owner.Kind() == reflect.Struct && strings.HasPrefix(owner.Type().String(), "main.")
	if isTwin && !owner.FieldByName(name).IsValid() && !owner.MethodByName(name).IsValid() {
		return reflect.ValueOf(map[string]any{}), nil
	}
	return owner, nil
}

// replaceAll copies data, with each value of one type replaced at any depth.
func replaceAll[T any](data any, replace func(T) any) any {
	switch data := data.(type) {
	case T:
		return replace(data)
	case []any:
		items := make([]any, len(data))
		for at, item := range data {
			items[at] = replaceAll(item, replace)
		}
		return items
	case iter.Seq[any]:
		return slices.Values(replaceAll(slices.Collect(data), replace).([]any))
	case map[string]any:
		fields := make(map[string]any, len(data))
		for key, field := range data {
			fields[key] = replaceAll(field, replace)
		}
		return fields
	}
	return data
}
