package frame

import (
	"context"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot/internal/decimal"
	"github.com/curvels/curvels/engine/plot/internal/exact"
	"github.com/curvels/curvels/engine/plot/internal/skeleton"
)

// maxGrowth bounds the width of a window against the spread of the special
// points, where an oval could shrink out of sight. A curve too tall for that
// gets a scale of its own for y. Other curves may take three times as much.
const maxGrowth = 4

// framer grows a pair of ranges until they hold all that should be seen.
type framer struct {
	*Survey
	ctx    context.Context
	x, y   exact.Range
	aspect float64
	// spread is the width of a frame around the special points alone, and core
	// the part of the x axis that it covers.
	spread *big.Rat
	core   exact.Range
}

// Window returns the default window for a picture of the given size in pixels.
func (s *Survey) Window(ctx context.Context, width, height float64) (x, y exact.Range, err error) {
	f := &framer{Survey: s, ctx: ctx, x: s.X, y: s.Y, aspect: width / height}
	f.spread = f.width()
	if err := f.addTurningPoints(); err != nil {
		return x, y, err
	}
	boxed := f.addBoxes()
	f.giveSize()
	f.core = exact.Around(f.x.Centre(), f.spread)
	for _, step := range []func() error{f.addBoundedComponents, f.addLoops, f.addPlainBranches, f.addAsymptotes} {
		if err := step(); err != nil {
			return x, y, err
		}
	}
	if f.y.Lo == nil {
		f.y = exact.Around(new(big.Rat), new(big.Rat))
	}
	across, up := f.extent(boxed)
	return Round(f.x.Centre(), across, width), Round(f.y.Centre(), up, height), nil
}

// Round returns a range with short decimal ends and about the given centre and
// length. Two that have the same length to the pixel keep it.
func Round(centre, length *big.Rat, pixels float64) exact.Range {
	pixel := decimal.Significant(exact.Quo(length, exact.Of(pixels)), 3)
	return exact.Around(decimal.Shortest(centre, exact.Times(pixel, pixels/200)), exact.Times(pixel, pixels))
}

func length(r exact.Range) *big.Rat {
	if r.Lo == nil {
		return new(big.Rat)
	}
	return r.Length()
}

// width returns that of the least frame around the ranges, at equal scales.
func (f *framer) width() *big.Rat { return exact.Max(length(f.x), exact.Times(length(f.y), f.aspect)) }

func (f *framer) limit() *big.Rat {
	if !f.hasOvals() || len(f.Subjects) == 1 && len(f.Subjects[0].Components) == 1 {
		return exact.Times(f.spread, 3*maxGrowth)
	}
	return exact.Times(f.spread, maxGrowth)
}

// snug is the least ratio of a window to what it holds.
const snug = 1.2

// margin returns that ratio, which grows to show where branches head.
func (s *Survey) margin() float64 {
	escapes := func(f engine.Fiber) bool { return f.Down != engine.Sides{} || f.Up != engine.Sides{} }
	switch {
	case slices.ContainsFunc(s.Subjects, func(s Subject) bool {
		return len(s.Curve.Asymptotes) > 0 || slices.ContainsFunc(s.Curve.Fibers, escapes)
	}):
		return 2
	case s.any(func(c skeleton.Component) bool { return !c.Bounded }):
		return 1.7
	}
	return snug
}

// extent returns the window's width and height, margins included.
func (f *framer) extent(boxed bool) (across, up *big.Rat) {
	margin := f.margin()
	across, up = f.x.Length(), f.y.Length()
	if !boxed && !f.hasOvals() {
		// Points nearly above one another are no reason to magnify x.
		across = exact.Max(across, exact.Min(f.width(), exact.Of(2)))
	}
	if across.Sign() > 0 && up.Sign() > 0 {
		flatness := exact.Ratio(across, up) / f.aspect
		if boxed && (flatness > 4 || flatness < 0.25) || flatness > 16 && f.hasWideComponent() || flatness < 1.0/8 && !f.hasOvals() {
			return exact.Times(across, margin), exact.Times(up, margin)
		}
	}
	if exact.Times(f.width(), snug).Cmp(f.limit()) > 0 {
		return exact.Times(exact.Max(across, f.spread), margin), exact.Times(up, margin)
	}
	width := exact.Min(exact.Times(f.width(), margin), f.limit())
	return width, exact.Quo(width, exact.Of(f.aspect))
}

// hasOvals reports whether some bounded component is more than a point.
func (s *Survey) hasOvals() bool {
	return s.any(func(c skeleton.Component) bool { return c.Bounded && !c.Isolated() })
}

func (s *Survey) any(test func(skeleton.Component) bool) bool {
	return slices.ContainsFunc(s.Subjects, func(s Subject) bool { return slices.ContainsFunc(s.Components, test) })
}

func (s *Survey) hasWideComponent() bool {
	all := diameter(hull(s.Near))
	return slices.ContainsFunc(s.Near, func(f Feature) bool { return f.Component >= 0 && 4*(f.box[0].Hi-f.box[0].Lo) > all })
}

// addBoxes adds the sides of boxes that are not too far off, and reports whether
// some box has all four in the frame.
func (f *framer) addBoxes() (boxed bool) {
	for _, subject := range f.Subjects {
		box, count := subject.Curve.Box, 0
		if box == nil {
			continue
		}
		for i, side := range []*big.Rat{box.XMin.Value, box.XMax.Value, box.YMin.Value, box.YMax.Value} {
			if r := []*exact.Range{&f.x, &f.y}[i/2]; side != nil && f.within(*r, side, squash) {
				*r = r.Join(exact.Range{Lo: side, Hi: side})
				count++
			}
		}
		boxed = boxed || count == 4
	}
	f.spread = f.width()
	return boxed
}

// within reports whether x is no more than so many spreads from a range.
func (f *framer) within(r exact.Range, x *big.Rat, spreads float64) bool {
	if r.Lo == nil || f.spread.Sign() == 0 {
		return true
	}
	off := exact.Sub(x, r.Centre())
	return off.Abs(off).Cmp(exact.Times(f.spread, spreads)) <= 0
}

// giveSize makes a frame around a single point, or none, as large as the
// equations suggest.
func (f *framer) giveSize() {
	if f.x.Lo == nil {
		f.x = exact.Around(new(big.Rat), new(big.Rat))
	}
	if f.spread.Sign() > 0 {
		return
	}
	exp := 0
	if f.x.Lo.Sign() == 0 && (f.y.Lo == nil || f.y.Lo.Sign() == 0) {
		for i, subject := range f.Subjects {
			if own := naturalScale(subject.Curve.SquareFreePart); i == 0 || own > exp {
				exp = own
			}
		}
	}
	f.spread = exact.Shift(exact.Of(3), exp)
	f.x = exact.Around(f.x.Lo, f.spread)
}

// MayHide reports whether the default window could be too coarse to show some
// bounded component as more than a fraction of its width. It takes no tracing.
func (s *Survey) MayHide(fraction, aspect float64) bool {
	box := hull(s.Near)
	widest := 1.01 * maxGrowth * max(box[0].Hi-box[0].Lo, (box[1].Hi-box[1].Lo)*aspect)
	small := func(f Feature, width float64) bool {
		return f.Component >= 0 && !s.Subjects[f.Subject].Components[f.Component].Isolated() && width <= fraction*widest
	}
	return slices.ContainsFunc(s.Subjects, func(s Subject) bool { return s.Curve.Box != nil }) ||
		slices.ContainsFunc(s.Near, func(f Feature) bool { return small(f, f.box[0].Hi-f.box[0].Lo) }) ||
		slices.ContainsFunc(s.Far, func(f Feature) bool { return small(f, 0) })
}
