package engine_test

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/curvels/curvels/engine"
)

// Curves in u and v. The bounded ones stay within 2 of the origin.
var (
	boundedPieces = []string{"u^2+v^2-1", "u^2+v^2-2", "u^2+v^2-4", "u^2+v^2", "u^2+4*v^2-4", "u^4+v^2-u^2", "u^4-u^3+v^2", "(u^2+v^2)^2-2*(u^2-v^2)"}
	allPieces     = append([]string{
		"u", "u-v", "u+2*v", "v-u^2", "v-u^3", "u*v-1", "u*v+1", "u^2*v-1", "u^2*v^2-1", "v^2-u^3", "v^2-u^4", "u^2-2", "v^2-2*u^2",
		"v^2-u^2*(u+1)", "u^3+v^3-3*u*v", "(u^2-2)*v-1", "(u^2+1)*v-u", "u^2*v^3+v-1",
	}, boundedPieces...)
)

// latticeCurve draws a product of pieces whose features fall on a small lattice.
func latticeCurve(t *rapid.T, pieces []string) string {
	var factors []string
	for range rapid.IntRange(1, 3).Draw(t, "factors") {
		u, v := fmt.Sprintf("(x%+d)", rapid.IntRange(-1, 1).Draw(t, "x")), fmt.Sprintf("(y%+d)", rapid.IntRange(-1, 1).Draw(t, "y"))
		if rapid.Bool().Draw(t, "swap") {
			u, v = v, u
		}
		factors = append(factors, "("+strings.NewReplacer("u", u, "v", v).Replace(rapid.SampledFrom(pieces).Draw(t, "piece"))+")")
	}
	equation := strings.Join(factors, "*")
	t.Log(equation)
	return equation
}

// latticeRange draws bounds on the same lattice, so that edges meet features.
func latticeRange(t *rapid.T) (lo, hi engine.Bound) {
	from := rapid.Int64Range(-4, 2).Draw(t, "from")
	width := rapid.Int64Range(0, 6).Draw(t, "width")
	bound := func(halves int64) engine.Bound {
		if rapid.IntRange(0, 2).Draw(t, "bounded") == 0 {
			return engine.Bound{}
		}
		return engine.Bound{Value: big.NewRat(halves, 2), Open: width > 0 && rapid.Bool().Draw(t, "open")}
	}
	return bound(from), bound(from + width)
}

func latticeBox(t *rapid.T) (box engine.Box) {
	box.XMin, box.XMax = latticeRange(t)
	box.YMin, box.YMax = latticeRange(t)
	return box
}

// invariantsOf lists what does not depend on which axis is x.
func invariantsOf(t *rapid.T, c *engine.Curve) []any {
	types := map[string]int{}
	for _, point := range c.SingularPoints {
		types[point.Type]++
	}
	return []any{c.Components, c.BoundedComponents, c.Regions, types, ovalsOf(t, c).Nesting}
}

func TestPropertyABoxAroundABoundedCurveChangesNothing(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		whole := analyzeStatement(t, latticeCurve(t, boundedPieces))
		// A special fiber with no real point may lie beyond the curve.
		reach := int64(3)
		for _, f := range whole.Fibers {
			reach = max(reach, int64(math.Abs(f.X.Float64()))+1)
		}
		side := func(sign int64) engine.Bound {
			return engine.Bound{Value: big.NewRat(sign*rapid.Int64Range(7*reach+1, 7*reach+78).Draw(t, "sevenths"), 7), Open: rapid.Bool().Draw(t, "open")}
		}
		c := analyzeInBox(t, whole, engine.Box{XMin: side(-1), XMax: side(1), YMin: side(-1), YMax: side(1)})
		require.Equal(t, invariantsOf(t, whole), invariantsOf(t, c))
		// Only the two sides are new.
		require.Equal(t, whole.Arcs, c.Arcs[1:len(c.Arcs)-1])
		encoding := c.Encoding()
		require.Equal(t, whole.Encoding(), encoding[2:len(encoding)-2])
	})
}

// Sides and edges take different paths through the code, so each checks the other.
func TestPropertySwappingTheAxesOfABoxChangesNothing(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		text, box := latticeCurve(t, allPieces), latticeBox(t)
		c := analyzeInBox(t, analyzeStatement(t, text), box)
		swapped := analyzeInBox(t, analyzeStatement(t, strings.NewReplacer("x", "y", "y", "x").Replace(text)),
			engine.Box{XMin: box.YMin, XMax: box.YMax, YMin: box.XMin, YMax: box.XMax})
		require.Equal(t, invariantsOf(t, c), invariantsOf(t, swapped))
		require.NoError(t, c.Verify(context.Background()))
		require.NoError(t, swapped.Verify(context.Background()))
	})
}

// The regions of a curve with four lines added are those in the nine open boxes.
func TestPropertyRegionsInBoxesAddUp(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		text := latticeCurve(t, allPieces)
		whole := analyzeStatement(t, text)
		walls := func(variable string) []engine.Bound {
			from := rapid.Int64Range(-4, 2).Draw(t, "from")
			to := from + rapid.Int64Range(1, 4).Draw(t, "width")
			text += fmt.Sprintf("*(2*%s%+d)*(2*%s%+d)", variable, -from, variable, -to)
			return []engine.Bound{{}, {Value: big.NewRat(from, 2), Open: true}, {Value: big.NewRat(to, 2), Open: true}, {}}
		}
		xs, ys, sum := walls("x"), walls("y"), 0
		for i := range 9 {
			box := engine.Box{XMin: xs[i/3], XMax: xs[i/3+1], YMin: ys[i%3], YMax: ys[i%3+1]}
			regions := analyzeInBox(t, whole, box).Regions
			sum += regions
			// A point of the boundary that is off the curve borders just one region.
			box.XMin.Open, box.XMax.Open, box.YMin.Open, box.YMax.Open = false, false, false, false
			require.Equal(t, regions, analyzeInBox(t, whole, box).Regions)
		}
		require.Equal(t, analyzeStatement(t, text).Regions, sum)
	})
}

func TestPropertyHalfPlanesShareOutAsymptotesAndSingularPoints(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		whole := analyzeStatement(t, latticeCurve(t, allPieces))
		edge, open := big.NewRat(rapid.Int64Range(-2, 2).Draw(t, "edge"), 1), rapid.Bool().Draw(t, "open")
		tally := func(curves ...*engine.Curve) map[string]int {
			counts := map[string]int{}
			for _, c := range curves {
				for _, a := range c.Asymptotes {
					counts["left "+a.Slope.Decimal+" "+a.Intercept.Decimal] += a.Left
					counts["right "+a.Slope.Decimal+" "+a.Intercept.Decimal] += a.Right
				}
				for _, point := range c.SingularPoints {
					counts[point.Type+" "+point.X.Decimal+" "+point.Y.Decimal]++
				}
			}
			return counts
		}
		require.Equal(t, tally(whole), tally(
			analyzeInBox(t, whole, engine.Box{YMax: engine.Bound{Value: edge, Open: open}}),
			analyzeInBox(t, whole, engine.Box{YMin: engine.Bound{Value: edge, Open: !open}}),
		))
	})
}
