package frame

import (
	"cmp"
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
		heights, err := Heights(f.ctx, subject.Curve, chains, exact.Around(f.x.Centre(), exact.Times(f.spread, 1.25)), f.y.Centre(), 128)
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
		view := trace.View{X: exact.Around(f.x.Centre(), exact.Times(f.spread, 1.25)), Y: exact.Around(f.y.Centre(), exact.Times(f.limit(), 0.6/f.aspect)), Width: 1, Height: 128}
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
	around := exact.Around(f.x.Centre(), f.spread)
	for _, subject := range f.Subjects {
		for _, component := range subject.Components {
			if len(component.Points) > 0 || len(component.Chains) == 0 {
				continue
			}
			if err := f.addPointOf(subject.Curve, component.Chains[0], around); err != nil {
				return err
			}
		}
	}
	return nil
}

func (f *framer) addPointOf(c *engine.Curve, chain skeleton.Chain, around exact.Range) error {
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
	x, step, left, right := around.At(0.5003), exact.Times(f.spread, 0.25), walls[0], walls[len(walls)-1]
	if left != nil && right != nil {
		step = exact.Min(step, exact.Times(exact.Sub(right, left), 0.499))
	}
	if left != nil {
		x = exact.Max(x, exact.Add(left, step))
	}
	if right != nil {
		x = exact.Min(x, exact.Sub(right, step))
	}
	if !f.within(around, x, 0.76) || exact.Log2(step) < fine+8 || step.Sign() <= 0 {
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

// addTurningPoints adds the points with a horizontal tangent, where nothing
// bounded sets the scale and the second analysis that finds them is cheap.
func (f *framer) addTurningPoints() error {
	if f.any(func(c skeleton.Component) bool { return c.Bounded && !c.Isolated() }) {
		return nil
	}
	fine := -60
	if f.spread.Sign() > 0 {
		fine = exact.Log2(f.spread) - 30
	}
	for _, subject := range f.Subjects {
		c := subject.Curve
		if c.Box != nil || c.DegreeY == 0 || c.DegreeY*c.Reduced.Degree() > 25 {
			continue
		}
		points, err := turningPoints(f.ctx, c.Reduced, fine)
		if err != nil {
			return err
		}
		for _, point := range points {
			if f.within(f.X, point[0].Lo, squash) && f.within(f.Y, point[1].Lo, squash) {
				f.x, f.y = f.x.Join(point[0]), f.y.Join(point[1])
			}
		}
	}
	if f.spread = f.width(); f.spread.Sign() > 0 && exact.Log2(f.spread) < fine+24 {
		f.spread = new(big.Rat) // The points are one, as far as was looked.
	}
	return nil
}

func turningPoints(ctx context.Context, p engine.Polynomial, fine int) (points [][2]exact.Range, err error) {
	terms := slices.Clone(p.Terms())
	for i, term := range terms {
		terms[i].X, terms[i].Y = term.Y, term.X
	}
	mirror, err := engine.Analyze(ctx, engine.NewPolynomial(terms...), engine.Options{})
	if err != nil {
		return nil, err
	}
	for _, fiber := range mirror.Fibers {
		for _, point := range fiber.Points {
			if point.Multiplicity == 1 {
				continue
			}
			x, xErr := exact.Enclose(ctx, point.Y, fine)
			y, yErr := exact.Enclose(ctx, fiber.X, fine)
			if err := cmp.Or(xErr, yErr); err != nil {
				return nil, err
			}
			points = append(points, [2]exact.Range{x, y})
		}
	}
	return points, nil
}

// naturalScale returns the power of two at which the terms of highest degree
// overtake those of lowest degree.
func naturalScale(p engine.Polynomial) int {
	terms := p.Terms()
	high, low := p.Degree(), terms[len(terms)-1].X+terms[len(terms)-1].Y
	if high == low {
		return 0
	}
	bits := map[int]int{}
	for _, term := range terms {
		bits[term.X+term.Y] = max(bits[term.X+term.Y], term.Coefficient.BitLen())
	}
	return (bits[low] - bits[high]) / (high - low)
}
