package frame

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot/internal/exact"
)

// Nearest returns about the distance from a point to the nearest other special
// point of a curve, or limit if that is less.
func Nearest(ctx context.Context, subject Subject, from Point, limit *big.Rat) (*big.Rat, error) {
	var suspects []Point
	for _, feature := range features(0, subject) {
		for _, point := range feature.Points {
			// An open end may belong to several components.
			if point.X != nil && point.Y != nil && (subject.Curve.Box == nil || !slices.Contains(suspects, point)) {
				suspects = append(suspects, point)
			}
		}
	}
	// The curve lists each point once, so at most one of them is the point itself.
	for exp, step := exact.Log2(limit)-32, 64; ; exp, step = exp-step, 2*step {
		var unresolved []Point
		for _, point := range suspects {
			apart, err := separation(ctx, from, point, exp)
			if err != nil {
				return nil, err
			}
			if apart.Sign() == 0 || exact.Log2(apart) < exp+8 {
				unresolved = append(unresolved, point)
			} else {
				limit = exact.Min(limit, apart)
			}
		}
		if suspects = unresolved; len(suspects) < 2 {
			return limit, nil
		}
	}
}

// separation returns the larger difference of coordinates, to within 2^(exp+1).
func separation(ctx context.Context, a, b Point, exp int) (*big.Rat, error) {
	largest := new(big.Rat)
	for _, pair := range [][2]*engine.Real{{a.X, b.X}, {a.Y, b.Y}} {
		one, oneErr := exact.Enclose(ctx, *pair[0], exp)
		other, otherErr := exact.Enclose(ctx, *pair[1], exp)
		if err := cmp.Or(oneErr, otherErr); err != nil {
			return nil, err
		}
		difference := exact.Sub(one.Lo, other.Lo)
		largest = exact.Max(largest, difference.Abs(difference))
	}
	return largest, nil
}
