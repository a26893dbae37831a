package plot_test

import (
	"cmp"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot"
)

// box reads two intervals such as "[0,1) (,2]". A missing number is no bound.
func box(text string) *engine.Box {
	interval := func(text string) (low, high engine.Bound) {
		from, to, _ := strings.Cut(text[1:len(text)-1], ",")
		if from != "" {
			low = engine.Bound{Value: rat(from), Open: text[0] == '('}
		}
		if to != "" {
			high = engine.Bound{Value: rat(to), Open: text[len(text)-1] == ')'}
		}
		return low, high
	}
	var b engine.Box
	x, y, _ := strings.Cut(text, " ")
	b.XMin, b.XMax = interval(x)
	b.YMin, b.YMax = interval(y)
	return &b
}

// checkRestricted checks that a picture shows the curve in its box, and only there.
func checkRestricted(t tester, c *engine.Curve, scene *plot.Scene) {
	t.Helper()
	w := scene.Window
	low := w.Locate(scene.Size, cmp.Or(c.Box.XMin.Value, w.XMin), cmp.Or(c.Box.YMax.Value, w.YMax))
	high := w.Locate(scene.Size, cmp.Or(c.Box.XMax.Value, w.XMax), cmp.Or(c.Box.YMin.Value, w.YMin))
	for _, path := range scene.Drawings[0].Paths {
		for _, p := range path.Points {
			require.Less(t, max(low[0]-p[0], low[1]-p[1], p[0]-high[0], p[1]-high[1]), 0.05, "%v is outside the box", p)
		}
	}
	o := newOracle(c, scene)
	o.checkNothingInvented(t)
	low, high = plot.Pixel{max(low[0], 0), max(low[1], 0)}, plot.Pixel{min(high[0], float64(scene.Width)), min(high[1], float64(scene.Height))}
	if high[0]-low[0] > 1 && high[1]-low[1] > 1 {
		o.checkNothingMissed(t, plot.Pixel{low[0] + 0.05, low[1] + 0.05}, plot.Pixel{high[0] - 0.05, high[1] - 0.05}, 5)
	}
}

func TestBoxesAreExact(t *testing.T) {
	const circle = "x^2+y^2-1"
	for _, test := range []struct {
		equation, box          string
		pieces, open, isolated int
	}{
		{circle, "[0,) [0,)", 1, 0, 0},
		{circle, "(0,) (0,)", 1, 2, 0},
		{circle, "(,) [1,2]", 1, 0, 1},
		{circle, "(,) (1,2]", 0, 0, 0},
		{circle, "(,) (-1,1)", 2, 2, 0},
		{circle, "[0,0] (,)", 2, 0, 2},
		{circle + "+1/10^40", "(,) [1,2]", 0, 0, 0},
		{"y*(y-1/10^40)*(y-1)", "[-1,1] (1e-40,1)", 0, 0, 0},
		{"y*(y-1)", "[-1,1) (0,1]", 1, 1, 0},
		{"x*(x-1)", "(0,1] (-1,1]", 1, 1, 0},
		{"x*y", "[-1,1] (0,1]", 1, 1, 0},
		{"x*y-1", "(0,) (,)", 1, 0, 0},
	} {
		t.Run(test.equation+" in "+test.box, func(t *testing.T) {
			c := analyzeIn(t, test.equation, box(test.box))
			scene := drawIn(t, c, "-2,2,-1.5,1.5")
			d := scene.Drawings[0]
			checkRestricted(t, c, scene)
			assert.Equal(t, []int{test.pieces, test.open, test.isolated}, []int{pieces(d), len(spotsOf(d, plot.SpotOpen)), len(spotsOf(d, plot.SpotIsolated))})
			checkGraph(t, c)
		})
	}
}

func TestBoxIsFramedAndItsSidesAreDrawn(t *testing.T) {
	c := analyzeIn(t, "y-x^2", box("[0,1) (,4]"))
	assert.ElementsMatch(t, []plot.BoxEdge{
		{Segment: plot.Segment{{320, 480}, {320, 80}}},
		{Segment: plot.Segment{{320, 80}, {400, 80}}},
		{Segment: plot.Segment{{400, 80}, {400, 480}}, Open: true},
	}, drawIn(t, c, "-4,4,-1,5").Drawings[0].Edges)
	assert.True(t, holds(drawIn(t, c, "").Window, "1", "4"))
}

func TestTinyComponentsOfABox(t *testing.T) {
	// The box keeps a cap of the circle, and a long piece of the line.
	list, err := plot.TinyComponents(t.Context(), analyzeIn(t, "(x^2+y^2-1)*(y-2)", box("[-1,1] [0.99999999,3]")))
	require.NoError(t, err)
	require.Len(t, list, 1)
	assert.Equal(t, []string{"0.00028", "1e-8"}, []string{list[0].Width, list[0].Height})

	list, err = plot.TinyComponents(t.Context(), analyzeIn(t, "x*(x-1)", box("(,) [0,1e-9]")))
	require.NoError(t, err)
	require.Len(t, list, 2)
	assert.Equal(t, []string{"0", "1e-9"}, []string{list[0].Width, list[0].Height})
}

func TestPropertyRestrictedCurves(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		var b engine.Box
		for _, sides := range [][2]*engine.Bound{{&b.XMin, &b.XMax}, {&b.YMin, &b.YMax}} {
			at := rapid.Int64Range(-6, 2).Draw(t, "halves")
			for _, side := range sides {
				if rapid.IntRange(0, 3).Draw(t, "bounded") > 0 {
					*side = engine.Bound{Value: big.NewRat(at, 2), Open: rapid.Bool().Draw(t, "open")}
				}
				at += rapid.Int64Range(0, 8).Draw(t, "length")
			}
		}
		if b.Empty() || b == (engine.Box{}) {
			t.Skip("the box holds nothing, or everything")
		}
		c := analyzeIn(t, product(t, plainShapes, rapid.Bool().Draw(t, "rough")), &b)
		checkRestricted(t, c, drawIn(t, c, ""))
		checkRestricted(t, c, drawIn(t, c, "-5,5,-4,4"))
		checkGraph(t, c)
		_, err := plot.TinyComponents(t.Context(), c)
		require.NoError(t, err)
	})
}

func TestFocusOnAnEndThatComponentsShare(t *testing.T) {
	c := analyzeIn(t, "y^2-x^2", box("(0,1] (,)"))
	w, err := plot.Focus(t.Context(), figureOf(c), c.Fibers[0].X, c.Fibers[0].Points[0].Y)
	require.NoError(t, err)
	assert.True(t, holds(w, "0", "0"))
}
