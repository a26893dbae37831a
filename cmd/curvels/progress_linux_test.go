package main

import (
	"bufio"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

// openTerminal returns the screen's end and the program's end of a new terminal.
func openTerminal(t *testing.T) (screen, program *os.File) {
	screen, err := os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0)
	if err != nil {
		t.Skip("this system has no pseudo-terminals:", err)
	}
	t.Cleanup(func() { assert.NoError(t, screen.Close()) })
	require.NoError(t, unix.IoctlSetPointerInt(int(screen.Fd()), unix.TIOCSPTLCK, 0))
	number, err := unix.IoctlGetInt(int(screen.Fd()), unix.TIOCGPTN)
	require.NoError(t, err)
	program, err = os.OpenFile("/dev/pts/"+strconv.Itoa(number), os.O_RDWR|unix.O_NOCTTY, 0)
	require.NoError(t, err)
	return screen, program
}

func TestProgressShowsOnATerminalAndIsErased(t *testing.T) {
	screen, program := openTerminal(t)
	var stdout strings.Builder
	cmd := newFolder(t, "a.curve", heavyCurve()).command("analyze", "--json", "a.curve")
	cmd.Stdout, cmd.Stderr = &stdout, program
	require.NoError(t, cmd.Start())
	require.NoError(t, program.Close())
	reader := bufio.NewReader(screen)
	line, err := reader.ReadString(')')
	require.NoError(t, err)
	assert.Regexp(t, `^\rheavy: \w.* \(\d+\.\d s\)$`, line)

	require.NoError(t, cmd.Process.Signal(os.Interrupt))
	rest, err := reader.ReadString('\n')
	require.NoError(t, err)
	assert.Regexp(t, `\r +\rcurvels: interrupted\r\n$`, rest)
	require.Error(t, cmd.Wait())
	assert.Empty(t, stdout.String(), "half a report is no JSON")
}
