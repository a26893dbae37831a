package lsp

import (
	"context"
	"strings"

	"go.lsp.dev/protocol"
)

func prepareRename(_ context.Context, snap *snapshot, params *protocol.PrepareRenameParams) (*protocol.PrepareRenamePlaceholder, error) {
	span, err := snap.doc.Renamable(snap.positions.Offset(params.Position))
	if err != nil {
		return nil, err
	}
	return &protocol.PrepareRenamePlaceholder{Range: snap.positions.Range(span), Placeholder: span.In(snap.doc.Text())}, nil
}

func (s *server) rename(_ context.Context, snap *snapshot, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	edits, err := snap.doc.Rename(snap.positions.Offset(params.Position), strings.TrimSpace(params.NewName))
	if err != nil {
		return nil, err
	}
	return s.workspaceEdit(snap, snap.positions.Edits(edits)), nil
}
