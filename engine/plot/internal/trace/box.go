package trace

import (
	"math/big"

	"github.com/curvels/curvels/engine/plot/internal/exact"
)

// hidden returns how many of the whole curve's arcs lie below the box over an
// interval of the restricted curve, and how many there are in all. No arc enters
// or leaves the box inside the interval, so one exact fiber tells.
func (w *walker) hidden(interval int) (below, total int, err error) {
	box := w.curve.Box
	if box == nil || box.YMin.Value == nil && box.YMax.Value == nil {
		return 0, w.curve.Arcs[interval], nil
	}
	var x *big.Rat
	if x, err = exact.Sample(w.ctx, w.curve.Fibers, interval); err != nil {
		return 0, 0, err
	}
	f, err := w.whole.FiberAt(w.ctx, x)
	if err != nil {
		return 0, 0, err
	}
	for ; box.YMin.Value != nil && below < len(f.Points); below++ {
		order, err := exact.Compare(w.ctx, f.Points[below].Y, box.YMin.Value)
		if err != nil {
			return 0, 0, err
		}
		if order > 0 || order == 0 && !box.YMin.Open {
			break
		}
	}
	return below, len(f.Points), nil
}
