package exact

import (
	"flag"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func TestSpanHoldsTheNumber(t *testing.T) {
	require.NoError(t, flag.Set("rapid.seed", "1"))
	rational := rapid.Custom(func(t *rapid.T) *big.Rat {
		r := big.NewRat(rapid.Int64().Draw(t, "above"), rapid.Int64Min(1).Draw(t, "below"))
		return Shift(Mul(r, Mul(r, r)), rapid.IntRange(-2000, 2000).Draw(t, "shift"))
	})
	rapid.Check(t, func(t *rapid.T) {
		start, length := rational.Draw(t, "start"), rational.Filter(func(r *big.Rat) bool { return r.Sign() > 0 }).Draw(t, "length")
		r := Range{start, Add(start, length)}
		scale, x := NewScale(r), r.At(rapid.Float64Range(0, 1).Draw(t, "fraction"))
		span := scale.Span(x, x)
		require.LessOrEqual(t, scale.At(span.Lo).Cmp(x), 0)
		require.GreaterOrEqual(t, scale.At(span.Hi).Cmp(x), 0)
		require.Less(t, span.Hi-span.Lo, 0x1p-42)
		require.Less(t, max(span.Hi, -span.Lo), 8.0)
	})
}
