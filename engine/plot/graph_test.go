package plot_test

import (
	"context"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot"
)

type point = [2]*big.Rat

func turn(a, b, c point) int {
	difference := func(p point, axis int) *big.Rat { return new(big.Rat).Sub(p[axis], a[axis]) }
	return new(big.Rat).Mul(difference(b, 0), difference(c, 1)).Cmp(new(big.Rat).Mul(difference(b, 1), difference(c, 0)))
}

func onSegment(p, a, b point) bool {
	return p[0].Cmp(a[0])*p[0].Cmp(b[0]) <= 0 && p[1].Cmp(a[1])*p[1].Cmp(b[1]) <= 0 && turn(a, b, p) == 0
}

// checkPlanar checks exactly that edges meet only at the vertices they share.
func checkPlanar(t tester, edges [][2]int, at []point) {
	t.Helper()
	for i, e := range edges {
		a, b := at[e[0]], at[e[1]]
		for v, p := range at {
			require.False(t, v != e[0] && v != e[1] && onSegment(p, a, b), "vertex %d lies on edge %v", v, e)
		}
		for _, f := range edges[:i] {
			require.False(t, e == f || e == [2]int{f[1], f[0]}, "edge %v is there twice", e)
			if c, d := at[f[0]], at[f[1]]; a[0].Cmp(d[0]) < 0 && c[0].Cmp(b[0]) < 0 {
				require.False(t, turn(a, b, c)*turn(a, b, d) < 0 && turn(c, d, a)*turn(c, d, b) < 0, "edges %v and %v cross", e, f)
			}
		}
		require.LessOrEqual(t, a[0].Cmp(b[0]), 0, "edges run left to right")
	}
}

// checkGraph checks both drawings of a curve's graph, and its topology.
func checkGraph(t tester, c *engine.Curve) *plot.Graph {
	t.Helper()
	g, err := plot.NewGraph(context.Background(), c)
	require.NoError(t, err)
	var layout, onCurve []point
	for _, v := range g.Vertices {
		layout, onCurve = append(layout, v.Layout), append(onCurve, point{rat(v.X), rat(v.Y)})
	}
	checkPlanar(t, g.Edges, layout)
	checkPlanar(t, g.Edges, onCurve)
	require.Equal(t, c.Components, graphComponents(g, false))
	if c.Box != nil {
		return g
	}
	// Euler's formula on the sphere, where all infinite ends are one vertex.
	finite := len(slices.DeleteFunc(slices.Clone(g.Vertices), func(v plot.Vertex) bool { return v.Kind == plot.VertexInfinite }))
	require.Equal(t, c.Regions, len(g.Edges)-(finite+1)+graphComponents(g, true)+1)
	for i, v := range g.Vertices {
		if v.Singular >= 0 {
			edges := slices.DeleteFunc(slices.Clone(g.Edges), func(e [2]int) bool { return e[0] != i && e[1] != i })
			require.Len(t, edges, c.SingularPoints[v.Singular].HalfBranches)
		}
	}
	return g
}

// graphComponents counts them, with or without a vertex at infinity.
func graphComponents(g *plot.Graph, closed bool) int {
	labels := map[any]int{}
	join := func(a, b any) {
		from, to := labels[a], labels[b]
		for key, label := range labels {
			if label == from {
				labels[key] = to
			}
		}
	}
	if closed {
		labels["infinity"] = -1
	}
	for i, v := range g.Vertices {
		if v.Kind != plot.VertexExcluded {
			labels[i] = i
		}
		if closed && v.Kind == plot.VertexInfinite {
			join(i, "infinity")
		}
	}
	for i, e := range g.Edges {
		labels[e] = len(g.Vertices) + i
		for _, v := range e {
			if _, ok := labels[v]; ok {
				join(e, v)
			}
		}
	}
	return len(slices.Compact(slices.Sorted(maps.Values(labels))))
}

func TestGraphsOfKnownCurves(t *testing.T) {
	for _, e := range slices.Concat(equations(t, "misplotted"), equations(t, "classic")) {
		t.Run(e.Name, func(t *testing.T) {
			t.Parallel()
			checkGraph(t, analyze(t, e.Text))
		})
	}
}

func layoutOf(g *plot.Graph) (list []string) {
	for _, v := range g.Vertices {
		list = append(list, fmt.Sprint(v.Kind, " ", v.Layout[0].RatString(), " ", v.Layout[1].RatString()))
	}
	return list
}

func TestLayoutFollowsThePaper(t *testing.T) {
	// Here d′ = 2, so heights are multiples of 3/(m + 1).
	assert.ElementsMatch(t, []string{"fiber 2 3/2", "arc 3 1", "arc 3 2", "fiber 4 3/2"}, layoutOf(checkGraph(t, analyze(t, "x^2+y^2-1"))))
	assert.ElementsMatch(t, []string{"infinite 0 1", "arc 1 1", "infinite 2 0", "infinite 2 2", "arc 3 1", "infinite 4 1"}, layoutOf(checkGraph(t, analyze(t, "x*y-1"))))

	// The paper's second example has two lines between its third and fourth fibers.
	g := checkGraph(t, analyze(t, "(4*x+1)*(8*x-1)*(16*x-1)*(x*y-1)*(4*y^2-4*x-1)*(4*y^2+4*x-1)"))
	assert.Subset(t, layoutOf(g), []string{"infinite 4 0", "infinite 4 6", "infinite 20/3 0", "infinite 22/3 6", "arc 7 5", "singular 6 2", "singular 6 4", "infinite 12 3"})
}

func TestGraphVerticesLieOnTheCurve(t *testing.T) {
	c := analyze(t, "(x^3+y^3-3*x*y)*(x*y-1)*(3*x-1)")
	for _, v := range checkGraph(t, c).Vertices {
		x, y := v.X, v.Y
		scene := &plot.Scene{Window: window(t, x+"-1e-12,"+x+"+1e-12,"+y+"-1e-12,"+y+"+1e-12"), Size: plot.Size{Width: 2, Height: 2}}
		assert.True(t, newOracle(c, scene).nearCurve(plot.Pixel{1, 1}), "(%s, %s)", x, y)
	}
}

func TestGraphPictures(t *testing.T) {
	figure := figureOf(analyze(t, gap), analyze(t, "y^2-x^3"))
	figure.Graph = true
	scene := draw(t, figure)
	assert.True(t, scene.Graph)
	assert.Equal(t, 2, pieces(scene.Drawings[0]), "the layout opens the gap")
	assert.Len(t, spotsOf(scene.Drawings[1], plot.SpotOpen), 2)
	_, first := extent(scene.Drawings[0].Paths)
	second, _ := extent(scene.Drawings[1].Paths)
	assert.Less(t, first[0], second[0])

	figure = figureOf(analyze(t, "x^2+y^2-1"))
	figure.GraphOnCurve, figure.Window = true, window(t, "-2,2,-1.5,1.5")
	var corners []plot.Pixel
	for _, spot := range draw(t, figure).Drawings[0].Spots {
		corners = append(corners, spot.At)
	}
	assert.ElementsMatch(t, []plot.Pixel{{160, 240}, {320, 80}, {320, 400}, {480, 240}}, corners)

	figure = figureOf(analyze(t, "x^3+y^3-3*x*y"))
	figure.GraphOnCurve = true
	assert.Len(t, spotsOf(draw(t, figure).Drawings[0], plot.SpotOpen), 2, "the default window holds both infinite ends")
}
