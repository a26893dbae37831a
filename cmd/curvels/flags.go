package main

import (
	"errors"
	"flag"
	"fmt"
	"strconv"
	"strings"
	"time"
)

// usageError is a wrong call.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// flags reads a command's flags, before or after its files, and speaks of them
// as the user spelled them.
type flags struct{ *flag.FlagSet }

func newFlags() flags { return flags{flag.NewFlagSet("", flag.ContinueOnError)} }

// parse sets the flags, and hands each other argument to operand in its turn.
func (f flags) parse(args []string, operand func(string)) error {
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			break
		}
		if len(arg) < 2 || arg[0] != '-' {
			operand(arg)
			continue
		}
		spelled, value, hasValue := strings.Cut(arg, "=")
		name := strings.TrimPrefix(spelled[1:], "-")
		known := f.Lookup(name)
		switch {
		case name == "h" || name == "help":
			return flag.ErrHelp
		case known == nil:
			return usagef("unknown flag %s", spelled)
		case hasValue:
		case isSwitch(known):
			value = "true"
		case len(args) == 0:
			return usagef("%s needs a value", spelled)
		default:
			value, args = args[0], args[1:]
		}
		if err := known.Value.Set(value); err != nil {
			if isSwitch(known) {
				return usagef("%s takes no value but true or false", spelled)
			}
			return usagef("%s %q: %w", spelled, value, err)
		}
	}
	for _, arg := range args {
		operand(arg)
	}
	return nil
}

func isSwitch(f *flag.Flag) bool {
	_, ok := f.Value.(interface{ IsBoolFlag() bool })
	return ok
}

// parseAlone is parse for a command that takes no file.
func (f flags) parseAlone(args []string) error {
	var extra []string
	if err := f.parse(args, func(arg string) { extra = append(extra, arg) }); err != nil {
		return err
	}
	if len(extra) > 0 {
		return usagef("unexpected argument %q", extra[0])
	}
	return nil
}

// parseSources is parse for a command that takes files, "-" and -e.
func (f flags) parseSources(args []string) ([]source, error) {
	var sources []source
	f.Func("e", "", func(text string) error {
		sources = append(sources, source{kind: inline, value: text})
		return nil
	})
	inputs := 0
	err := f.parse(args, func(path string) {
		s := source{kind: onDisk, value: path}
		if path == "-" {
			s.kind = standardInput
			inputs++
		}
		sources = append(sources, s)
	})
	switch {
	case err != nil:
		return nil, err
	case len(sources) == 0:
		return nil, usagef("name a file, or - for standard input, or give an equation with -e")
	case inputs > 1:
		return nil, usagef("standard input can be read only once")
	}
	return sources, nil
}

func (f flags) timeoutVar(timeout *time.Duration) {
	f.Func("timeout", "", func(text string) (err error) {
		// A bare number counts seconds.
		if strings.Trim(text, "0123456789.") == "" {
			text += "s"
		}
		if *timeout, err = time.ParseDuration(text); err != nil || *timeout < 0 {
			return errors.New("want a duration such as 500ms, 30s or 5m")
		}
		return nil
	})
}

func wholeNumber(text string, least, most int) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < least || n > most {
		return 0, fmt.Errorf("want a whole number from %d to %d", least, most)
	}
	return n, nil
}
