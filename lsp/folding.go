package lsp

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/syntax"
)

// foldingRanges folds whole lines: each statement and each block of comments that has several.
func (s *server) foldingRanges(_ context.Context, snap *snapshot, _ *protocol.FoldingRangeParams) ([]protocol.FoldingRange, error) {
	ranges := snap.commentBlocks()
	for _, st := range snap.doc.Statements() {
		at := snap.positions.Range(st.Span)
		ranges = append(ranges, protocol.FoldingRange{StartLine: at.Start.Line, EndLine: at.End.Line})
	}
	ranges = slices.DeleteFunc(ranges, func(r protocol.FoldingRange) bool { return r.StartLine == r.EndLine })
	slices.SortFunc(ranges, func(a, b protocol.FoldingRange) int { return cmp.Compare(a.StartLine, b.StartLine) })
	if limit := valueOf(s.client.textDocument.FoldingRange).RangeLimit; limit != nil {
		ranges = ranges[:min(uint32(len(ranges)), *limit)]
	}
	return ranges, nil
}

func (snap *snapshot) commentBlocks() []protocol.FoldingRange {
	var blocks []protocol.FoldingRange
	text := snap.doc.Text()
	for comment := range syntax.Comments(text) {
		line := snap.positions.Position(comment.Start).Line
		if strings.TrimSpace(text[snap.positions.Line(int(line)).Start:comment.Start]) != "" {
			continue
		}
		if last := len(blocks) - 1; last >= 0 && blocks[last].EndLine+1 == line {
			blocks[last].EndLine = line
		} else {
			blocks = append(blocks, protocol.FoldingRange{StartLine: line, EndLine: line, Kind: protocol.FoldingRangeKindComment})
		}
	}
	return blocks
}
