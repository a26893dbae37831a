//go:build unix

package main

import (
	"bufio"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestFormatKeepsModeAndLink(t *testing.T) {
	f := newFolder(t, "a.curve", untidy)
	require.NoError(t, os.Chmod(f.join("a.curve"), 0o764))
	require.NoError(t, os.Symlink("a.curve", f.join("link.curve")))
	reader, err := os.Open(f.join("a.curve"))
	require.NoError(t, err)
	defer func() { assert.NoError(t, reader.Close()) }()

	assert.Equal(t, outcome{}, f.run("fmt", "-w", "link.curve"))

	assert.Equal(t, tidy, f.read("a.curve"))
	target, err := os.Readlink(f.join("link.curve"))
	require.NoError(t, err)
	assert.Equal(t, "a.curve", target)
	info, err := os.Stat(f.join("a.curve"))
	require.NoError(t, err)
	assert.Equal(t, fs.FileMode(0o764), info.Mode())
	// Whoever had the file open still sees all of the old text, never a mixture.
	old, _ := bufio.NewReader(reader).ReadString(0)
	assert.Equal(t, untidy, old)
}

func TestInterrupt(t *testing.T) {
	f := newFolder(t, "a.curve", folium, "heavy.curve", folium+heavyCurve())
	for doing, args := range map[string][]string{"reading": {"check", "a.curve", "-"}, "computing": {"check", "heavy.curve"}} {
		t.Run(doing, func(t *testing.T) {
			var stderr strings.Builder
			cmd := f.command(args...)
			cmd.Stderr = &stderr
			_, err := cmd.StdinPipe()
			require.NoError(t, err)
			stdout, err := cmd.StdoutPipe()
			require.NoError(t, err)
			require.NoError(t, cmd.Start())
			first, err := bufio.NewReader(stdout).ReadString('\n')
			require.NoError(t, err)
			assert.Contains(t, first, "node (A1)")

			require.NoError(t, cmd.Process.Signal(os.Interrupt))
			require.Error(t, cmd.Wait())
			assert.Equal(t, exitInterrupted, cmd.ProcessState.ExitCode())
			assert.Equal(t, "curvels: interrupted\n", stderr.String())
		})
	}
}
