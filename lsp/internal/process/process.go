// Package process watches another process.
package process

import (
	"context"
	"os"
	"time"
)

// Watch returns a function that waits until the process or a context ends. It
// returns nil if the process cannot be seen.
func Watch(pid int) func(context.Context) {
	if !Alive(pid) {
		return nil
	}
	// A dead parent seems alive until it is reaped, but gives up its children at once.
	wasParent := pid == os.Getppid()
	return func(ctx context.Context) {
		ticker := time.NewTicker(250 * time.Millisecond)
		defer ticker.Stop()
		for Alive(pid) && (!wasParent || pid == os.Getppid()) {
			select {
			case <-ticker.C:
			case <-ctx.Done():
				return
			}
		}
	}
}
