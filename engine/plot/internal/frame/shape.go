package frame

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot/internal/exact"
	"github.com/curvels/curvels/engine/plot/internal/skeleton"
	"github.com/curvels/curvels/engine/plot/internal/trace"
)

// addBoundedComponents adds their tops and bottoms, which no fiber need hold.
func (f *framer) addBoundedComponents() error {
	for number, subject := range f.Subjects {
		var chains []skeleton.Chain
		for _, feature := range f.Near {
			if feature.Subject == number && feature.Component >= 0 {
				chains = append(chains, subject.Components[feature.Component].Chains...)
			}
		}
		if len(chains) == 0 {
			continue
		}
		heights, err := Heights(f.ctx, subject.Curve, chains, f.core.Grow(1.25), f.y.Centre(), 128)
		if err != nil {
			return err
		}
		f.y = f.y.Join(heights)
	}
	return nil
}

// Heights returns the range of y on some bounded chains, to about one part in
// rows. They must lie within x, and centre should be near them.
func Heights(ctx context.Context, c *engine.Curve, chains []skeleton.Chain, x exact.Range, centre *big.Rat, rows float64) (exact.Range, error) {
	view := trace.View{X: x, Y: exact.Around(centre, exact.Times(x.Length(), 1.5)), Width: 1, Height: rows}
	for growth, shrinks := 3, 0; ; {
		traced, err := trace.Chains(ctx, c, chains, view)
		if err != nil {
			return exact.Range{}, err
		}
		span := nothing
		for _, chain := range chains {
			own := rowsOf(traced.Chain(chain))
			span = exact.Span{Lo: min(span.Lo, own.Lo), Hi: max(span.Hi, own.Hi)}
		}
		switch {
		case span.Lo <= 0 || span.Hi >= rows:
			view.Y, growth = exact.Around(view.Y.Centre(), exact.Shift(view.Y.Length(), growth)), 2*growth
		case span.Hi-span.Lo >= rows/8:
			return between(view, span.Lo, span.Hi), nil
		case shrinks == 32 && c.Box != nil:
			// Only a box can cut a horizontal line down to a bounded component.
			return exact.Around(view.Y.Centre(), new(big.Rat)), nil
		default:
			view.Y, shrinks = between(view, span.Lo-1, span.Hi+1), shrinks+1
		}
	}
}

func rowsOf(line []trace.Point) exact.Span {
	span := nothing
	for _, point := range line {
		span = exact.Span{Lo: min(span.Lo, point[1]), Hi: max(span.Hi, point[1])}
	}
	return span
}

// between returns the range of y between two rows of a view, with short ends.
func between(view trace.View, top, bottom float64) exact.Range {
	at := func(row float64) *big.Rat { return view.Y.At(math.Round((1-row/view.Height)*0x1p14) / 0x1p14) }
	return exact.Range{Lo: at(bottom), Hi: at(top)}
}

// addLoops adds the arches between special points on unbounded components, such
// as the loop of a folium, unless they are too tall for equal scales.
func (f *framer) addLoops() error {
	for _, subject := range f.Subjects {
		var chains []skeleton.Chain
		for _, component := range subject.Components {
			for _, chain := range component.Chains {
				if !component.Bounded && chain.Left.Finite() && chain.Right.Finite() {
					chains = append(chains, chain)
				}
			}
		}
		if len(chains) == 0 || f.y.Lo == nil {
			continue
		}
		view := trace.View{X: f.core.Grow(1.25), Y: exact.Around(f.y.Centre(), exact.Times(f.limit(), 0.6/f.aspect)), Width: 1, Height: 128}
		traced, err := trace.Chains(f.ctx, subject.Curve, chains, view)
		if err != nil {
			return err
		}
		for _, chain := range chains {
			framed := traced.Fibers[chain.Left.Fiber] > 0 && traced.Fibers[chain.Right.Fiber] < view.Width
			if span := rowsOf(traced.Chain(chain)); framed && span.Lo > 0 && span.Hi < view.Height {
				f.y = f.y.Join(between(view, span.Lo, span.Hi))
			}
		}
	}
	return nil
}

// addPlainBranches adds a point of each component that has no special one.
func (f *framer) addPlainBranches() error {
	for _, subject := range f.Subjects {
		for _, component := range subject.Components {
			if len(component.Points) > 0 || len(component.Chains) == 0 {
				continue
			}
			if err := f.addPointOf(subject.Curve, component.Chains[0]); err != nil {
				return err
			}
		}
	}
	return nil
}

func (f *framer) addPointOf(c *engine.Curve, chain skeleton.Chain) error {
	// The fibers that the chain ends at or passes through, with nil for ±∞.
	walls := make([]*big.Rat, len(chain.Arcs)+1)
	fine := exact.Log2(f.spread) - 30
	for i := range walls {
		if fiber := chain.Left.Fiber + i; fiber >= 0 && fiber < len(c.Fibers) {
			wall, err := exact.Enclose(f.ctx, c.Fibers[fiber].X, fine)
			if err != nil {
				return err
			}
			walls[i] = wall.Lo
		}
	}
	x, step, left, right := f.core.At(0.5003), exact.Times(f.spread, 0.25), walls[0], walls[len(walls)-1]
	if left != nil && right != nil {
		step = exact.Min(step, exact.Times(exact.Sub(right, left), 0.499))
	}
	if left != nil {
		x = exact.Max(x, exact.Add(left, step))
	}
	if right != nil {
		x = exact.Min(x, exact.Sub(right, step))
	}
	if !f.within(f.core, x, 0.76) || exact.Log2(step) < fine+8 || step.Sign() <= 0 {
		return nil
	}
	passed := slices.IndexFunc(walls[1:], func(wall *big.Rat) bool { return wall == nil || wall.Cmp(x) > 0 })
	fiber, err := c.FiberAt(f.ctx, x)
	if err != nil || passed < 0 || len(fiber.Points) != c.Arcs[chain.First()+passed] {
		return err
	}
	y, err := exact.Enclose(f.ctx, fiber.Points[chain.Arcs[passed]].Y, fine)
	f.x, f.y = f.x.Join(exact.Range{Lo: x, Hi: x}), f.y.Join(y)
	return err
}

// addAsymptotes adds the nearest point of each oblique asymptote that passes close by.
func (f *framer) addAsymptotes() error {
	if f.y.Lo == nil {
		return nil
	}
	x, y, rows := f.core.Centre(), f.y.Centre(), f.y
	for _, subject := range f.Subjects {
		for _, line := range subject.Curve.Asymptotes {
			slope := line.Slope.Lo
			above := exact.Sub(y, exact.Add(exact.Mul(slope, x), line.Intercept.Lo))
			drop := exact.Quo(above, exact.Add(exact.Mul(slope, slope), exact.Of(1)))
			footX, footY := exact.Add(x, exact.Mul(drop, slope)), exact.Sub(y, drop)
			if f.within(f.core, footX, 0.76) && f.within(rows, footY, 0.76) {
				f.x, f.y = f.x.Join(exact.Range{Lo: footX, Hi: footX}), f.y.Join(exact.Range{Lo: footY, Hi: footY})
			}
		}
	}
	return nil
}
