package main

// The amendments to how values print. Each type here takes over one case, and hands the rest to fmt.

import (
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"
)

func (c *Case) printf(format string, args ...any) string {
	plain := fmt.Sprintf(format, args...)
	amended := make([]any, len(args))
	for at, arg := range args {
		if c.amends("dates") {
			arg = replaceAll(arg, func(t time.Time) any { return opaqueTime{t} })
		}
		if c.amends("floatVerbs") && refusedInteger.MatchString(plain) {
			arg = takingFloatVerbs(arg)
		}
		amended[at] = arg
	}

	// Left-over arguments are printed with the names of their types, which must be the real ones.
	const extra = "%!(EXTRA "
	text, _, _ := strings.Cut(fmt.Sprintf(format, amended...), extra)
	if _, rest, found := strings.Cut(plain, extra); found {
		text += extra + strings.ReplaceAll(rest, "main.jsNumber=", "float64=")
	}
	if c.amends("utf8") {
		return validUTF8(text)
	}
	return text
}

// formatAs formats a value with the flags of a directive, and another verb.
func formatAs(f fmt.State, verb rune, value any) string {
	return fmt.Sprintf(fmt.FormatString(f, verb), value)
}

var refusedInteger = regexp.MustCompile(`%![eEfFgG]\(int=([-+ \d]*)\)`)

// floatVerbs prints a float wherever fmt complains of an integer, at any depth.
type floatVerbs struct{ value any }

// floatVerbsInt is still an integer, so it can be the width for a `*`.
type floatVerbsInt int

func takingFloatVerbs(arg any) any {
	if n, ok := arg.(int); ok {
		return floatVerbsInt(n)
	}
	return floatVerbs{arg}
}

func (n floatVerbsInt) Format(f fmt.State, verb rune) { floatVerbs{int(n)}.Format(f, verb) }

func (v floatVerbs) Format(f fmt.State, verb rune) {
	text := formatAs(f, verb, v.value)
	fmt.Fprint(f, refusedInteger.ReplaceAllStringFunc(text, func(complaint string) string {
		// With a precision of 0, zero has no digits.
		n, _ := strconv.Atoi(strings.TrimSpace(refusedInteger.FindStringSubmatch(complaint)[1]))
		return formatAsFloat(f, verb, n)
	}))
}

// formatAsFloat keeps the digits of an integer that a float64 is too short for.
func formatAsFloat(f fmt.State, verb rune, n int) string {
	_, hasPrecision := f.Precision()
	if (n > 1<<53 || n < -1<<53) && (verb == 'g' || verb == 'G') && !hasPrecision {
		return formatAs(f, verb, new(big.Float).SetPrec(128).SetInt64(int64(n)))
	}
	rounded := fmt.Sprintf("%.0f", float64(n))
	return strings.Replace(formatAs(f, verb, float64(n)), rounded, strconv.Itoa(n), 1)
}

// opaqueTime is a time whose fields no verb can reach.
type opaqueTime struct{ time time.Time }

func (t opaqueTime) Format(f fmt.State, verb rune) {
	if strings.ContainsRune("vsqxX", verb) {
		fmt.Fprint(f, formatAs(f, verb, t.time))
	} else {
		fmt.Fprintf(f, "%%!%c(time.Time=%s)", verb, formatAs(f, 's', t.time))
	}
}

// jsNumber is a float whose plain form is JavaScript's.
type jsNumber float64

func (n jsNumber) Format(f fmt.State, verb rune) {
	text := formatAs(f, verb, float64(n))
	_, hasPrecision := f.Precision()
	isRespelt := math.IsInf(float64(n), 0) || !hasPrecision && n.spelling() != fmt.Sprint(math.Abs(float64(n)))
	switch {
	case isRespelt && verb == 'v':
		text = n.padded(f, "")
	case isRespelt && strings.HasPrefix(text, "%!"):
		text = fmt.Sprintf("%%!%c(float64=%s)", verb, n.padded(f, "+"))
	}
	fmt.Fprint(f, text)
}

func (n jsNumber) spelling() string {
	size := math.Abs(float64(n))
	// encoding/json spells a finite number as JavaScript does.
	if digits, err := json.Marshal(size); err == nil {
		return string(digits)
	}
	return strings.Replace(fmt.Sprint(size), "+Inf", "Infinity", 1)
}

// padded adds the sign and the width. `plus` is what the + flag prints, which in %+v is nothing.
func (n jsNumber) padded(f fmt.State, plus string) string {
	sign := ""
	switch {
	case n < 0:
		sign = "-"
	case f.Flag('+') && plus != "":
		sign = plus
	case f.Flag(' '):
		sign = " "
	}
	width, _ := f.Width()
	if f.Flag('-') {
		width = -width
	}
	return fmt.Sprintf("%*s", width, sign+n.spelling())
}
