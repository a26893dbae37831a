package engine

import (
	"context"
	"math/big"

	"github.com/curvels/curvels/engine/internal/algebraic"
)

// FiberAt returns the real fiber above a rational x, special or not.
func (c *Curve) FiberAt(ctx context.Context, x *big.Rat) (Fiber, error) {
	for _, f := range c.Fibers {
		if f.X.Exact != nil && f.X.Exact.Cmp(x) == 0 {
			return f, nil
		}
	}
	solved, err := c.proof.Q.Solve(ctx, algebraic.FromRat(new(big.Rat).Set(x)), nil)
	if err != nil {
		return Fiber{}, err
	}
	return ordinaryFiber(ctx, solved, c.proof.digits)
}
