package frame

import (
	"context"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine/plot/internal/decimal"
	"github.com/curvels/curvels/engine/plot/internal/exact"
	"github.com/curvels/curvels/engine/plot/internal/skeleton"
)

// maxGrowth bounds the width of a window against the spread of the special
// points, where there are several components. A curve too tall for that gets a
// scale of its own for y. A lone component may take three times as much.
const maxGrowth = 4

// framer grows a pair of ranges until they hold all that should be seen.
type framer struct {
	*Survey
	ctx    context.Context
	x, y   exact.Range
	aspect float64
	// spread is the width of a frame around the special points alone.
	spread *big.Rat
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
	for _, step := range []func() error{f.addBoundedComponents, f.addLoops, f.addPlainBranches} {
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
	if len(f.Subjects) == 1 && len(f.Subjects[0].Components) == 1 {
		return exact.Times(f.spread, 3*maxGrowth)
	}
	return exact.Times(f.spread, maxGrowth)
}

// extent returns the window's width and height, margins included.
func (f *framer) extent(boxed bool) (across, up *big.Rat) {
	const snug, roomy = 1.2, 1.6
	margin := snug
	if f.any(func(c skeleton.Component) bool { return !c.Bounded }) {
		margin = roomy // to show where the branches head
	}
	across, up = f.x.Length(), f.y.Length()
	if across.Sign() > 0 && up.Sign() > 0 {
		flatness := exact.Ratio(across, up) / f.aspect
		if boxed && (flatness > 4 || flatness < 0.25) || flatness > 16 && f.hasWideComponent() {
			return exact.Times(across, margin), exact.Times(up, margin)
		}
	}
	width := exact.Times(f.width(), margin)
	if width.Cmp(f.limit()) > 0 {
		return exact.Times(exact.Max(across, f.spread), margin), exact.Times(up, margin)
	}
	return width, exact.Quo(width, exact.Of(f.aspect))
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
