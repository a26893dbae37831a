package engine

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/curvels/curvels/engine/internal/adjacency"
	"github.com/curvels/curvels/engine/internal/fiber"
)

// Verify derives every branch count again by adjacency boxes, and compares the
// result with c's Fibers and Arcs. If they differ, its error wraps
// [ErrDisagreement] and says where. On a restricted curve it checks Whole too.
//
// The two derivations share the arithmetic and the roots of each fiber, but no
// code that connects them. This one takes several times as long as [Analyze].
func (c *Curve) Verify(ctx context.Context) error {
	if c.Whole != nil {
		if err := c.Whole.Verify(ctx); err != nil {
			return err
		}
	}
	curve := adjacency.Curve{Vertical: c.proof.Vertical, Q: c.proof.Q.Poly}
	if c.Box != nil {
		curve.X, curve.Y = c.Box.ranges()
	}
	fibers, listed := c.solvedFibers()
	counts, err := adjacency.Derive(ctx, curve, fibers)
	switch {
	case errors.Is(err, adjacency.ErrFibers):
		return fmt.Errorf("%w: %w", ErrDisagreement, err)
	case err != nil:
		return err
	case len(c.Fibers) != len(counts.Fibers):
		return disagreement("the number of special fibers", len(c.Fibers), len(counts.Fibers))
	}
	for i, f := range c.Fibers {
		if err := compareFiber(f, listed[i], counts.Fibers[i]); err != nil {
			return err
		}
	}
	if !slices.Equal(c.Arcs, counts.Arcs) {
		return disagreement("the arcs from left to right", c.Arcs, counts.Arcs)
	}
	return nil
}

// solvedFibers returns the special fibers, and for each the indices of the real
// roots that c lists.
func (c *Curve) solvedFibers() (fibers []*fiber.Fiber, listed [][]int) {
	if part := c.proof.part; part != nil {
		for _, cut := range part.Cuts {
			fibers, listed = append(fibers, cut.Fiber), append(listed, cut.Roots)
		}
		return fibers, listed
	}
	for _, line := range c.proof.Lines {
		all := make([]int, len(line.Fiber.Real))
		for j := range all {
			all[j] = j
		}
		fibers, listed = append(fibers, line.Fiber), append(listed, all)
	}
	return fibers, listed
}

func compareFiber(f Fiber, listed []int, derived adjacency.Fiber) error {
	x := f.X.Decimal
	if f.Down != Sides(derived.Down) {
		return disagreement("the branches to −∞ at x = "+x, sidesText(f.Down), sidesText(Sides(derived.Down)))
	}
	if f.Up != Sides(derived.Up) {
		return disagreement("the branches to +∞ at x = "+x, sidesText(f.Up), sidesText(Sides(derived.Up)))
	}
	var due []int
	for j, point := range derived.Points {
		if point.Inside || point.Sides != (adjacency.Sides{}) {
			due = append(due, j)
		}
	}
	if len(f.Points) != len(due) {
		return disagreement("the number of points at x = "+x, len(f.Points), len(due))
	}
	if !slices.Equal(listed, due) {
		return disagreement("the roots in the box at x = "+x, listed, due)
	}
	for j, point := range f.Points {
		place, other := "("+x+", "+point.Y.Decimal+")", derived.Points[due[j]]
		if point.Sides != Sides(other.Sides) {
			return disagreement("the branches at "+place, sidesText(point.Sides), sidesText(Sides(other.Sides)))
		}
		if point.Excluded == other.Inside {
			return disagreement("whether "+place+" lies in the box", !point.Excluded, other.Inside)
		}
	}
	return nil
}

func sidesText(s Sides) string { return fmt.Sprintf("%d left and %d right", s.Left, s.Right) }

func disagreement(subject string, analysed, derived any) error {
	return fmt.Errorf("%w on %s: the analysis gives %v, adjacency boxes give %v", ErrDisagreement, subject, analysed, derived)
}
