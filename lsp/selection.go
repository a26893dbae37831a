package lsp

import (
	"context"

	"go.lsp.dev/protocol"
)

func selectionRanges(_ context.Context, snap *snapshot, params *protocol.SelectionRangeParams) ([]*protocol.SelectionRange, error) {
	ranges := make([]*protocol.SelectionRange, len(params.Positions))
	for i, position := range params.Positions {
		for _, span := range snap.doc.Enclosing(snap.positions.Offset(position)) {
			ranges[i] = &protocol.SelectionRange{Range: snap.positions.Range(span), Parent: ranges[i]}
		}
	}
	return ranges, nil
}
