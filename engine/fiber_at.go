package engine

import (
	"context"
	"math/big"

	"github.com/curvels/curvels/engine/internal/algebraic"
)

// FiberAt returns the real fiber above a rational x, special or not. On a
// restricted curve it holds only what lies in the box.
func (c *Curve) FiberAt(ctx context.Context, x *big.Rat) (Fiber, error) {
	for _, f := range c.Fibers {
		if f.X.Exact != nil && f.X.Exact.Cmp(x) == 0 {
			return f, nil
		}
	}
	if c.Whole != nil {
		return c.clippedFiberAt(ctx, x)
	}
	solved, err := c.proof.Q.Solve(ctx, algebraic.FromRat(new(big.Rat).Set(x)), nil)
	if err != nil {
		return Fiber{}, err
	}
	return ordinaryFiber(ctx, solved, c.proof.digits)
}

// clippedFiberAt serves an x that is outside the box or between its fibers.
func (c *Curve) clippedFiberAt(ctx context.Context, x *big.Rat) (Fiber, error) {
	whole, err := c.Whole.FiberAt(ctx, x)
	if err != nil {
		return Fiber{}, err
	}
	f := Fiber{X: whole.X, Critical: whole.Critical, Degree: whole.Degree}
	if place, err := c.proof.part.X.Place(ctx, algebraic.FromRat(x)); !place.Inside || err != nil {
		return f, err
	}
	for _, point := range whole.Points {
		y := point.Y.value
		if point.Y.Exact != nil {
			y = algebraic.FromRat(point.Y.Exact)
		}
		place, err := c.proof.part.Y.Place(ctx, y)
		if err != nil {
			return Fiber{}, err
		}
		if place.Inside {
			f.Points = append(f.Points, point)
		}
	}
	return f, nil
}
