// Package textmap converts between byte offsets and the protocol's positions.
package textmap

import (
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/syntax"
)

// stride is the distance between checkpoints. They keep a conversion cheap on a
// line of any length.
const stride = 64

// Map converts places in one text. It is immutable.
type Map struct {
	text     string
	encoding protocol.PositionEncodingKind
	// lines holds the offset at which each line starts.
	lines []int32
	// checkpoints holds the code units before each multiple of stride. It is nil
	// where every byte is one unit.
	checkpoints []int32
}

// New indexes text, which must be valid UTF-8. A line ends at LF, CRLF or CR.
func New(text string, encoding protocol.PositionEncodingKind) *Map {
	m := &Map{text: text, encoding: encoding, lines: make([]int32, 1, strings.Count(text, "\n")+1)}
	var bits byte
	for i := range len(text) {
		b := text[i]
		bits |= b
		if b <= '\r' && (b == '\n' || b == '\r' && !strings.HasPrefix(text[i+1:], "\n")) {
			m.lines = append(m.lines, int32(i+1))
		}
	}
	if bits >= utf8.RuneSelf && encoding != protocol.PositionEncodingKindUTF8 {
		m.checkpoints = make([]int32, len(text)/stride+1)
		for i := 1; i < len(m.checkpoints); i++ {
			m.checkpoints[i] = m.checkpoints[i-1] + int32(m.count(text[(i-1)*stride:i*stride]))
		}
	}
	return m
}

// count returns the code units of the characters that start in part.
func (m *Map) count(part string) int {
	units := 0
	for i := range len(part) {
		switch b := part[i]; {
		case b >= 0xF0 && m.encoding == protocol.PositionEncodingKindUTF16:
			units += 2
		case utf8.RuneStart(b):
			units++
		}
	}
	return units
}

func (m *Map) unitsBefore(offset int) int {
	if m.checkpoints == nil {
		return offset
	}
	return int(m.checkpoints[offset/stride]) + m.count(m.text[offset-offset%stride:offset])
}

// Position returns the position of an offset, which it first brings into the text.
func (m *Map) Position(offset int) protocol.Position {
	offset = min(max(offset, 0), len(m.text))
	line, found := slices.BinarySearch(m.lines, int32(offset))
	if !found {
		line--
	}
	span := m.Line(line)
	column := m.unitsBefore(min(offset, span.End)) - m.unitsBefore(span.Start)
	return protocol.Position{Line: uint32(line), Character: uint32(column)}
}

// Offset returns the offset of a position. One past the end of its line or of
// the text means that end, and one inside a character means its start.
func (m *Map) Offset(position protocol.Position) int {
	if uint64(position.Line) >= uint64(len(m.lines)) {
		return len(m.text)
	}
	line := m.Line(int(position.Line))
	limit := int64(m.unitsBefore(line.Start)) + int64(position.Character)
	offset := line.Start + sort.Search(line.End-line.Start, func(i int) bool {
		return int64(m.unitsBefore(line.Start+i+1)) > limit
	})
	for offset > line.Start && offset < line.End && !utf8.RuneStart(m.text[offset]) {
		offset--
	}
	return offset
}

// Range returns the range of a span.
func (m *Map) Range(span syntax.Span) protocol.Range {
	return protocol.Range{Start: m.Position(span.Start), End: m.Position(span.End)}
}

// Span returns the span of a range, whichever of its ends comes first.
func (m *Map) Span(r protocol.Range) syntax.Span {
	start, end := m.Offset(r.Start), m.Offset(r.End)
	return syntax.Span{Start: min(start, end), End: max(start, end)}
}

// Edits returns the protocol's form of some edits.
func (m *Map) Edits(edits []syntax.Edit) []protocol.TextEdit {
	converted := make([]protocol.TextEdit, len(edits))
	for i, edit := range edits {
		converted[i] = protocol.TextEdit{Range: m.Range(edit.Span), NewText: edit.NewText}
	}
	return converted
}

// Line returns the span of a line, counted from 0, without its ending.
func (m *Map) Line(line int) syntax.Span {
	start, end := int(m.lines[line]), len(m.text)
	if line+1 < len(m.lines) {
		end = start + len(strings.TrimRight(m.text[start:m.lines[line+1]], "\r\n"))
	}
	return syntax.Span{Start: start, End: end}
}
