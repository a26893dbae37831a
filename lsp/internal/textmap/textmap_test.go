package textmap

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/syntax"
)

func TestEveryPlaceAgreesWithCounting(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	characters := []rune("xxy é−𝑥😀")
	for encoding, width := range map[protocol.PositionEncodingKind]func(rune) int{
		protocol.PositionEncodingKindUTF8:  utf8.RuneLen,
		protocol.PositionEncodingKindUTF16: utf16.RuneLen,
		protocol.PositionEncodingKindUTF32: func(rune) int { return 1 },
	} {
		var text strings.Builder
		places := map[int]protocol.Position{}
		for line := range uint32(60) {
			at := protocol.Position{Line: line}
			for range 1 + random.IntN(3*stride) {
				places[text.Len()] = at
				r := characters[random.IntN(len(characters))]
				text.WriteRune(r)
				at.Character += uint32(width(r))
			}
			places[text.Len()] = at
			text.WriteString([]string{"\n", "\r\n", "\r"}[line%3])
		}
		m := New(text.String(), encoding)
		for offset, at := range places {
			require.Equal(t, at, m.Position(offset), encoding)
			require.Equal(t, offset, m.Offset(at), encoding)
		}
	}
}

func TestPlacesThatDoNotExist(t *testing.T) {
	m := New("a𝑥\r\n\nb", protocol.PositionEncodingKindUTF16)
	assert.Equal(t, 1, m.Offset(protocol.Position{Character: 2}), "inside a surrogate pair")
	assert.Equal(t, 5, m.Offset(protocol.Position{Character: 1<<32 - 1}), "past the line")
	assert.Equal(t, 7, m.Offset(protocol.Position{Line: 1, Character: 4}), "past an empty line")
	assert.Equal(t, 9, m.Offset(protocol.Position{Line: 1<<32 - 1}), "past the text")
	assert.Equal(t, protocol.Position{Character: 3}, m.Position(6), "inside CRLF")
	assert.Equal(t, protocol.Position{Line: 2, Character: 1}, m.Position(99))
	assert.Equal(t, syntax.Span{Start: 0, End: 8}, m.Span(protocol.Range{Start: protocol.Position{Line: 2}}), "backwards")
}
