package main

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"html/template"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // The host may have no zone files.
)

// decodeData turns tagged JSON into Go values. README.md lists the tags.
func decodeData(data any, timeZone string) (decoded any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("malformed data: %v", cause)
		}
	}()
	return decoder{must(time.LoadLocation(timeZone))}.value(data), nil
}

type decoder struct{ zone *time.Location }

func (d decoder) value(data any) any {
	switch data := data.(type) {
	case json.Number:
		if whole, err := data.Int64(); err == nil {
			return int(whole)
		}
		return must(data.Float64())
	case []any:
		return d.list(data)
	case map[string]any:
		for key, content := range data {
			if len(data) == 1 && strings.HasPrefix(key, "$") {
				return d.tagged(key, content)
			}
		}
		return d.record(data)
	}
	return data
}

func (d decoder) list(data any) []any {
	items := []any{}
	for _, item := range data.([]any) {
		items = append(items, d.value(item))
	}
	return items
}

func (d decoder) record(data any) map[string]any {
	fields := map[string]any{}
	for key, field := range data.(map[string]any) {
		fields[key] = d.value(field)
	}
	return fields
}

func (d decoder) tagged(tag string, content any) any {
	switch tag {
	case "$record":
		return d.record(content)
	case "$map":
		return d.entries(content.([]any))
	case "$seq":
		return slices.Values(d.list(content))
	case "$Point":
		fields := d.record(content)
		return Point{fields["X"].(int), fields["Y"].(int)}
	case "$Money":
		return Money{d.value(content).(int)}
	case "$User":
		fields := d.record(content)
		return User{fields["Name"].(string), fields["Boss"]}
	}
	return d.scalar(tag, content.(string))
}

func (d decoder) scalar(tag, text string) any {
	switch tag {
	case "$float":
		return must(strconv.ParseFloat(text, 64))
	case "$bigint":
		return integer(text)
	case "$bytes":
		return must(hex.DecodeString(text))
	case "$time":
		return must(time.Parse(time.RFC3339, text)).In(d.zone)
	case "$func":
		return testFuncs[text]
	case "$html":
		return template.HTML(text)
	case "$htmlAttr":
		return template.HTMLAttr(text)
	case "$js":
		return template.JS(text)
	case "$jsStr":
		return template.JSStr(text)
	case "$css":
		return template.CSS(text)
	case "$url":
		return template.URL(text)
	case "$srcset":
		return template.Srcset(text)
	}
	panic("unknown tag " + tag)
}

// entries gives a map whose keys are all integers or all strings.
func (d decoder) entries(pairs []any) any {
	byName, byNumber := map[string]any{}, map[int]any{}
	for _, pair := range pairs {
		entry := d.list(pair)
		if number, ok := entry[0].(int); ok {
			byNumber[number] = entry[1]
		} else {
			byName[entry[0].(string)] = entry[1]
		}
	}
	if len(byName) > 0 && len(byNumber) > 0 {
		panic("a map's keys must be of one type")
	} else if len(byNumber) > 0 {
		return byNumber
	}
	return byName
}

// integer gives the first of int, uint64 and *big.Int that can hold the digits.
func integer(digits string) any {
	n, ok := new(big.Int).SetString(digits, 10)
	switch {
	case !ok:
		panic(digits + " is not an integer")
	case n.IsInt64():
		return int(n.Int64())
	case n.IsUint64():
		return n.Uint64()
	}
	return n
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
