package lsp

import (
	"slices"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/curvels/curvels/lsp/internal/jobs"
)

// gathering is the least time for which results gather before they are published.
const gathering = 15 * time.Millisecond

// follower keeps the client up to date on one file.
type follower struct {
	*server
	file *file
	// pause fires after a gap in typing, and gather when results are due.
	pause, gather *time.Timer
	gathering     bool
	// cost is how long publishing took last.
	cost time.Duration

	published *revision
	states    []jobs.State
}

// follow starts a file's analyses and publishes its diagnostics, until it is closed.
func (s *server) follow(f *file) {
	w := &follower{server: s, file: f, pause: stoppedTimer(), gather: stoppedTimer()}
	defer f.releaseAll()
	for f.ctx.Err() == nil {
		s.guard("updating diagnostics", w.step)
	}
}

func stoppedTimer() *time.Timer {
	timer := time.NewTimer(time.Hour)
	timer.Stop()
	return timer
}

func (w *follower) step() {
	select {
	case <-w.file.ctx.Done():
	case <-w.file.revised:
		w.revised()
	case <-w.pause.C:
		w.paused()
	case <-w.file.progressed:
		w.publishSoon()
	case <-w.gather.C:
		w.gathering = false
		if w.publish() {
			signal(w.refreshes)
		}
	}
}

func (w *follower) revised() {
	saved := w.file.saved.Swap(nil)
	if saved != nil {
		w.startAll(saved.snapshot(), full)
	}
	if saved == w.file.latest.Load() {
		// Small curves will be done in a moment, and go out in the same message.
		w.published = nil
		w.gathering = true
		w.gather.Reset(gathering)
		return
	}
	w.pause.Reset(w.pacing.pause)
	w.publish()
}

func (w *follower) paused() {
	switch snap := w.file.latest.Load().snapshot(); {
	case snap.settings.onSaveOnly:
	case snap.uri.Scheme() == "untitled":
		w.startAll(snap, full) // No save will ever come.
	default:
		w.startAll(snap, trial)
	}
}

// publishSoon spaces publications by their cost, so that a file of many curves
// spends a fixed share of its time on them.
func (w *follower) publishSoon() {
	if !w.gathering {
		w.gathering = true
		w.gather.Reset(max(gathering, 8*w.cost))
	}
}

// publish sends the diagnostics and the status, and reports whether there was news.
func (w *follower) publish() bool {
	r := w.file.latest.Load()
	snap := r.snapshot()
	started := time.Now()
	outcomes, states := make([]outcome, len(snap.statements)), make([]jobs.State, len(snap.statements))
	for i, st := range snap.statements {
		outcomes[i] = st.outcome()
		states[i] = outcomes[i].State
	}
	if r == w.published && slices.Equal(states, w.states) {
		return false
	}
	params := &protocol.PublishDiagnosticsParams{URI: snap.uri, Diagnostics: snap.diagnostics(outcomes)}
	if valueOf(valueOf(w.client.textDocument.PublishDiagnostics).VersionSupport) {
		params.Version = protocol.NewOptional(snap.version)
	}

	w.publishing.Lock()
	defer w.publishing.Unlock()
	if w.file.ctx.Err() != nil || w.file.latest.Load() != r {
		return true // Findings about an older text are never shown.
	}
	w.notify(protocol.MethodTextDocumentPublishDiagnostics, params)
	if w.client.extras.Status {
		w.notify("curvels/status", snap.status(outcomes))
	}
	w.published, w.states, w.cost = r, states, time.Since(started)
	return true
}

type status struct {
	URI     uri.URI `json:"uri"`
	Version int32   `json:"version"`
	Curves  int     `json:"curves"`
	Running int     `json:"running"`
	Waiting int     `json:"waiting"`
	Failed  int     `json:"failed"`
	Broken  int     `json:"broken"`
}

func (snap *snapshot) status(outcomes []outcome) status {
	counts := map[condition]int{}
	curves := 0
	for i, st := range snap.statements {
		counts[snap.condition(st, outcomes[i])]++
		if st.kind == curveKind {
			curves++
		}
	}
	return status{snap.uri, snap.version, curves, counts[isRunning], counts[isWaiting], counts[isFailed], counts[isBroken]}
}
