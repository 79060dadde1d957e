// Command go-oracle renders cases with Go's own template packages, so that tests can ask what Go
// prints. README.md describes the protocol.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
)

func main() {
	out := bufio.NewWriter(os.Stdout)
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)

	var err error
	switch args := os.Args[1:]; {
	case len(args) == 0:
		err = answerCases(os.Stdin, encoder)
	case args[0] == "literals":
		err = listLiterals(args[1:], encoder)
	default:
		err = fmt.Errorf("usage: go-oracle < CASES, or go-oracle literals FILE.go…")
	}
	if flushErr := out.Flush(); err == nil {
		err = flushErr
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "go-oracle:", err)
		os.Exit(1)
	}
}

func answerCases(in io.Reader, out *json.Encoder) error {
	decoder := json.NewDecoder(in)
	decoder.UseNumber()
	decoder.DisallowUnknownFields()
	for number := 1; decoder.More(); number++ {
		var c Case
		if err := decoder.Decode(&c); err != nil {
			return fmt.Errorf("case %d: %w", number, err)
		}
		// A malformed case must stop the run. As a failed render, it could pass for agreement.
		data, err := decodeData(c.Data, c.TimeZone)
		if err != nil {
			return fmt.Errorf("case %d: %w", number, err)
		}
		if err := out.Encode(c.Run(data)); err != nil {
			return err
		}
	}
	return nil
}
