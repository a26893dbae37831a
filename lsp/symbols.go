package lsp

import (
	"context"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/syntax"
)

// mostWorkspaceSymbols keeps an answer short; the client asks again as the query grows.
const mostWorkspaceSymbols = 500

// symbolKind uses only the kinds that every client knows.
func symbolKind(kind document.Kind) protocol.SymbolKind {
	switch kind {
	case document.CurveKind:
		return protocol.SymbolKindFunction
	case document.ConstantKind:
		return protocol.SymbolKindConstant
	case document.ExpressionKind:
		return protocol.SymbolKindVariable
	default:
		return protocol.SymbolKindProperty
	}
}

// excerpt returns the start of a span's text, on one line.
func (snap *snapshot) excerpt(span document.Span) string {
	return syntax.Excerpt(span.In(snap.doc.Text()))
}

func (snap *snapshot) symbolInformation(st document.Statement, span document.Span) protocol.SymbolInformation {
	symbol := protocol.SymbolInformation{Location: snap.location(span)}
	symbol.Name, symbol.Kind = snap.symbolName(st), symbolKind(st.Kind)
	return symbol
}

// symbolName is never blank, which clients refuse.
func (snap *snapshot) symbolName(st document.Statement) string {
	if st.Name != "" {
		return st.Name
	}
	if text := strings.TrimSpace(snap.excerpt(st.Span)); text != "" {
		return text
	}
	return "?"
}

func (s *server) outline(_ context.Context, snap *snapshot, _ *protocol.DocumentSymbolParams) (any, error) {
	statements := snap.doc.Statements()
	if !valueOf(valueOf(s.client.textDocument.DocumentSymbol).HierarchicalDocumentSymbolSupport) {
		symbols := make([]protocol.SymbolInformation, len(statements))
		for i, st := range statements {
			symbols[i] = snap.symbolInformation(st, st.Span)
		}
		return symbols, nil
	}
	symbols := make([]protocol.DocumentSymbol, len(statements))
	for i, st := range statements {
		symbols[i] = protocol.DocumentSymbol{
			Name: snap.symbolName(st), Kind: symbolKind(st.Kind),
			Range: snap.positions.Range(st.Span), SelectionRange: snap.positions.Range(st.NameSpan),
		}
		if st.Name != "" {
			symbols[i].Detail = new(snap.excerpt(st.Body))
		}
	}
	return symbols, nil
}

// workspaceSymbols finds names in the open files, those that start with the query first.
func (s *server) workspaceSymbols(ctx context.Context, params *protocol.WorkspaceSymbolParams) ([]protocol.SymbolInformation, error) {
	var ranks [2][]protocol.SymbolInformation
	for _, snap := range s.snapshots(ctx) {
		for _, st := range snap.doc.Statements() {
			if rank, ok := matchRank(params.Query, st.Name); ok && len(ranks[rank]) < mostWorkspaceSymbols {
				ranks[rank] = append(ranks[rank], snap.symbolInformation(st, st.NameSpan))
			}
		}
	}
	symbols := slices.Concat(ranks[:]...)
	return symbols[:min(len(symbols), mostWorkspaceSymbols)], nil
}

// matchRank reports whether name has the letters of query in order, in any
// case. The rank is 0 if it starts with them, and otherwise 1.
func matchRank(query, name string) (rank int, ok bool) {
	query, name = strings.ToLower(query), strings.ToLower(name)
	if name == "" || strings.HasPrefix(name, query) {
		return 0, name != ""
	}
	for _, letter := range query {
		if _, name, ok = strings.Cut(name, string(letter)); !ok {
			break
		}
	}
	return 1, ok
}
