package lsp

import (
	"context"
	"strconv"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/lsp/internal/jobs"
	"github.com/curvels/curvels/lsp/report"
	"github.com/curvels/curvels/syntax"
)

// inlayHints puts after each statement its degree, its value or its real points.
func (s *server) inlayHints(ctx context.Context, snap *snapshot, params *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	if len(snap.doc.FiberQueries()) > 0 {
		s.settle(ctx, snap)
	}
	span := snap.positions.Span(params.Range)
	var hints []protocol.InlayHint
	for _, st := range snap.doc.Statements() {
		if !span.Contains(st.Span.End) {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if label := snap.hint(st); label != "" {
			hints = append(hints, protocol.InlayHint{Position: snap.positions.Position(st.Span.End), Label: protocol.String(label), PaddingLeft: new(true)})
		}
	}
	return hints, nil
}

func (snap *snapshot) hint(st document.Statement) string {
	switch {
	case st.Curve != nil:
		if degree, ok := st.Curve.Degree(); ok {
			return "degree " + strconv.Itoa(degree)
		}
	case st.Let != nil && st.Let.Constant:
		written := strings.Trim(st.Body.In(snap.doc.Text()), " \t;:")
		if value, exact := st.Let.Value(); exact && value != written && syntax.Excerpt(value) == value {
			return "= " + value
		}
	case st.FiberQuery != nil:
		if o := snap.statementAt(st.Span.Start).outcome(); o.State == jobs.Done {
			return o.Value.(*report.FiberResult).Hint(st.FiberQuery)
		}
	}
	return ""
}
