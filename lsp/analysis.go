package lsp

import (
	"context"
	"errors"
	"fmt"

	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/lsp/internal/jobs"
	"github.com/curvels/curvels/lsp/report"
)

type (
	// result is a *report.CurveResult, *report.FiberResult or *report.IntersectionResult.
	result interface{ Size() int }

	// jobKey holds all that a result depends on.
	jobKey struct {
		statement document.Key
		digits    int
	}

	job         = jobs.Job[jobKey, result]
	outcome     = jobs.Outcome[result]
	computation = func(*statement, context.Context, report.Options) (result, error)
)

// effort says how hard to try for a result.
type effort int

const (
	// trial gives up on a statement that is not quick.
	trial effort = iota
	// full uses the whole time budget.
	full
)

// condition is where a statement stands, in the words of docs/protocol.md.
type condition string

const (
	isReady   condition = "ready"
	isRunning condition = "running"
	isWaiting condition = "waiting"
	isFailed  condition = "failed"
	isBroken  condition = "broken"
)

func (snap *snapshot) condition(st *statement, o outcome) condition {
	switch {
	case st.broken():
		return isBroken
	case o.State == jobs.Done:
		return isReady
	case o.State == jobs.Failed:
		return isFailed
	case o.State == jobs.Deferred, o.State == jobs.Idle && !snap.expectsAnalysis():
		return isWaiting
	}
	return isRunning
}

// expectsAnalysis reports whether idle statements will start without a further save.
func (snap *snapshot) expectsAnalysis() bool {
	return !snap.settings.onSaveOnly || snap.revision.saved.Load()
}

// headline is one line on a statement: its summary, or why there is none.
func (snap *snapshot) headline(st *statement, o outcome) string {
	switch snap.condition(st, o) {
	case isReady:
		return snap.wording(st, o.Value).summary
	case isRunning:
		return "analysing…"
	case isWaiting:
		return "not analysed yet: save the file"
	case isFailed:
		return snap.failure(st, o.Err).Message
	}
	return "this statement has an error"
}

func (s *server) startAll(snap *snapshot, e effort) {
	for _, st := range snap.statements {
		if state := st.outcome().State; !st.broken() && (state == jobs.Idle || e == full && state != jobs.Done) {
			st.job.Start(s.task(snap, st, e))
		}
	}
}

func (s *server) task(snap *snapshot, st *statement, e effort) jobs.Task[result] {
	options := snap.settings.options()
	run := func(ctx context.Context) (_ result, _ int, err error) {
		defer func() {
			if value := recover(); value != nil {
				s.reportPanic("analysing "+st.title(), value)
				err = fmt.Errorf("panic: %v", value)
			}
		}()
		ctx, progress := s.startProgress(ctx, "Analysing "+st.title())
		defer progress.end()
		options.Progress = progress.report
		value, err := s.compute(st, ctx, options)
		if err != nil {
			return nil, 0, causeOf(ctx, err)
		}
		return value, value.Size(), nil
	}
	return jobs.Task[result]{Run: run, Class: st.costClass(), Trial: e == trial}
}

// causeOf replaces the error of work that was interrupted by the reason for that.
func causeOf(ctx context.Context, err error) error {
	if err != nil && ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return err
}

// glance returns a statement's outcome for a request that should feel instant.
// It waits while a small statement finishes, but never for a heavy one.
func (s *server) glance(ctx context.Context, snap *snapshot, st *statement) outcome {
	o := st.outcome()
	if snap.condition(st, o) != isRunning {
		return o
	}
	task := s.task(snap, st, trial)
	task.Urgent = true
	st.job.Start(task)
	ctx, cancel := context.WithTimeout(ctx, s.pacing.patience)
	defer cancel()
	return st.job.Wait(ctx, func(state jobs.State) bool { return state == jobs.Quick })
}

// settle waits a moment for the small statements of a whole file, without
// starting any. A client that can be told to ask again waits less.
func (s *server) settle(ctx context.Context, snap *snapshot) {
	patience := s.pacing.patience
	if valueOf(valueOf(s.client.workspace.CodeLens).RefreshSupport) {
		patience /= 2
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	pending := func(state jobs.State) bool {
		return state == jobs.Quick || state == jobs.Idle && snap.expectsAnalysis()
	}
	for _, st := range snap.statements {
		if !st.broken() {
			st.job.Wait(ctx, pending)
		}
	}
}

// demand returns a statement's result for something that the user asked for,
// and takes up to the time budget to get it.
func (s *server) demand(ctx context.Context, snap *snapshot, st *statement) (result, error) {
	if st.broken() {
		return nil, errBroken(st)
	}
	task := s.task(snap, st, full)
	task.Urgent = true
	st.job.Start(task)
	o := st.job.Wait(ctx, func(state jobs.State) bool { return state == jobs.Quick || state == jobs.Slow })
	switch {
	case o.State == jobs.Done:
		return o.Value, nil
	case o.State == jobs.Failed:
		return nil, requestFailed("%s: %s", st.title(), snap.failure(st, o.Err).Message)
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case st.job.Context().Err() != nil:
		return nil, jobs.ErrReleased
	}
	return nil, jobs.ErrStopped
}

func errBroken(st *statement) error {
	return requestFailed("%s has an error: mend it first", st.title())
}

// failure tells why a statement has no result.
func (snap *snapshot) failure(st *statement, err error) document.Diagnostic {
	if errors.Is(err, jobs.ErrTimeout) {
		return report.Timeout(st.anchor, snap.settings.timeout, timeoutSetting)
	}
	// The error may be as old as an earlier text, where its spans meant something else.
	found := report.Failure(st.anchor, err)
	found.Span, found.Fixes = st.anchor, nil
	return found
}
