// Package work spreads independent steps over the cores.
package work

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Each calls step(i) for every i below n, in parallel, and returns the error of
// the lowest step that failed. A panic is raised again on the caller's goroutine.
func Each(ctx context.Context, n int, step func(i int) error) error {
	return EachWith(ctx, n, func(_ *struct{}, i int) error { return step(i) })
}

// EachWith is [Each] with scratch space that one goroutine reuses between steps.
func EachWith[Scratch any](ctx context.Context, n int, step func(scratch *Scratch, i int) error) error {
	var (
		next    atomic.Int64
		failure firstFailure
		helpers sync.WaitGroup
	)
	run := func() {
		defer failure.catch()
		var scratch Scratch
		for !failure.happened.Load() {
			i := int(next.Add(1)) - 1
			if i >= n {
				return
			}
			err := ctx.Err()
			if err == nil {
				err = step(&scratch, i)
			}
			if err != nil {
				failure.record(i, err)
			}
		}
	}
	for range min(n, runtime.GOMAXPROCS(0), runtime.NumCPU()) - 1 {
		helpers.Go(run)
	}
	run()
	helpers.Wait()
	if failure.panicked != "" {
		panic(failure.panicked)
	}
	return failure.err
}

// All runs the tasks as the steps of [Each].
func All(ctx context.Context, tasks ...func() error) error {
	return Each(ctx, len(tasks), func(i int) error { return tasks[i]() })
}

var errFound = errors.New("found")

// Any reports whether test holds for some i below n. It tries them as [Each]
// does, and stops at the first that holds.
func Any(ctx context.Context, n int, test func(i int) bool) (bool, error) {
	err := Each(ctx, n, func(i int) error {
		if test(i) {
			return errFound
		}
		return nil
	})
	return errors.Is(err, errFound), ctx.Err()
}

type firstFailure struct {
	happened atomic.Bool
	mu       sync.Mutex
	index    int
	err      error
	panicked string
}

func (f *firstFailure) record(index int, err error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.err == nil || index < f.index {
		f.index, f.err = index, err
	}
	f.happened.Store(true)
}

func (f *firstFailure) catch() {
	if value := recover(); value != nil {
		f.mu.Lock()
		defer f.mu.Unlock()
		f.panicked = fmt.Sprintf("%v\n%s", value, debug.Stack())
		f.happened.Store(true)
	}
}
