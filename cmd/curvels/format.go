package main

import (
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/lsp/report"
)

const formatUsage = `Usage: curvels fmt [-w] FILE...

Print each file in the standard layout. Comments, line endings, the encoding and
the meaning stay, and so does a statement that has an error.
` + sourcesUsage + `
  -w   replace each file instead of printing it
`

func format(ctx context.Context, args []string) (int, error) {
	flags := newFlags()
	inPlace := flags.Bool("w", false, "")
	sources, err := flags.parseSources(args)
	if err != nil {
		return 0, err
	}
	if *inPlace && slices.ContainsFunc(sources, func(s source) bool { return s.kind != onDisk }) {
		return 0, usagef("-w needs a file to write to, which - and -e are not")
	}
	tuneCollector()
	return eachInput(ctx, sources, func(in input) (int, error) {
		status := statusOf(printErrors(in))
		// Only the start of such a file was read; writing it would lose the rest.
		if len(in.data) > document.MaxFileSize {
			return status, nil
		}
		data, err := formatted(in)
		switch {
		case err == nil && !*inPlace:
			_, err = os.Stdout.Write(data)
			return status, err
		case err == nil && !slices.Equal(data, in.data):
			err = replaceFile(in.value, data)
		}
		if err != nil {
			complain(err)
			return exitTrouble, nil
		}
		return status, nil
	})
}

func formatted(in input) ([]byte, error) {
	text := in.document.Format()
	if text == in.document.Text() {
		return in.data, nil
	}
	data, err := in.encoding.Encode(text)
	if err != nil {
		return nil, fmt.Errorf("cannot format %s: %w", in.name(), err)
	}
	return data, nil
}

// printErrors prints the errors that reading found, and says whether there were any.
func printErrors(in input) bool {
	text := report.File{Name: in.name(), Document: in.document}.ReadingErrors()
	fmt.Fprint(os.Stderr, text)
	return text != ""
}
