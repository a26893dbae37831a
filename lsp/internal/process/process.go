// Package process watches another process.
package process

import (
	"context"
	"time"
)

// Wait returns soon after the process ends, or when ctx does.
func Wait(ctx context.Context, pid int) {
	ticker := time.NewTicker(250 * time.Millisecond)
	defer ticker.Stop()
	for Alive(pid) {
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return
		}
	}
}
