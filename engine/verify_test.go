package engine_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/curvels/curvels/engine"
)

// branchCounts returns every count that a curve claims.
func branchCounts(c *engine.Curve) (counts []*int) {
	for i := range c.Arcs {
		counts = append(counts, &c.Arcs[i])
	}
	for i := range c.Fibers {
		f := &c.Fibers[i]
		counts = append(counts, &f.Down.Left, &f.Down.Right, &f.Up.Left, &f.Up.Right)
		for j := range f.Points {
			counts = append(counts, &f.Points[j].Left, &f.Points[j].Right)
		}
	}
	if c.Whole != nil {
		counts = append(counts, branchCounts(c.Whole)...)
	}
	return counts
}

func TestVerifyCatchesEachSpoiledCount(t *testing.T) {
	t.Parallel()
	for _, text := range []string{"x^3 + y^3 = 3*x*y", "(x^2*y - 1)*(y^2 - x^3)", "x*(x*y + 1)*(x^2 + y^2 - 4) where x <= 1, y > 0"} {
		c := analyzeStatement(t, text)
		for i, count := range branchCounts(c) {
			*count++
			assert.ErrorIs(t, c.Verify(t.Context()), engine.ErrDisagreement, "count %d of %s", i, text)
			*count--
		}
		assert.NoError(t, c.Verify(t.Context()), text)
	}
}

// Moving two branches from one point to another keeps every sum, and so would
// pass the analysis's own check.
func TestVerifySaysWhereItDisagrees(t *testing.T) {
	t.Parallel()
	c := analyzeStatement(t, "(y^2 - x^2)*((y - 9)^2 + x^2)")
	require.Len(t, c.Fibers, 1)
	points := c.Fibers[0].Points
	points[0].Left, points[1].Left = 0, 2
	assert.EqualError(t, c.Verify(t.Context()), "two derivations of the topology disagree on the branches at (0, 0): "+
		"the analysis gives 0 left and 2 right, adjacency boxes give 2 left and 2 right")
}

func TestVerifyCatchesWhatIsMissing(t *testing.T) {
	t.Parallel()
	for name, spoil := range map[string]func(c *engine.Curve){
		"a fiber":      func(c *engine.Curve) { c.Fibers = c.Fibers[1:] },
		"a point":      func(c *engine.Curve) { c.Fibers[0].Points = nil },
		"an exclusion": func(c *engine.Curve) { c.Fibers[0].Points[0].Excluded = false },
	} {
		c := analyzeStatement(t, "x^2 + y^2 = 1 where x > 0")
		spoil(c)
		assert.ErrorIs(t, c.Verify(t.Context()), engine.ErrDisagreement, name)
	}
}

func TestVerifyDoesNotTakeCancellationForDisagreement(t *testing.T) {
	t.Parallel()
	c := analyzeStatement(t, "x^3 + y^3 = 3*x*y")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	err := c.Verify(ctx)
	assert.ErrorIs(t, err, context.Canceled)
	assert.NotErrorIs(t, err, engine.ErrDisagreement)
}

func TestPropertyBothDerivationsAgree(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		text := latticeCurve(t, allPieces) + rapid.SampledFrom([]string{"", "", "+1", "-1/10^9", "+x/10^20"}).Draw(t, "perturbation")
		require.NoError(t, analyzeStatement(t, text).Verify(context.Background()))
	})
}

func BenchmarkVerify(b *testing.B) {
	benchmarkAfterAnalysis(b, func(c *engine.Curve) error { return c.Verify(b.Context()) })
}
