//go:build unix

package process

import (
	"errors"
	"syscall"
)

// Alive reports whether a process can be seen to exist.
func Alive(pid int) bool {
	return pid > 0 && !errors.Is(syscall.Kill(pid, 0), syscall.ESRCH)
}
