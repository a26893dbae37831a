package lsp

// This file holds the commands behind code actions.

import (
	"context"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/curvels/curvels/lsp/document"
)

type copyArguments struct {
	target
	Format string `json:"format"`
}

func (s *server) copyAs(ctx context.Context, snap *snapshot, st *statement, arguments *copyArguments) (text string, err error) {
	i := slices.IndexFunc(notations[:], func(n document.Notation) bool { return strings.EqualFold(string(n), arguments.Format) })
	if i < 0 {
		return "", invalidParams("the format %q is none of latex, sage, mathematica and singular", arguments.Format)
	}
	if err := needCurve(st); err != nil {
		return "", err
	}
	err = s.labour(ctx, snap, st, "Expanding "+st.title(), func(ctx context.Context, _ *progress) (err error) {
		text, err = st.curve.Write(ctx, notations[i])
		return err
	})
	if err != nil {
		return "", err
	}
	title := st.title() + " as " + string(notations[i])
	if st.curve.Box != nil && !notations[i].HasBoxes() {
		title += ", without its box"
	}
	s.copyText(title, text)
	return text, nil
}

// expand multiplies out a curve that is too large for its edit to travel with every code action.
func (s *server) expand(ctx context.Context, snap *snapshot, st *statement, _ *target) (string, error) {
	if err := needCurve(st); err != nil {
		return "", err
	}
	var edits []document.Edit
	err := s.labour(ctx, snap, st, "Expanding "+st.title(), func(ctx context.Context, _ *progress) (err error) {
		edits, err = snap.doc.Expand(ctx, st.span.Start)
		return err
	})
	if err != nil {
		return "", err
	}
	if edits == nil {
		return s.tell(st.title() + " is expanded already."), nil
	}
	return s.applyEdit(ctx, snap, "Expand "+st.title(), snap.positions.Edits(edits))
}

type editArguments struct {
	URI     uri.URI             `json:"uri"`
	Title   string              `json:"title"`
	Version int32               `json:"version"`
	Edits   []protocol.TextEdit `json:"edits"`
}

// edit carries out a code action for a client that takes only commands.
func (s *server) edit(ctx context.Context, snap *snapshot, arguments *editArguments) (string, error) {
	if arguments.Version != snap.version {
		return "", protocol.ErrContentModified
	}
	return s.applyEdit(ctx, snap, arguments.Title, arguments.Edits)
}

func (s *server) applyEdit(ctx context.Context, snap *snapshot, title string, edits []protocol.TextEdit) (string, error) {
	if !valueOf(s.client.workspace.ApplyEdit) {
		return "", requestFailed("this editor does not let a server change the text")
	}
	if snap.file.latest.Load().version != snap.version {
		return "", protocol.ErrContentModified
	}
	var answer *protocol.ApplyWorkspaceEditResult
	params := &protocol.ApplyWorkspaceEditParams{Label: &title, Edit: *s.workspaceEdit(snap, edits)}
	if err := s.call(ctx, protocol.MethodWorkspaceApplyEdit, params, &answer); err != nil {
		return "", err
	}
	if answer != nil && !answer.Applied {
		return "", requestFailed("the editor did not apply the edit. %s", valueOf(answer.FailureReason))
	}
	return title, nil
}
