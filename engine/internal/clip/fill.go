package clip

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine/internal/axis"
	"github.com/curvels/curvels/engine/internal/cells"
	"github.com/curvels/curvels/engine/internal/poly"
	"github.com/curvels/curvels/engine/internal/roots"
	"github.com/curvels/curvels/engine/internal/topology"
)

// tally sorts the arcs above an x that is not special by a range of y.
type tally struct {
	below, within int // strictly
	atLo, atHi    bool
}

func (p *Part) tallyAt(ctx context.Context, x *big.Rat, y axis.Range) (t tally, err error) {
	f := p.whole.Q.Poly.AtX(x)
	isRoot := func(end *big.Rat) bool { return end != nil && f.SignAt(end) == 0 }
	t.atLo, t.atHi = isRoot(y.Lo.Value), isRoot(y.Hi.Value)
	for _, end := range y.Ends() {
		if isRoot(end) {
			f, _ = f.Quo(poly.Linear(end))
		}
	}
	counts, err := roots.CountBetween(ctx, f, y.Ends())
	if err != nil {
		return t, err
	}
	if y.Lo.Value != nil {
		t.below, counts = counts[0], counts[1:]
	}
	if !y.IsPoint() {
		t.within = counts[0]
	}
	return t, nil
}

func (p *Part) fillStrip(ctx context.Context, i int) error {
	strip := &p.Strips[i]
	if strip.Outside = i == 0 && p.X.Lo.Value != nil || i == len(p.Cuts) && p.X.Hi.Value != nil; strip.Outside {
		return nil
	}
	t, err := p.tallyAt(ctx, p.samples[i], p.Y)
	p.hidden[i], strip.Arcs = t.below, t.within
	strip.OnBottom, strip.OnTop = t.atLo && !p.Y.Lo.Open, t.atHi && !p.Y.Hi.Open
	if strip.OnBottom {
		strip.Arcs++
	} else if t.atLo {
		p.hidden[i]++
	}
	if strip.OnTop && !p.Y.IsPoint() {
		strip.Arcs++
	}
	return err
}

// wholeColumn returns the column that a cut has in the unrestricted curve.
func (p *Part) wholeColumn(ctx context.Context, cut *Cut) (column cells.Column, err error) {
	if cut.Line >= 0 {
		return cells.ColumnOf(p.whole.Lines[cut.Line]), nil
	}
	if cut.Fiber, err = p.whole.Q.Solve(ctx, cut.X, nil); err != nil {
		return column, err
	}
	column.Points = slices.Repeat([]cells.Point{{Sides: topology.Sides{Left: 1, Right: 1}}}, len(cut.Fiber.Real))
	return column, nil
}

// run deals out the arcs of a strip from the bottom up.
type run struct {
	hidden, shown int
}

// take deals out n arcs, and returns how many of them lie in the box.
func (r *run) take(n int) int {
	skipped := min(n, r.hidden)
	taken := min(n-skipped, r.shown)
	r.hidden, r.shown = r.hidden-skipped, r.shown-taken
	return taken
}

func (p *Part) fillColumn(ctx context.Context, i int) error {
	cut, column := &p.Cuts[i], &p.Columns[i]
	whole, err := p.wholeColumn(ctx, cut)
	if err != nil {
		return err
	}
	left, right := run{p.hidden[i], p.Strips[i].Arcs}, run{p.hidden[i+1], p.Strips[i+1].Arcs}
	// An arc in the box ends at a place that touches the box.
	lost := false
	take := func(all topology.Sides, touches bool) topology.Sides {
		sides := topology.Sides{Left: left.take(all.Left), Right: right.take(all.Right)}
		lost = lost || !touches && sides != topology.Sides{}
		return sides
	}
	column.Outside, column.Vertical = !cut.inside, whole.Vertical && cut.inside
	column.Down = take(whole.Down, p.Y.Lo.Value == nil)
	for j, point := range whole.Points {
		place, err := p.Y.Place(ctx, cut.Fiber.Real[j])
		if err != nil {
			return err
		}
		point.Sides, point.Excluded = take(point.Sides, place.Near), !place.Inside || !cut.inside
		if point.Excluded && point.Sides == (topology.Sides{}) {
			continue
		}
		column.Points, cut.Roots = append(column.Points, point), append(cut.Roots, j)
		column.OnBottom, column.OnTop = column.OnBottom || place.AtLo, place.AtHi
	}
	column.Up = take(whole.Up, p.Y.Hi.Value == nil)
	if lost || left.shown > 0 || right.shown > 0 {
		return fmt.Errorf("%w: an arc in the box ends outside it at fiber %d", topology.ErrInconsistent, i+1)
	}
	return nil
}
