package lsp

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"

	"go.lsp.dev/uri"

	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/lsp/internal/jobs"
	"github.com/curvels/curvels/lsp/internal/textmap"
)

// file is an open document. It holds the jobs of its newest text, and no others.
type file struct {
	server *server
	uri    uri.URI
	ctx    context.Context
	close  context.CancelFunc

	latest    atomic.Pointer[revision]
	revisions int
	// saved is a revision that is owed a full analysis.
	saved atomic.Pointer[revision]
	// parsed is the document read last, from which the next one borrows.
	parsed atomic.Pointer[document.Document]
	// revised and progressed wake [server.follow]: for a new revision or a save,
	// and for a job that changed state.
	revised, progressed chan struct{}

	mu sync.Mutex
	// held are the jobs of the revision with the serial number heldFor.
	held    map[jobKey]*holding
	heldFor int
	// drawn is what the preview last showed for each statement's key.
	drawn map[string]drawable
}

// holding is a file's share in a job.
type holding struct {
	job *job
	// seen is the serial number of the last revision that needed the job.
	seen      int
	worded    atomic.Pointer[wording]
	thumbnail atomic.Pointer[thumbnail]
}

// revision is one text of a file. It costs nothing until its snapshot is taken,
// so a burst of keystrokes is read once.
type revision struct {
	serial   int
	version  int32
	text     string
	settings settings
	snapshot func() *snapshot
	// saved says that this text was opened or saved.
	saved atomic.Bool
}

// snapshot is a revision with its meaning. It is immutable, though the jobs of
// its statements move on.
type snapshot struct {
	uri       uri.URI
	version   int32
	settings  settings
	doc       *document.Document
	positions *textmap.Map
	// statements are the curves, fibers and intersections, in file order.
	statements []*statement
	file       *file
	revision   *revision
}

func (s *server) newFile(name uri.URI) *file {
	f := &file{
		server: s, uri: name, held: map[jobKey]*holding{},
		revised: make(chan struct{}, 1), progressed: make(chan struct{}, 1),
	}
	f.ctx, f.close = context.WithCancel(s.ctx)
	return f
}

// revise makes text the newest revision. The server's lock must be held.
func (f *file) revise(version int32, text string, with settings) {
	f.revisions++
	r := &revision{serial: f.revisions, version: version, text: text, settings: with}
	r.snapshot = sync.OnceValue(func() *snapshot { return f.read(r) })
	f.latest.Store(r)
	signal(f.revised)
}

// save asks for a full analysis of the newest revision.
func (f *file) save() {
	latest := f.latest.Load()
	latest.saved.Store(true)
	f.saved.Store(latest)
	signal(f.revised)
}

// reconfigure reads the file again with other settings. The server's lock must be held.
func (f *file) reconfigure(with settings) {
	before := f.latest.Load()
	if with.timeout != before.settings.timeout {
		f.mu.Lock()
		for _, h := range f.held {
			if errors.Is(h.job.Outcome().Err, jobs.ErrTimeout) {
				h.job.Forget()
			}
		}
		f.mu.Unlock()
	}
	f.revise(before.version, before.text, with)
	if before.saved.Load() || with.timeout != before.settings.timeout || with.digits != before.settings.digits {
		f.save()
	}
}

func (f *file) read(r *revision) *snapshot {
	var doc *document.Document
	if before := f.parsed.Load(); before != nil {
		doc = before.Update(r.text)
	} else {
		doc = document.New(r.text)
	}
	f.parsed.Store(doc)
	indexed := r.text
	if len(indexed) > document.MaxFileSize {
		indexed = "" // Its one diagnostic is at the start.
	}
	snap := &snapshot{
		uri: f.uri, version: r.version, settings: r.settings, file: f, revision: r,
		doc: doc, positions: textmap.New(indexed, f.server.client.encoding), statements: statementsOf(doc),
	}
	f.hold(snap, r.serial)
	return snap
}

// hold gives each statement its job. The newest revision then lets go of all
// other jobs, which cancels those that no other file needs.
func (f *file) hold(snap *snapshot, serial int) {
	f.mu.Lock()
	defer f.mu.Unlock()
	newest := serial > f.heldFor && f.held != nil
	for _, st := range snap.statements {
		if st.broken() {
			continue
		}
		key := jobKey{st.identity(), snap.settings.digits}
		st.holding = f.held[key]
		if st.holding == nil {
			st.holding = &holding{job: f.server.pool.Hold(key, f.progressed)}
			if newest {
				f.held[key] = st.holding
			} else {
				st.job.Release(f.progressed) // An outdated text may use a result, but starts no work.
			}
		}
		st.seen = max(st.seen, serial)
	}
	if !newest {
		return
	}
	f.heldFor = serial
	for key, h := range f.held {
		if h.seen != serial {
			h.job.Release(f.progressed)
			delete(f.held, key)
		}
	}
}

// releaseAll lets go of a closed file's jobs, for good.
func (f *file) releaseAll() {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, h := range f.held {
		h.job.Release(f.progressed)
	}
	f.held = nil
}
