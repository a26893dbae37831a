package algebraic

import (
	"context"
	"slices"

	"github.com/curvels/curvels/engine/internal/ball"
	"github.com/curvels/curvels/engine/internal/poly"
	"github.com/curvels/curvels/engine/internal/roots"
	"github.com/curvels/curvels/engine/internal/work"
)

// RootsOfFactors returns the real roots and the [UpperRoots] of square-free,
// coprime factors, and beside each root the power of its factor.
func RootsOfFactors(ctx context.Context, factors []poly.Factor) (numbers []*Number, powers []int, err error) {
	found := make([][]*Number, len(factors))
	err = work.Each(ctx, len(factors), func(i int) (err error) {
		p := factors[i].Poly
		if found[i], err = RealRoots(ctx, p); err != nil || len(found[i]) == p.Degree() {
			return err
		}
		upper, err := UpperRoots(ctx, p)
		found[i] = append(found[i], upper...)
		return err
	})
	for i, list := range found {
		numbers, powers = append(numbers, list...), append(powers, slices.Repeat([]int{factors[i].Power}, len(list))...)
	}
	return numbers, powers, err
}

// UpperRoots returns the roots of a nonzero square-free p that lie above the
// real axis: one of each conjugate pair.
func UpperRoots(ctx context.Context, p poly.Poly) ([]*Number, error) {
	if p = p.Primitive(); p.Degree() < 2 {
		return nil, nil
	}
	f, family := ball.Ints(p), &Family{Poly: p}
	var solver roots.Solver
	groups := solver.Solve(ball.At(ctx, FirstPrec), f)
	for prec := FirstPrec; len(groups) < p.Degree(); prec = NextPrec(prec) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		groups = solver.Solve(ball.At(ctx, prec), f)
	}
	var numbers []*Number
	for _, g := range groups {
		if g.Disk.Im().Sign() > 0 {
			numbers = append(numbers, NonRealRoot(family, &sharedDisk{f: f, group: g, disk: g.Disk, spare: 24}, g.Disk.Size()))
		}
	}
	return numbers, ctx.Err()
}

// sharedDisk lets several goroutines refine one simple root of f.
type sharedDisk struct {
	lock  work.Lock
	f     ball.Poly
	group roots.Group
	disk  *ball.Ball
	spare int // bits that evaluation loses near the root, as far as we know
}

func (s *sharedDisk) Ball(ctx context.Context, bits int) (*ball.Ball, error) {
	if err := s.lock.Acquire(ctx); err != nil {
		return nil, err
	}
	defer s.lock.Release()
	for s.disk.Radius().Exp() > -bits {
		before := s.disk.Radius()
		useful := min(s.disk.Size().Exp()+bits, 2*s.disk.Accuracy()+64)
		s.disk = s.group.Contract(ball.At(ctx, max((useful+s.spare+65)&^63-2, FirstPrec)), s.f, s.disk)
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !s.disk.Radius().Less(before.Shift(-1)) {
			s.spare = 2*s.spare + 64
		}
	}
	return s.disk, nil
}
