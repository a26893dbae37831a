package trace

import (
	"cmp"
	"fmt"
	"math"
	"math/big"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot/internal/exact"
	"github.com/curvels/curvels/engine/plot/internal/skeleton"
)

// column holds the heights of an interval's arcs at one x, or their limits at
// one of its ends.
type column struct {
	x     exact.Span
	pixel float64
	// number is x exactly. It is nil where x is a single float.
	number *engine.Real
	// heights are narrow in the band. Out of it they may be unbounded.
	heights []exact.Span
	// ranks counts the arcs under the band's lower and upper limits.
	ranks [2]int
}

// unknown is the rank of a limit that an arc is too near to.
const unknown = -1

// outerColumns returns the part of an interval that is in view. The curve's box
// hides the given number of arcs below it.
func (w *walker) outerColumns(interval, below int) (strip, error) {
	s := strip{atlas: w.atlas}
	left, right := skeleton.Ends(w.curve, interval)
	edge := func(x float64) *column {
		return &column{x: exact.Span{Lo: x, Hi: x}, pixel: w.pixelX(x), ranks: [2]int{unknown, unknown}}
	}
	s.a, s.b = edge(w.left), edge(w.right)
	if interval > 0 && w.fibers[interval-1].x.Lo > w.left {
		s.a = w.fiberColumn(left, below)
	}
	if interval < len(w.fibers) && w.fibers[interval].x.Hi < w.right {
		s.b = w.fiberColumn(right, below)
	}
	if s.a.heights == nil {
		if err := w.solve(s.a, nil, &s); err != nil {
			return s, err
		}
	}
	if s.b.heights == nil {
		return s, w.solve(s.b, &s, nil)
	}
	return s, nil
}

func (w *walker) fiberColumn(ends []skeleton.End, below int) *column {
	f := w.fibers[ends[0].Fiber]
	c := &column{x: f.x, pixel: w.pixelX(f.x.Mid()), number: &w.curve.Fibers[ends[0].Fiber].X, heights: make([]exact.Span, len(w.lines))}
	for i := range c.heights {
		switch arc := i - below; {
		case arc < 0:
			side := w.curve.Box.YMin.Value
			c.heights[i] = exact.Span{Lo: math.Inf(-1), Hi: w.y.Span(side, side).Hi}
		case arc >= len(ends):
			side := w.curve.Box.YMax.Value
			c.heights[i] = exact.Span{Lo: w.y.Span(side, side).Lo, Hi: math.Inf(1)}
		case ends[arc].Point == skeleton.Down:
			c.heights[i] = exact.Span{Lo: math.Inf(-1), Hi: math.Inf(-1)}
		case ends[arc].Point == skeleton.Up:
			c.heights[i] = exact.Span{Lo: math.Inf(1), Hi: math.Inf(1)}
		default:
			c.heights[i] = f.heights[ends[arc].Point]
		}
	}
	w.rank(c)
	return c
}

func (w *walker) rank(c *column) {
	for side, limit := range w.band {
		c.ranks[side] = 0
		for _, height := range c.heights {
			if height.Lo <= limit && limit <= height.Hi {
				c.ranks[side] = unknown
				break
			}
			if height.Hi < limit {
				c.ranks[side]++
			}
		}
	}
}

// solve finds the heights of a new column, which ends the strip on its left and
// starts the one on its right. One of the two may be nil.
func (w *walker) solve(c *column, left, right *strip) error {
	w.scratch.Reset()
	atlas := cmp.Or(left, right).atlas
	for side := range c.ranks {
		c.ranks[side] = w.inherit(side, left, right)
	}
	if c.ranks[0] != unknown && c.ranks[1] != unknown {
		c.heights = make([]exact.Span, len(w.lines))
		for i := range c.heights {
			c.heights[i] = exact.Span{Lo: math.Inf(-1), Hi: w.band[0]}
			if i >= c.ranks[1] {
				c.heights[i] = exact.Span{Lo: w.band[1], Hi: math.Inf(1)}
			}
		}
		if w.isolate(atlas, c.x.Lo, c.heights[c.ranks[0]:c.ranks[1]]) {
			return nil
		}
	}
	points, err := w.exactFiber(atlas.x.At(c.x.Lo), len(w.lines))
	if err != nil {
		return err
	}
	if c.heights, err = w.heights(w.ctx, points); err != nil {
		return err
	}
	w.rank(c)
	return nil
}

// inherit deduces the rank of one of the band's limits at a new column from its
// neighbours: it changes by no more than the limit has roots on the way.
func (w *walker) inherit(side int, left, right *strip) int {
	var sources []source
	if left != nil {
		sources = append(sources, source{left, left.a.ranks[side]})
	}
	if right != nil {
		sources = append(sources, source{right, right.b.ranks[side]})
	}
	least, most := 0, len(w.lines)
	for _, from := range sources {
		if from.rank == unknown || least == most {
			continue
		}
		roots := 0
		if !from.strip.quiet[side] {
			limit := fences{walker: w, strip: from.strip}
			roots = limit.roots(w.band[side], w.band[side], goal{0, len(w.lines)})
			from.strip.quiet[side] = roots == 0
		}
		least, most = max(least, from.rank-roots), min(most, from.rank+roots)
	}
	if least != most {
		return unknown
	}
	return least
}

// source is a strip beside a new column, and a rank at its other end.
type source struct {
	strip *strip
	rank  int
}

// exactFiber returns the points of the whole curve above an x that is not special.
func (w *walker) exactFiber(x *big.Rat, count int) ([]engine.Point, error) {
	f, err := w.whole.FiberAt(w.ctx, x)
	if err == nil && len(f.Points) != count {
		err = fmt.Errorf("internal error: %d points lie above x = %s, where the analysis has %d arcs", len(f.Points), x.RatString(), count)
	}
	return f.Points, err
}
