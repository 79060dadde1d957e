package main

import (
	"bytes"
	"errors"
	"fmt"
	htmltemplate "html/template"
	"io"
	"path/filepath"
	"slices"
	texttemplate "text/template"
	"time"
	"unicode/utf8"
)

// A Case is one line of input.
type Case struct {
	Mode       string
	Name       string
	Source     *string
	Sources    []Source
	Files      []string
	Execute    *string
	Delims     [2]string
	MissingKey string
	Data       any
	TimeZone   string
	Sprig      bool
	Stubs      []string
	List       bool
	Amend      []string
	TimeMs     int
}

// A Source is parsed into the set under its name, or else under the set's own.
type Source struct {
	Name *string
	Text string
}

// A Result is one line of output. It has either an Output or an Error.
type Result struct {
	Output      *string  `json:"output,omitempty"`
	InvalidUTF8 bool     `json:"invalidUtf8,omitempty"`
	Error       string   `json:"error,omitempty"`
	Stage       string   `json:"stage,omitempty"`
	Templates   []string `json:"templates,omitempty"`
	NsPerRender float64  `json:"nsPerRender,omitempty"`
}

// set is what the Template types of html/template and text/template have in common.
type set[T any] interface {
	Name() string
	New(name string) T
	Delims(left, right string) T
	Funcs(texttemplate.FuncMap) T
	Option(...string) T
	Parse(text string) (T, error)
	ParseFiles(paths ...string) (T, error)
	Templates() []T
	Execute(w io.Writer, data any) error
	ExecuteTemplate(w io.Writer, name string, data any) error
}

// Run renders the case. A panic is a result like any other.
func (c *Case) Run(data any) (result Result) {
	defer func() {
		if cause := recover(); cause != nil {
			result = Result{Stage: "panic", Error: fmt.Sprint(cause)}
		}
	}()
	name := c.Name
	if name == "" && len(c.Files) > 0 {
		name = filepath.Base(c.Files[0])
	} else if name == "" {
		name = "main"
	}
	if c.Mode == "text" {
		return render(texttemplate.New(name), c, data)
	}
	return render(htmltemplate.New(name), c, data)
}

func render[T set[T]](root T, c *Case, data any) (result Result) {
	if len(c.Amend) > 0 {
		root.Funcs(c.amendedFuncs())
		data = c.amendedData(data)
	}
	if err := parse(root, c); err != nil {
		return Result{Stage: "parse", Error: err.Error()}
	}
	if c.List {
		for _, template := range root.Templates() {
			result.Templates = append(result.Templates, template.Name())
		}
		slices.Sort(result.Templates)
	}

	var page bytes.Buffer
	execute := func() error {
		page.Reset()
		if c.Execute != nil {
			return root.ExecuteTemplate(&page, *c.Execute, data)
		}
		return root.Execute(&page, data)
	}
	if err := execute(); err != nil {
		result.Stage, result.Error = "execute", err.Error()
		if _, ok := errors.AsType[*htmltemplate.Error](err); ok {
			result.Stage = "escape"
		}
		return result
	}
	result.Output = new(page.String())
	result.InvalidUTF8 = !utf8.Valid(page.Bytes()) && !c.amends("utf8")
	if c.TimeMs > 0 {
		result.NsPerRender = measure(execute, time.Duration(c.TimeMs)*time.Millisecond)
	}
	return result
}

func parse[T set[T]](root T, c *Case) error {
	root.Funcs(c.funcs()).Delims(c.Delims[0], c.Delims[1])
	if c.MissingKey != "" {
		root.Option("missingkey=" + c.MissingKey)
	}
	if len(c.Files) > 0 {
		if _, err := root.ParseFiles(c.Files...); err != nil {
			return err
		}
	}
	sources := c.Sources
	if c.Source != nil {
		sources = append([]Source{{Text: *c.Source}}, sources...)
	}
	for _, source := range sources {
		target := root
		if source.Name != nil && *source.Name != root.Name() {
			target = root.New(*source.Name)
		}
		if _, err := target.Parse(source.Text); err != nil {
			return err
		}
	}
	return nil
}

// measure renders in batches, so that reading the clock costs next to nothing.
func measure(execute func() error, duration time.Duration) float64 {
	start, renders := time.Now(), 0
	for batch := 1; time.Since(start) < duration; batch = min(batch*2, 32) {
		for range batch {
			if err := execute(); err != nil {
				panic(err)
			}
		}
		renders += batch
	}
	return float64(time.Since(start).Nanoseconds()) / float64(renders)
}
