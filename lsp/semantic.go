package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/lsp/document"
)

func tokenType(kind document.Kind) string {
	switch kind {
	case document.CurveKind:
		return "function"
	case document.VariableKind:
		return "parameter"
	case document.KeywordKind:
		return "keyword"
	case document.NumberKind:
		return "number"
	case document.OperatorKind:
		return "operator"
	case document.CommentKind:
		return "comment"
	default:
		return "variable"
	}
}

// legend lists the types and modifiers that both sides know.
func (s *server) legend() protocol.SemanticTokensLegend {
	shared := func(theirs []string, ours ...string) []string {
		return slices.DeleteFunc(ours, func(name string) bool { return !slices.Contains(theirs, name) })
	}
	client := s.client.textDocument.SemanticTokens
	return protocol.SemanticTokensLegend{
		TokenTypes:     shared(client.TokenTypes, "function", "variable", "parameter", "keyword", "number", "operator", "comment"),
		TokenModifiers: shared(client.TokenModifiers, "declaration", "readonly"),
	}
}

func (s *server) allSemanticTokens(_ context.Context, snap *snapshot, _ *protocol.SemanticTokensParams) (*protocol.SemanticTokens, error) {
	return s.semanticTokens(snap, document.Span{End: len(snap.doc.Text())}), nil
}

func (s *server) someSemanticTokens(_ context.Context, snap *snapshot, params *protocol.SemanticTokensRangeParams) (*protocol.SemanticTokens, error) {
	return s.semanticTokens(snap, snap.positions.Span(params.Range)), nil
}

func (s *server) semanticTokens(snap *snapshot, span document.Span) *protocol.SemanticTokens {
	legend := s.legend()
	bit := func(modifier string, set bool) uint32 {
		if i := slices.Index(legend.TokenModifiers, modifier); set && i >= 0 {
			return 1 << i
		}
		return 0
	}
	data := []uint32{}
	var last protocol.Position
	for _, lexeme := range snap.doc.Lexemes(span) {
		kind := slices.Index(legend.TokenTypes, tokenType(lexeme.Kind))
		if kind < 0 || !touches(lexeme.Span, span) {
			continue
		}
		modifiers := bit("declaration", lexeme.Defines) | bit("readonly", lexeme.Kind == document.ConstantKind)
		// A token may not span lines, and a number split by a backslash does.
		at := snap.positions.Range(lexeme.Span)
		for start := at.Start; start.Line <= at.End.Line; start = (protocol.Position{Line: start.Line + 1}) {
			end := at.End
			if start.Line < at.End.Line {
				end = snap.positions.Position(snap.positions.Line(int(start.Line)).End)
			}
			if start.Line > last.Line {
				last.Character = 0
			}
			data = append(data, start.Line-last.Line, start.Character-last.Character, end.Character-start.Character, uint32(kind), modifiers)
			last = start
		}
	}
	return &protocol.SemanticTokens{Data: data}
}
