// Package trace turns the arcs of an analysed curve into polylines.
//
// Between two special fibers the arcs are graphs of functions that never meet,
// so an arc is known by its rank. A column holds the height of every arc at one
// x. An arc is drawn as its chord between two columns once it is proved to stay
// between fences, segments a fraction of a pixel to either side of the chord;
// until then the strip between the columns is halved.
//
// The proof is a count. An arc whose ends lie on opposite sides of a fence must
// cross it, and one whose ends lie on the same side meets it twice or not at
// all. So if n arcs must cross and the polynomial has fewer than n + 2 roots on
// the fence, no other arc reaches it. Other arcs may cross a fence freely, so
// singular points, tangencies and near neighbours cost nothing extra.
package trace

import (
	"context"
	"math"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/internal/work"
	"github.com/curvels/curvels/engine/plot/internal/exact"
	"github.com/curvels/curvels/engine/plot/internal/skeleton"
)

// Point is a place in pixels, from the top left of the view.
type Point = [2]float64

// View is a window and its size in pixels, at least 1 by 1.
type View struct {
	X, Y          exact.Range
	Width, Height float64
}

// Tolerance bounds, in pixels, the distance from an arc in view to its polyline
// and back.
const Tolerance = 0.3

// Result is a curve in pixels. What is out of view stays out of view, on the
// same side, but is otherwise not where it belongs.
type Result struct {
	// Fibers holds the place of each special fiber.
	Fibers []float64
	// Points holds the heights of the points of the fibers in view.
	Points [][]float64
	arcs   [][][]Point
}

// Chain returns the polyline of a chain that was traced, left to right.
func (r *Result) Chain(chain skeleton.Chain) []Point {
	var line []Point
	for i, arc := range chain.Arcs {
		if arcs := r.arcs[chain.First()+i]; arcs != nil {
			line = append(line[:max(len(line)-1, 0)], arcs[arc]...)
		}
	}
	return line
}

// tracer is what all the intervals of one curve share.
type tracer struct {
	curve, whole *engine.Curve
	x, y         axis
	// left and right are the x of the outermost columns, just out of view.
	left, right float64
	// band is the lower and upper limit of the heights that columns resolve.
	band   [2]float64
	fibers []fiber
	atlas  *atlas
}

// fiber is a special fiber in local coordinates. Only those in view have heights.
type fiber struct {
	x       exact.Span
	heights []exact.Span
}

// axis relates a local coordinate to pixels.
type axis struct {
	exact.Scale
	lo, hi float64
	// pixel is the length of one pixel.
	pixel float64
}

func newAxis(r exact.Range, pixels float64) axis {
	scale := exact.NewScale(r)
	lo, hi := scale.Local(r.Lo), scale.Local(r.Hi)
	return axis{scale, lo, hi, (hi - lo) / pixels}
}

func (t *tracer) pixelX(x float64) float64 { return (x - t.x.lo) / t.x.pixel }

func (t *tracer) pixelY(y exact.Span) float64 {
	return (t.y.hi - min(max(y.Mid(), t.band[0]), t.band[1])) / t.y.pixel
}

// Chains traces some chains of a curve.
func Chains(ctx context.Context, c *engine.Curve, chains []skeleton.Chain, view View) (*Result, error) {
	t, err := newTracer(ctx, c, view)
	if err != nil {
		return nil, err
	}
	result := &Result{Fibers: make([]float64, len(t.fibers)), Points: make([][]float64, len(t.fibers)), arcs: make([][][]Point, len(c.Arcs))}
	for i, f := range t.fibers {
		result.Fibers[i] = t.pixelX(f.x.Mid())
		result.Points[i] = make([]float64, len(f.heights))
		for j, height := range f.heights {
			result.Points[i][j] = t.pixelY(height)
		}
	}
	wanted := make([][]int, len(c.Arcs))
	var intervals []int
	for _, chain := range chains {
		for i, arc := range chain.Arcs {
			if i += chain.First(); t.inView(i) {
				if wanted[i] = append(wanted[i], arc); len(wanted[i]) == 1 {
					intervals = append(intervals, i)
				}
			}
		}
	}
	return result, work.EachWith(ctx, len(intervals), func(w *walker, i int) (err error) {
		w.tracer, w.ctx = t, ctx
		result.arcs[intervals[i]], err = w.interval(intervals[i], wanted[intervals[i]])
		return err
	})
}

func newTracer(ctx context.Context, c *engine.Curve, view View) (*tracer, error) {
	t := &tracer{curve: c, whole: c, x: newAxis(view.X, view.Width), y: newAxis(view.Y, view.Height)}
	if c.Whole != nil {
		t.whole = c.Whole
	}
	t.atlas = newAtlas(t.whole.Reduced, t.x.Scale, t.y.Scale)
	margin := (t.y.hi-t.y.lo)/10 + 3*t.y.pixel
	t.band = [2]float64{unround(t.y.lo - margin), unround(t.y.hi + margin)}
	t.fibers = make([]fiber, len(c.Fibers))
	for i := range c.Fibers {
		var err error
		if t.fibers[i].x, err = t.x.Tight(ctx, c.Fibers[i].X); err != nil {
			return nil, err
		}
	}
	t.left, t.right = t.clearOfFibers(t.x.lo, -1), t.clearOfFibers(t.x.hi, 1)
	for i := range t.fibers {
		if f := &t.fibers[i]; f.x.Lo > t.left && f.x.Hi < t.right {
			var err error
			if f.heights, err = t.heights(ctx, c.Fibers[i].Points); err != nil {
				return nil, err
			}
		}
	}
	return t, nil
}

func (t *tracer) heights(ctx context.Context, points []engine.Point) ([]exact.Span, error) {
	heights := make([]exact.Span, len(points))
	for i := range points {
		var err error
		if heights[i], err = t.y.Tight(ctx, points[i].Y); err != nil {
			return nil, err
		}
	}
	return heights, nil
}

// unround moves u a little, to a short float that no simple curve favours.
func unround(u float64) float64 { return math.Floor(u*0x1p10)/0x1p10 + 37*0x1p-16 }

// clearOfFibers returns an x a little beyond an edge of the view, with no special
// fiber near it.
func (t *tracer) clearOfFibers(edge, direction float64) float64 {
	x := math.Round(edge*0x1p8)/0x1p8 + direction*0x1p-7
	for i := 0; i < len(t.fibers); i++ {
		if math.Abs(t.fibers[i].x.Mid()-x) < 0x1p-24 {
			x, i = x+direction*0x1p-20, -1
		}
	}
	return x
}

func (t *tracer) inView(interval int) bool {
	return (interval == 0 || t.fibers[interval-1].x.Lo < t.right) && (interval == len(t.fibers) || t.fibers[interval].x.Hi > t.left)
}
