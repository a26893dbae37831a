package engine

import "math/big"

// Box is a rectangle, strip or quadrant with rational bounds. Its zero value is
// the whole plane.
type Box struct {
	XMin, XMax, YMin, YMax Bound
}

// Bound is one side of a [Box]. A nil Value leaves that side unbounded.
type Bound struct {
	Value *big.Rat
	Open  bool
}

// Empty reports whether the box holds no point.
func (b Box) Empty() bool {
	return emptyRange(b.XMin, b.XMax) || emptyRange(b.YMin, b.YMax)
}

func emptyRange(low, high Bound) bool {
	if low.Value == nil || high.Value == nil {
		return false
	}
	order := low.Value.Cmp(high.Value)
	return order > 0 || order == 0 && (low.Open || high.Open)
}
