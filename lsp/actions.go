package lsp

import (
	"context"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/lsp/document"
)

const (
	copyAsCommand = "curvels.server.copyAs"
	expandCommand = "curvels.server.expand"
	editCommand   = "curvels.server.edit"

	// mostFixes bounds the answer for a selection with many problems.
	mostFixes = 50
)

var notations = [...]document.Notation{document.LaTeX, document.Sage, document.Mathematica, document.Singular}

// action is a code action before it is given the form that the client takes.
// It has either edits or a command.
type action struct {
	kind       protocol.CodeActionKind
	fix        document.Fix
	diagnostic *document.Diagnostic
	command    protocol.Command
}

func (s *server) takesActionLiterals() bool {
	return valueOf(s.client.textDocument.CodeAction).CodeActionLiteralSupport.CodeActionKind.ValueSet != nil
}

func (s *server) codeActions(ctx context.Context, snap *snapshot, params *protocol.CodeActionParams) ([]any, error) {
	span := snap.positions.Span(params.Range)
	wanted := func(kind protocol.CodeActionKind) bool {
		return len(params.Context.Only) == 0 || slices.ContainsFunc(params.Context.Only, func(only protocol.CodeActionKind) bool {
			return only == "" || kind == only || strings.HasPrefix(string(kind), string(only)+".")
		})
	}
	var actions []action
	if wanted(protocol.CodeActionKindQuickFix) {
		actions = s.quickFixes(ctx, snap, span)
	}
	if i := slices.IndexFunc(snap.doc.Statements(), func(st document.Statement) bool { return touches(st.Span, span) }); i >= 0 {
		st := snap.doc.Statements()[i]
		if wanted(protocol.CodeActionKindRefactorRewrite) {
			actions = append(actions, s.rewrites(snap, st)...)
		}
		if analysed := snap.statementAt(st.Span.Start); wanted(protocol.CodeActionKindSource) && st.Let == nil && analysed != nil {
			actions = append(actions, s.sourceActions(snap, analysed)...)
		}
	}
	answer := []any{}
	for _, a := range actions {
		if offered := s.offer(snap, a); offered != nil {
			answer = append(answer, offered)
		}
	}
	return answer, nil
}

// quickFixes mends the problems on the lines of span, since a cursor is rarely just on one.
func (s *server) quickFixes(ctx context.Context, snap *snapshot, span document.Span) []action {
	at := snap.positions.Range(span)
	lines := document.Span{Start: snap.positions.Line(int(at.Start.Line)).Start, End: snap.positions.Line(int(at.End.Line)).End}
	diagnostics := slices.DeleteFunc(snap.doc.Diagnostics(), func(d document.Diagnostic) bool { return !touches(d.Span, lines) })
	for _, st := range snap.statements {
		if st.curve == nil || !touches(st.span, lines) {
			continue
		}
		o := st.outcome()
		if st.span.Contains(span.Start) {
			o = s.glance(ctx, snap, st)
		}
		diagnostics = append(diagnostics, snap.findings(st, o)...)
	}
	var actions []action
	for _, d := range diagnostics {
		for _, fix := range d.Fixes {
			isRepeat := func(a action) bool { return slices.Equal(a.fix.Edits, fix.Edits) }
			if len(actions) < mostFixes && !slices.ContainsFunc(actions, isRepeat) {
				actions = append(actions, action{kind: protocol.CodeActionKindQuickFix, fix: fix, diagnostic: &d})
			}
		}
	}
	return actions
}

func (s *server) rewrites(snap *snapshot, st document.Statement) []action {
	const kind, expandTitle = protocol.CodeActionKindRefactorRewrite, "Expand"
	var actions []action
	switch edits, tooSlow := snap.doc.Expansion(st.Span.Start); {
	case edits != nil:
		actions = append(actions, action{kind: kind, fix: document.Fix{Title: expandTitle, Edits: edits}})
	case tooSlow && st.Curve != nil && valueOf(s.client.workspace.ApplyEdit):
		actions = append(actions, action{kind: kind, command: newCommand(expandTitle, expandCommand, snap.target(snap.statementAt(st.Span.Start)))})
	}
	if edits := snap.doc.SwapVariables(st.Span.Start); edits != nil {
		title := "Swap " + st.Curve.Variables[0] + " and " + st.Curve.Variables[1] + ", which mirrors the curve"
		actions = append(actions, action{kind: kind, fix: document.Fix{Title: title, Edits: edits}})
	}
	return actions
}

func (s *server) sourceActions(snap *snapshot, st *statement) []action {
	var commands []protocol.Command
	if st.curve != nil {
		for _, notation := range notations {
			commands = append(commands, newCommand("Copy as "+string(notation), copyAsCommand, copyArguments{snap.target(st), strings.ToLower(string(notation))}))
		}
	}
	var actions []action
	for _, command := range append(commands, s.commandsFor(snap, st, st.outcome().Value)...) {
		actions = append(actions, action{kind: protocol.CodeActionKindSource, command: command})
	}
	return actions
}

// offer returns an action as a literal or, for an older client, as a command. It is nil if the client can take neither.
func (s *server) offer(snap *snapshot, a action) any {
	edits := snap.positions.Edits(a.fix.Edits)
	switch {
	case s.takesActionLiterals() && len(edits) == 0:
		return &protocol.CodeAction{Title: a.command.Title, Kind: &a.kind, Command: a.command}
	case s.takesActionLiterals():
		literal := &protocol.CodeAction{Title: a.fix.Title, Kind: &a.kind, Edit: s.workspaceEdit(snap, edits)}
		if a.diagnostic != nil {
			literal.Diagnostics = []protocol.Diagnostic{snap.diagnostic(*a.diagnostic)}
		}
		return literal
	case len(edits) == 0:
		return a.command
	case valueOf(s.client.workspace.ApplyEdit):
		return newCommand(a.fix.Title, editCommand, editArguments{URI: snap.uri, Title: a.fix.Title, Version: snap.version, Edits: edits})
	}
	return nil
}
