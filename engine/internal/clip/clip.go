// Package clip restricts the decomposition of a curve to a box.
//
// It adds fibers at the box's sides and wherever the curve meets its top or
// bottom. Between two fibers no arc then enters or leaves the box, so the arcs
// inside are a run of consecutive ones, which one rational sample determines. A
// line along an edge adds no fiber: other branches meet it at singular points.
package clip

import (
	"context"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine/internal/algebraic"
	"github.com/curvels/curvels/engine/internal/axis"
	"github.com/curvels/curvels/engine/internal/cells"
	"github.com/curvels/curvels/engine/internal/fiber"
	"github.com/curvels/curvels/engine/internal/poly"
	"github.com/curvels/curvels/engine/internal/topology"
	"github.com/curvels/curvels/engine/internal/work"
)

// Part is the part of a curve in the box X × Y.
type Part struct {
	X, Y axis.Range
	cells.Diagram
	// Cuts runs parallel to the diagram's columns.
	Cuts []Cut
	// Followers runs parallel to the whole curve's asymptotes, and counts the
	// branches that approach each inside the box.
	Followers []topology.Sides

	whole *topology.Decomposition
	// One for each strip: a rational x, and the number of arcs below the box.
	samples []*big.Rat
	hidden  []int
}

// Cut is the fiber behind a column.
type Cut struct {
	X *algebraic.Number
	// Line is its index among the whole curve's lines, or −1 if the box adds it.
	Line  int
	Fiber *fiber.Fiber
	// Roots gives the index in Fiber.Real of each point of the column.
	Roots []int

	inside bool
}

// Restrict returns the part of a curve in the box x × y.
func Restrict(ctx context.Context, whole *topology.Decomposition, x, y axis.Range) (*Part, error) {
	p := &Part{X: x, Y: y, whole: whole}
	p.Short = y.Lo.Value != nil && y.Hi.Value != nil
	if err := p.findCuts(ctx); err != nil {
		return nil, err
	}
	p.Columns, p.Strips, p.hidden = make([]cells.Column, len(p.Cuts)), make([]cells.Strip, len(p.samples)), make([]int, len(p.samples))
	if err := work.Each(ctx, len(p.Strips), func(i int) error { return p.fillStrip(ctx, i) }); err != nil {
		return nil, err
	}
	if err := work.Each(ctx, len(p.Columns), func(i int) error { return p.fillColumn(ctx, i) }); err != nil {
		return nil, err
	}
	return p, p.countFollowers(ctx)
}

// findCuts lists the special x in the closure of the box, and samples between them.
func (p *Part) findCuts(ctx context.Context) error {
	cuts, err := p.addedCuts(ctx)
	if err != nil {
		return err
	}
	for i, line := range p.whole.Lines {
		cuts = append(cuts, Cut{X: line.X, Line: i, Fiber: line.Fiber})
	}
	for _, cut := range cuts {
		place, err := p.X.Place(ctx, cut.X)
		if err != nil {
			return err
		}
		if cut.inside = place.Inside; place.Near {
			p.Cuts = append(p.Cuts, cut)
		}
	}
	if err := algebraic.Sort(ctx, p.Cuts, func(c Cut) algebraic.Approximable { return c.X }); err != nil {
		return err
	}
	xs := make([]*algebraic.Number, len(p.Cuts))
	for i, cut := range p.Cuts {
		xs[i] = cut.X
	}
	p.samples, err = algebraic.Separators(ctx, xs)
	return err
}

// addedCuts returns the sides and the edge crossings that are not special already.
func (p *Part) addedCuts(ctx context.Context) ([]Cut, error) {
	var marks axis.Marks
	marks.Skip(p.whole.Vertical)
	for _, factor := range p.whole.Factors {
		marks.Skip(factor.Poly)
	}
	var sides, edges []poly.Poly
	for _, x := range p.X.Ends() {
		sides = append(sides, poly.Linear(x))
	}
	for _, y := range p.Y.Ends() {
		edges = append(edges, p.whole.Q.Poly.AtY(y))
	}
	for _, polynomial := range slices.Concat(sides, edges) {
		if _, err := marks.Add(ctx, polynomial); err != nil {
			return nil, err
		}
	}
	cuts := make([]Cut, len(marks.Numbers))
	for i, x := range marks.Numbers {
		cuts[i] = Cut{X: x, Line: -1}
	}
	return cuts, nil
}
