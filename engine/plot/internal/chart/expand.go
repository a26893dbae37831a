package chart

import (
	"context"
	"math"
	"math/big"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/internal/ball"
	"github.com/curvels/curvels/engine/plot/internal/exact"
)

// expand returns a positive multiple of p in local coordinates, by powers of y
// and then of x. No row is longer than the one before it. Each coefficient is
// off by less than 2^(negligible−2) of the largest.
func expand(ctx context.Context, p engine.Polynomial, x, y exact.Scale) ([][]big.Int, error) {
	// Exact numbers grow by the origin's length with each degree, and balls do not.
	origin := max(x.Origin.BitLen(), y.Origin.BitLen())
	for prec := 2*origin - negligible + 128; 4*prec < origin*p.Degree(); prec *= 2 {
		if rows := expandInBalls(ball.At(ctx, prec), p, x, y); rows != nil || ctx.Err() != nil {
			return rows, ctx.Err()
		}
	}
	return expandExactly(ctx, p, x, y)
}

// staircase returns room for p and all its translates.
func staircase[T any](p engine.Polynomial) [][]T {
	var lengths []int
	for _, term := range p.Terms() {
		for len(lengths) <= term.Y {
			lengths = append(lengths, 0)
		}
		lengths[term.Y] = max(lengths[term.Y], term.X+1)
	}
	rows := make([][]T, len(lengths))
	for j, length := len(rows)-1, 0; j >= 0; j-- {
		length = max(length, lengths[j])
		rows[j] = make([]T, length)
	}
	return rows
}

// translateAll lets translate move each row to the origin of x, and then each
// column to that of y.
func translateAll[T any](rows [][]T, x, y exact.Scale, translate func(line []*T, by *big.Int)) {
	line := make([]*T, 0, max(len(rows), len(rows[0])))
	for j := 0; j < len(rows) && x.Origin.Sign() != 0; j++ {
		line = line[:0]
		for i := range rows[j] {
			line = append(line, &rows[j][i])
		}
		translate(line, x.Origin)
	}
	for i := 0; i < len(rows[0]) && y.Origin.Sign() != 0; i++ {
		line = line[:0]
		for j := 0; j < len(rows) && i < len(rows[j]); j++ {
			line = append(line, &rows[j][i])
		}
		translate(line, y.Origin)
	}
}

func expandExactly(ctx context.Context, p engine.Polynomial, x, y exact.Scale) ([][]big.Int, error) {
	rows, lowest := staircase[big.Int](p), math.MaxInt
	for _, term := range p.Terms() {
		lowest = min(lowest, term.X*x.Exp+term.Y*y.Exp)
	}
	for _, term := range p.Terms() {
		rows[term.Y][term.X].Lsh(term.Coefficient, uint(term.X*x.Exp+term.Y*y.Exp-lowest))
	}
	var product big.Int
	translateAll(rows, x, y, func(f []*big.Int, by *big.Int) {
		for low := 0; low < len(f)-1 && ctx.Err() == nil; low++ {
			for i := len(f) - 2; i >= low; i-- {
				f[i].Add(f[i], product.Mul(f[i+1], by))
			}
		}
	})
	return rows, ctx.Err()
}

// expandInBalls returns nil if the precision is too low.
func expandInBalls(ar *ball.Arith, p engine.Polynomial, x, y exact.Scale) [][]big.Int {
	balls := staircase[ball.Ball](p)
	for _, term := range p.Terms() {
		balls[term.Y][term.X] = *ball.Dyadic(term.Coefficient, term.X*x.Exp+term.Y*y.Exp)
	}
	translateAll(balls, x, y, func(f []*ball.Ball, by *big.Int) {
		for i, c := range ar.Taylor(f, ball.Int(by), len(f)) {
			*f[i] = *c
		}
	})
	var largest, doubt ball.Mag
	for _, row := range balls {
		for i := range row {
			largest, doubt = largest.Max(row[i].Lower()), doubt.Max(row[i].Radius())
		}
	}
	unit := largest.Exp() + negligible - 8
	if largest.IsZero() || !doubt.Less(ball.Pow2(unit)) {
		return nil
	}
	rows := staircase[big.Int](p)
	for j, row := range balls {
		for i := range row {
			row[i].Fixed(&rows[j][i], unit)
		}
	}
	return rows
}
