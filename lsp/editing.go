package lsp

import (
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/curvels/curvels/lsp/document"
)

// registerEditing adds the editing features to the server's routes.
func (s *server) registerEditing() {
	onDocument(s, protocol.MethodTextDocumentCompletion, s.completion, "position")
	onDocument(s, protocol.MethodTextDocumentDefinition, definition, "position")
	onDocument(s, protocol.MethodTextDocumentReferences, references, "position")
	onDocument(s, protocol.MethodTextDocumentDocumentHighlight, highlights, "position")
	onDocument(s, protocol.MethodTextDocumentPrepareRename, prepareRename, "position")
	onDocument(s, protocol.MethodTextDocumentRename, s.rename, "position", "newName")
	onDocument(s, protocol.MethodTextDocumentDocumentSymbol, s.outline)
	onRequest(s, protocol.MethodWorkspaceSymbol, s.workspaceSymbols, "query")
	onDocument(s, protocol.MethodTextDocumentFoldingRange, s.foldingRanges)
	onDocument(s, protocol.MethodTextDocumentSelectionRange, selectionRanges, "positions")
	onDocument(s, protocol.MethodTextDocumentSemanticTokensFull, s.allSemanticTokens)
	onDocument(s, protocol.MethodTextDocumentSemanticTokensRange, s.someSemanticTokens, "range")
	onDocument(s, protocol.MethodTextDocumentInlayHint, s.inlayHints, "range")
	onDocument(s, protocol.MethodTextDocumentFormatting, formatting)
	onDocument(s, protocol.MethodTextDocumentCodeAction, s.codeActions, "range")
	onCommand(s, copyAsCommand, s.copyAs, "format")
	onCommand(s, expandCommand, s.expand)
	s.commands[editCommand] = onFile(s, s.edit, "title", "version", "edits")
}

// announceEditing adds them to s.capabilities, once s.client is known.
func (s *server) announceEditing() {
	const yes = protocol.Boolean(true)
	c := &s.capabilities
	c.CompletionProvider = &protocol.CompletionOptions{}
	c.DefinitionProvider, c.ReferencesProvider, c.DocumentHighlightProvider = yes, yes, yes
	c.DocumentSymbolProvider, c.WorkspaceSymbolProvider = yes, yes
	c.FoldingRangeProvider, c.SelectionRangeProvider = yes, yes
	c.InlayHintProvider, c.DocumentFormattingProvider = yes, yes
	c.RenameProvider, c.CodeActionProvider = yes, yes
	if valueOf(valueOf(s.client.textDocument.Rename).PrepareSupport) {
		c.RenameProvider = &protocol.RenameOptions{PrepareProvider: new(true)}
	}
	if s.takesActionLiterals() {
		c.CodeActionProvider = &protocol.CodeActionOptions{CodeActionKinds: []protocol.CodeActionKind{
			protocol.CodeActionKindQuickFix, protocol.CodeActionKindRefactorRewrite, protocol.CodeActionKindSource,
		}}
	}
	if legend := s.legend(); len(legend.TokenTypes) > 0 {
		c.SemanticTokensProvider = &protocol.SemanticTokensOptions{Legend: legend, Range: yes, Full: yes}
	}
}

// workspaceEdit ties edits to the snapshot's version, where the client can check that.
func (s *server) workspaceEdit(snap *snapshot, edits []protocol.TextEdit) *protocol.WorkspaceEdit {
	if !valueOf(valueOf(s.client.workspace.WorkspaceEdit).DocumentChanges) {
		return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{snap.uri: edits}}
	}
	change := &protocol.TextDocumentEdit{}
	change.TextDocument.URI, change.TextDocument.Version = snap.uri, new(snap.version)
	for i := range edits {
		change.Edits = append(change.Edits, &edits[i])
	}
	return &protocol.WorkspaceEdit{DocumentChanges: []protocol.DocumentChange{change}}
}

func (snap *snapshot) location(span document.Span) protocol.Location {
	return protocol.Location{URI: snap.uri, Range: snap.positions.Range(span)}
}

func touches(a, b document.Span) bool { return a.Start <= b.End && b.Start <= a.End }
