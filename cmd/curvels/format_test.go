package main

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/curvels/curvels/lsp/document"
)

const (
	untidy = "# café\r\ncurve   c:x+y=1\r\n"
	tidy   = "# café\r\ncurve c: x + y = 1\r\n"
)

func TestFormatPrints(t *testing.T) {
	f := newFolder(t, "a.curve", untidy)
	assert.Equal(t, outcome{stdout: tidy}, f.run("fmt", "a.curve"))
	assert.Equal(t, outcome{stdout: tidy}, f.pipe(untidy, "fmt", "-"))
	assert.Equal(t, untidy, f.read("a.curve"))
}

func TestFormatKeepsTheEncoding(t *testing.T) {
	for _, encoding := range []string{"", "utf-8-sig", "utf-16", "cp1252"} {
		f := newFolder(t, "a.curve", answerCase{Text: untidy, Encoding: encoding}.file(t))
		assert.Equal(t, outcome{}, f.run("fmt", "a.curve", "-w"))
		assert.Equal(t, answerCase{Text: tidy, Encoding: encoding}.file(t), f.read("a.curve"), encoding)
		assert.Equal(t, []string{"a.curve"}, f.names())
	}
}

func TestFormatLeavesABrokenStatement(t *testing.T) {
	f := newFolder(t, "a.curve", "curve  a:x+*y\ncurve  b:x=y\n")
	got := f.run("fmt", "-w", "a.curve")
	assert.Equal(t, exitDiagnostic, got.status)
	assert.Contains(t, got.stderr, "[syntax]")
	assert.Equal(t, "curve  a:x+*y\ncurve b: x = y\n", f.read("a.curve"))
}

func TestFormatDoesNotTouchATidyFile(t *testing.T) {
	f := newFolder(t, "a.curve", tidy)
	before, err := os.Stat(f.join("a.curve"))
	require.NoError(t, err)
	assert.Equal(t, outcome{}, f.run("fmt", "-w", "a.curve"))
	after, err := os.Stat(f.join("a.curve"))
	require.NoError(t, err)
	assert.True(t, os.SameFile(before, after))
}

func TestFormatLosesNothingOfAFileTooLarge(t *testing.T) {
	text := untidy + strings.Repeat("#", document.MaxFileSize) + "\nx=y\n"
	f := newFolder(t, "a.curve", text)
	got := f.run("fmt", "-w", "a.curve")
	assert.Equal(t, exitDiagnostic, got.status)
	assert.Contains(t, got.stderr, "[too-large]")
	assert.Len(t, f.read("a.curve"), len(text))
}

func TestFormatRespectsAReadOnlyFile(t *testing.T) {
	f := newFolder(t, "a.curve", untidy, "b.curve", untidy)
	require.NoError(t, os.Chmod(f.join("a.curve"), 0o444))
	got := f.run("fmt", "-w", "a.curve", "b.curve")
	assert.Equal(t, outcome{stderr: "curvels: cannot write a.curve: it is read-only\n", status: exitTrouble}, got)
	assert.Equal(t, untidy, f.read("a.curve"))
	assert.Equal(t, tidy, f.read("b.curve"))
}
