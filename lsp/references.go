package lsp

import (
	"context"

	"go.lsp.dev/protocol"
)

func definition(_ context.Context, snap *snapshot, params *protocol.DefinitionParams) (*protocol.Location, error) {
	for _, reference := range snap.doc.References(snap.positions.Offset(params.Position)) {
		if reference.Defines {
			return new(snap.location(reference.Span)), nil
		}
	}
	return nil, nil
}

func references(_ context.Context, snap *snapshot, params *protocol.ReferenceParams) ([]protocol.Location, error) {
	var locations []protocol.Location
	for _, reference := range snap.doc.References(snap.positions.Offset(params.Position)) {
		if params.Context.IncludeDeclaration || !reference.Defines {
			locations = append(locations, snap.location(reference.Span))
		}
	}
	return locations, nil
}

func highlights(_ context.Context, snap *snapshot, params *protocol.DocumentHighlightParams) ([]protocol.DocumentHighlight, error) {
	var found []protocol.DocumentHighlight
	for _, reference := range snap.doc.References(snap.positions.Offset(params.Position)) {
		kind := protocol.DocumentHighlightKindRead
		if reference.Defines {
			kind = protocol.DocumentHighlightKindWrite
		}
		found = append(found, protocol.DocumentHighlight{Range: snap.positions.Range(reference.Span), Kind: kind})
	}
	return found, nil
}
