// Package lsp is the language server. docs/protocol.md describes what it adds
// to the Language Server Protocol.
//
// Messages are handled one at a time, in the order of the wire. An edit only
// makes a new [revision] of a [file]. A request takes the current revision, lets
// the next message in, and works on that revision's immutable [snapshot]. Each
// file has a goroutine that starts analyses and publishes what they find.
package lsp

import (
	"context"
	"errors"
	"io"
	"os"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"go.uber.org/zap"

	"github.com/curvels/curvels/lsp/internal/jobs"
	"github.com/curvels/curvels/lsp/internal/wire"
)

// Serve speaks the protocol with one client until it sends exit, its input
// ends, its process dies or ctx ends. The error is nil unless the connection
// broke or exit came without shutdown; the process should then end with status 1.
// Logs go to the client, never to standard error. If in is an [io.Closer], Serve
// closes it. It raises GOMAXPROCS while it runs, unless the environment sets that.
func Serve(ctx context.Context, in io.Reader, out io.Writer, version string) error {
	// Go makes a woken goroutine wait 10 ms for each busy one, where the system
	// runs a woken thread at once. So leave spare threads beside the heavy curves.
	if os.Getenv("GOMAXPROCS") == "" {
		runtime.GOMAXPROCS(4 * (slots*runtime.GOMAXPROCS(0) + 1))
		defer runtime.SetDefaultGOMAXPROCS()
	}
	return newServer(version).serve(ctx, in, out)
}

// slots is the number of like analyses that run at once. Each uses every core.
const slots = 2

// pacing holds the server's delays and resources.
type pacing struct {
	jobs.Limits
	// pause is the gap in typing after which curves are analysed.
	pause time.Duration
	// patience is the longest that a hover or a lens waits for a result.
	patience time.Duration
	// progressAfter is the time that work may take before it shows progress.
	progressAfter time.Duration
}

type server struct {
	version string
	pacing  pacing
	// compute is [statement.compute], unless a test needs work that it controls.
	compute computation

	routes
	// capabilities is what the server announces. Features fill it in as they register.
	capabilities protocol.ServerCapabilities
	// client and phase are written only by handlers that run in wire order.
	client client
	phase  phase

	ctx        context.Context
	stop       context.CancelCauseFunc
	conn       jsonrpc2.Conn
	log        *zap.Logger
	pool       *jobs.Pool[jobKey, result]
	background sync.WaitGroup
	refreshes  chan struct{}
	progresses progresses
	darkTheme  atomic.Bool

	// publishing is held from checking that a revision is current until its
	// diagnostics are written.
	publishing sync.Mutex

	mu       sync.Mutex
	files    map[uri.URI]*file
	settings settings
	// settingsAsked counts the changes of configuration, so that a late answer is ignored.
	settingsAsked int
}

func newServer(version string) *server {
	s := &server{
		version: version,
		pacing: pacing{
			Limits: jobs.Limits{
				Slots:      slots,
				Allowance:  200 * time.Millisecond,
				CacheBytes: 64 << 20,
			},
			pause:         120 * time.Millisecond,
			patience:      500 * time.Millisecond,
			progressAfter: 400 * time.Millisecond,
		},
		compute:   (*statement).compute,
		routes:    newRoutes(),
		refreshes: make(chan struct{}, 1),
		files:     map[uri.URI]*file{},
		settings:  defaultSettings(),
	}
	s.registerLifeCycle()
	s.registerSettings()
	s.registerSync()
	s.registerProgress()
	s.registerHover()
	s.registerLenses()
	s.registerCommands()
	s.registerPreview()
	s.registerEditing()
	return s
}

func (s *server) serve(ctx context.Context, in io.Reader, out io.Writer) error {
	s.ctx, s.stop = context.WithCancelCause(ctx)
	defer s.stop(nil)
	s.pool = jobs.NewPool[jobKey, result](s.ctx, s.pacing.Limits)
	s.pool.SetBudget(s.settings.timeout)
	s.conn = wire.Connect(in, out, s.messageLost, s.stop)
	s.log = s.newLogger()
	s.conn.Go(s.ctx, s.handler())

	select {
	case <-s.ctx.Done():
	case <-s.conn.Done():
		s.stop(s.conn.Err())
	}
	s.drain(in)
	err := context.Cause(s.ctx)
	if ctx.Err() != nil || errors.Is(err, context.Canceled) || errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

// drain gives the server's goroutines a moment to end. One that is stuck in a
// read or a write must not keep the process alive.
func (s *server) drain(in io.Reader) {
	drained := make(chan struct{})
	go func() {
		defer close(drained)
		if closer, ok := in.(io.Closer); ok {
			_ = closer.Close() // Only to wake the reader.
		}
		<-s.conn.Done()
		s.background.Wait()
		s.pool.Wait()
	}()
	select {
	case <-drained:
	case <-time.After(250 * time.Millisecond):
	}
}

// spawn runs work on a goroutine of its own, where a panic is only reported.
func (s *server) spawn(what string, work func()) {
	s.background.Go(func() { s.guard(what, work) })
}

// guard runs work, and reports a panic in it.
func (s *server) guard(what string, work func()) {
	defer func() {
		if value := recover(); value != nil {
			s.reportPanic(what, value)
		}
	}()
	work()
}

// signal wakes whoever reads a channel with room for one.
func signal(channel chan<- struct{}) {
	select {
	case channel <- struct{}{}:
	default:
	}
}
