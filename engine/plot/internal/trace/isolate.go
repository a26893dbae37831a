package trace

import (
	"math"
	"slices"

	"github.com/curvels/curvels/engine/plot/internal/chart"
	"github.com/curvels/curvels/engine/plot/internal/exact"
)

// piece is a part of a column that may hold roots.
type piece struct {
	exact.Span
	line  chart.Line
	form  chart.Form
	count chart.Count
	how   closeness
	// fresh says that the chart was made for this very piece.
	fresh bool
	// solved says that the piece is narrow and proved to hold one root.
	solved bool
	// roots is how many it holds, once that is settled.
	roots int
}

// blur is the width in pixels to which a column resolves heights.
const blur = 1.0 / 32

// isolate fills in the heights of the arcs that are in the band at x, in floats,
// and reports whether it could.
//
// Their number is known, which often settles how many each piece holds long
// before Descartes' rule alone would. Arcs closer than the blur need never be
// told apart, from each other or from complex roots.
func (w *walker) isolate(atlas *atlas, x float64, heights []exact.Span) bool {
	if len(heights) == 0 {
		return true
	}
	// Error bounds are tighter on a piece that does not straddle the centre.
	cuts := []float64{w.band[0], w.band[1]}
	if centre := unround(0); cuts[0] < centre && centre < cuts[1] {
		cuts = []float64{cuts[0], centre, cuts[1]}
	}
	w.pieces = w.pieces[:0]
	for i := range cuts[1:] {
		p, ok := w.newPiece(atlas, x, exact.Span{Lo: cuts[i], Hi: cuts[i+1]}, wholeView)
		if !ok {
			return false
		}
		w.insert(len(w.pieces), p)
	}
	for range 64 + 32*len(heights) {
		settled := w.settle(len(heights))
		i := w.nextPiece(settled)
		if i < 0 {
			return settled && w.report(heights)
		}
		if !w.improve(atlas, x, i) {
			break
		}
	}
	return false
}

func (w *walker) newPiece(atlas *atlas, x float64, span exact.Span, how closeness) (piece, bool) {
	c, err := atlas.chart(w.ctx, how, exact.Span{Lo: x, Hi: x}, span)
	if err != nil {
		return piece{}, false
	}
	line := c.Vertical(&w.scratch, x)
	return piece{Span: span, line: line, form: line.Between(&w.scratch, span.Lo, span.Hi), how: how, fresh: how == onTheSpot}, true
}

// insert counts a piece's roots and lists it if it may have any.
func (w *walker) insert(at int, p piece) {
	if p.count = p.form.Count(); p.count.Most == 0 {
		return
	}
	if p.count.Most == 1 {
		if lo, hi, ok := p.line.Root(p.form, p.Lo, p.Hi, blur*w.y.pixel/2); ok {
			p.Span, p.solved, p.count.Least = exact.Span{Lo: lo, Hi: hi}, true, 1
		}
	}
	w.pieces = slices.Insert(w.pieces, at, p)
}

// settle shares out the roots among the pieces, if their bounds leave one way.
func (w *walker) settle(roots int) bool {
	least, most, undecided := 0, 0, 0
	for i := range w.pieces {
		count := w.pieces[i].count
		least, most = least+count.Least, most+count.Most
		if count.Least < count.Most {
			undecided++
		}
	}
	if least != roots && most != roots && undecided != 1 {
		return false
	}
	for i := range w.pieces {
		p := &w.pieces[i]
		p.roots = min(p.count.Most, p.count.Least+roots-least)
	}
	return true
}

// nextPiece returns the widest piece that needs more work, or -1.
func (w *walker) nextPiece(settled bool) int {
	widest, width := -1, 0.0
	if settled {
		width = blur * w.y.pixel
	}
	for i := range w.pieces {
		if p := &w.pieces[i]; !p.solved && (!settled || p.roots > 0) && p.Hi-p.Lo > width {
			widest, width = i, p.Hi-p.Lo
		}
	}
	return widest
}

// improve moves a piece to a nearer chart if it lacks accuracy, or else halves it.
func (w *walker) improve(atlas *atlas, x float64, i int) bool {
	p := w.pieces[i]
	w.pieces = slices.Delete(w.pieces, i, i+1)
	inaccurate := p.count.Most > p.count.Hope || p.count.Most == 1
	if how := min(p.how+1, onTheSpot); inaccurate && !p.fresh && p.Hi-p.Lo < math.Ldexp(1, -how.levels()) {
		nearer, ok := w.newPiece(atlas, x, p.Span, how)
		if ok {
			w.insert(i, nearer)
		}
		return ok
	}
	// The cuts are multiples of 2^-16 under 32, so this far down the middle is exact.
	if p.Hi-p.Lo < 0x1p-24 {
		return false
	}
	p.fresh = false
	lower, upper := p, p
	lower.Hi, upper.Lo = p.Mid(), p.Mid()
	lower.form, upper.form = p.form.Halves(&w.scratch)
	w.insert(i, upper)
	w.insert(i, lower)
	return true
}

func (w *walker) report(heights []exact.Span) bool {
	found := heights[:0:len(heights)]
	for i := range w.pieces {
		for range w.pieces[i].roots {
			found = append(found, w.pieces[i].Span)
		}
	}
	return len(found) == len(heights)
}
