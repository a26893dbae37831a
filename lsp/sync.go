package lsp

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"unicode/utf8"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/lsp/internal/textmap"
	"github.com/curvels/curvels/lsp/internal/wire"
)

func (s *server) registerSync() {
	s.capabilities.TextDocumentSync = &protocol.TextDocumentSyncOptions{
		OpenClose: new(true),
		Change:    new(protocol.TextDocumentSyncKindIncremental),
		Save:      &protocol.SaveOptions{IncludeText: new(false)},
	}
	const about = "textDocument.uri"
	onNotification(s, protocol.MethodTextDocumentDidOpen, s.didOpen, about, "textDocument.text")
	onNotification(s, protocol.MethodTextDocumentDidChange, s.didChange, about, "contentChanges")
	onNotification(s, protocol.MethodTextDocumentDidSave, s.didSave, about)
	onNotification(s, protocol.MethodTextDocumentDidClose, s.didClose, about)
}

// openParams is the protocol's type, whose decoder would copy the message once more.
type openParams struct {
	TextDocument struct {
		URI     uri.URI `json:"uri"`
		Version int32   `json:"version"`
		Text    string  `json:"text"`
	} `json:"textDocument"`
}

func (s *server) didOpen(params *openParams) error {
	item := params.TextDocument
	s.mu.Lock()
	defer s.mu.Unlock()
	f := s.files[item.URI]
	if f == nil {
		f = s.newFile(item.URI)
		s.files[item.URI] = f
		defer s.spawn("following a file", func() { s.follow(f) })
	}
	f.revise(item.Version, validText(item.Text), s.settings)
	f.save()
	return nil
}

// changeParams is the protocol's type without its union, which would take a
// change with a malformed range for the whole text.
type changeParams struct {
	TextDocument   protocol.VersionedTextDocumentIdentifier `json:"textDocument"`
	ContentChanges []struct {
		Range *struct {
			Start *protocol.Position `json:"start"`
			End   *protocol.Position `json:"end"`
		} `json:"range"`
		Text *string `json:"text"`
	} `json:"contentChanges"`
}

// applyTo returns text after all the changes.
func (p *changeParams) applyTo(text string, encoding protocol.PositionEncodingKind) (string, error) {
	var pending []document.Edit
	var positions *textmap.Map
	flush := func() {
		slices.Reverse(pending)
		text, pending, positions = document.Apply(text, pending), nil, nil
	}
	var earliest protocol.Position
	for _, change := range p.ContentChanges {
		if change.Text == nil || change.Range != nil && (change.Range.Start == nil || change.Range.End == nil) {
			return "", invalidParams("a change lacks its text or an end of its range")
		}
		if change.Range == nil {
			text, pending, positions = validText(*change.Text), nil, nil
			continue
		}
		// Editors send many changes from the bottom up. Those on earlier lines do
		// not feel the later ones, so one index and one copy serve them all.
		r := protocol.Range{Start: *change.Range.Start, End: *change.Range.End}
		if len(pending) > 0 && max(r.Start.Line, r.End.Line) >= earliest.Line {
			flush()
		}
		if positions == nil {
			positions = textmap.New(text, encoding)
		}
		edit := document.Edit{Span: positions.Span(r), NewText: validText(*change.Text)}
		pending, earliest = append(pending, edit), positions.Position(edit.Span.Start)
	}
	if len(pending) > 0 {
		flush()
	}
	return text, nil
}

func validText(text string) string {
	if utf8.ValidString(text) {
		return text
	}
	return string([]rune(text))
}

func (s *server) didChange(params *changeParams) error {
	f := s.file(params.TextDocument.URI)
	if f == nil {
		return notOpen(params.TextDocument.URI)
	}
	text, err := params.applyTo(f.latest.Load().text, s.client.encoding)
	if err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	f.revise(params.TextDocument.Version, text, s.settings)
	return nil
}

func (s *server) didSave(params *protocol.DidSaveTextDocumentParams) error {
	f := s.file(params.TextDocument.URI)
	if f == nil {
		return notOpen(params.TextDocument.URI)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if latest := f.latest.Load(); params.Text != nil && validText(*params.Text) != latest.text {
		f.revise(latest.version, validText(*params.Text), s.settings)
	}
	f.save()
	return nil
}

func (s *server) didClose(params *protocol.DidCloseTextDocumentParams) error {
	s.forget(params.TextDocument.URI, []protocol.Diagnostic{})
	return nil
}

// forget closes a file, and leaves the client with the given diagnostics for it.
func (s *server) forget(name uri.URI, last []protocol.Diagnostic) {
	s.mu.Lock()
	if f := s.files[name]; f != nil {
		f.close()
		delete(s.files, name)
	}
	s.mu.Unlock()
	s.publishing.Lock()
	defer s.publishing.Unlock()
	s.notify(protocol.MethodTextDocumentPublishDiagnostics, &protocol.PublishDiagnosticsParams{URI: name, Diagnostics: last})
}

// messageLost drops a file whose text was too large to receive. Going on with
// the old text would put findings, and edits, in the wrong places.
func (s *server) messageLost(head wire.Head) {
	if s.phase != running || head.Method != protocol.MethodTextDocumentDidOpen && head.Method != protocol.MethodTextDocumentDidChange {
		return
	}
	if name, err := uri.Parse(head.URI); err == nil && head.URI != "" {
		s.forget(name, []protocol.Diagnostic{toDiagnostic(protocol.Range{}, document.Diagnostic{
			Code: document.CodeTooLarge, Severity: document.Error,
			Message: fmt.Sprintf("this file is too large: the limit is %d MB; shorten it and open it again", document.MaxFileSize>>20),
		})})
	}
}

func (s *server) file(name uri.URI) *file {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.files[name]
}

// snapshot returns a file as it stands, or nil if it is not open. It calls
// [release] before it reads the text.
func (s *server) snapshot(ctx context.Context, name uri.URI) *snapshot {
	f := s.file(name)
	if f == nil {
		return nil
	}
	latest := f.latest.Load()
	release(ctx)
	return latest.snapshot()
}

// snapshots is [server.snapshot] for all open files, in the order of their names.
func (s *server) snapshots(ctx context.Context) []*snapshot {
	var revisions []*revision
	s.mu.Lock()
	for _, f := range s.files {
		revisions = append(revisions, f.latest.Load())
	}
	s.mu.Unlock()
	release(ctx)
	all := make([]*snapshot, len(revisions))
	for i, r := range revisions {
		all[i] = r.snapshot()
	}
	slices.SortFunc(all, func(a, b *snapshot) int { return cmp.Compare(a.uri, b.uri) })
	return all
}
