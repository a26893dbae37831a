package lsp

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/lsp/internal/jobs"
)

// progresses are the pieces of work that the client shows, and may cancel.
type progresses struct {
	count   atomic.Int64
	byToken sync.Map
}

// progress shows one piece of work, once that has taken a while.
type progress struct {
	server *server
	title  string
	cancel context.CancelCauseFunc
	ended  chan struct{}
	stage  atomic.Pointer[stage]
	timer  *time.Timer
}

type stage struct {
	name        string
	done, total int
}

func (s *server) registerProgress() {
	onNotification(s, protocol.MethodWindowWorkDoneProgressCancel, func(params *protocol.WorkDoneProgressCancelParams) error {
		if shown, ok := s.progresses.byToken.Load(params.Token); ok {
			shown.(*progress).cancel(jobs.ErrStopped)
		}
		return nil
	}, "token")
}

// startProgress returns a context for the work, which the user can cancel. Call
// end when the work is over.
func (s *server) startProgress(ctx context.Context, title string) (context.Context, *progress) {
	p := &progress{server: s, title: title, ended: make(chan struct{})}
	ctx, p.cancel = context.WithCancelCause(ctx)
	if valueOf(s.client.window.WorkDoneProgress) {
		p.timer = time.AfterFunc(s.pacing.progressAfter, func() { s.guard("showing progress", p.show) })
	}
	return ctx, p
}

func (p *progress) report(name string, done, total int) { p.stage.Store(&stage{name, done, total}) }

func (p *progress) end() {
	if p.timer != nil {
		p.timer.Stop()
	}
	p.cancel(nil)
	close(p.ended)
}

func (p *progress) show() {
	s := p.server
	token := protocol.String(fmt.Sprintf("%s/%d", serverName, s.progresses.count.Add(1)))
	s.progresses.byToken.Store(token, p)
	defer s.progresses.byToken.Delete(token)
	if s.call(s.ctx, protocol.MethodWindowWorkDoneProgressCreate, &protocol.WorkDoneProgressCreateParams{Token: token}, nil) != nil {
		return
	}
	send := func(value any) {
		s.notify(protocol.MethodProgress, &protocol.ProgressParams{Token: token, Value: encode(value)})
	}
	send(&protocol.WorkDoneProgressBegin{Kind: "begin", Title: p.title, Cancellable: new(true)})
	defer send(&protocol.WorkDoneProgressEnd{Kind: "end"})

	ticker := time.NewTicker(250 * time.Millisecond)
	defer ticker.Stop()
	var shown *stage
	for {
		if now := p.stage.Load(); now != shown {
			shown = now
			send(&protocol.WorkDoneProgressReport{Kind: "report", Cancellable: new(true), Message: new(now.String())})
		}
		select {
		case <-p.ended:
			return
		case <-ticker.C:
		}
	}
}

// String counts within the stage. A percentage would have to start again with each.
func (s *stage) String() string {
	if s.total <= 1 {
		return s.name
	}
	return fmt.Sprintf("%s %d/%d", s.name, s.done, s.total)
}
