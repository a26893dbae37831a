package roots

import (
	"context"
	"math/big"

	"github.com/curvels/curvels/engine/internal/ball"
)

// clusterCentre proposes a centre for k roots of f near start, by Newton's
// iteration on the (k−1)-th derivative, which has a simple root among them. It
// stops once the steps are small beside the cluster or below enough, and returns
// the first k+1 Taylor coefficients there.
func clusterCentre(ar *ball.Arith, f ball.Poly, start *ball.Ball, k int, enough ball.Mag) (*ball.Ball, ball.Poly) {
	centre, last := start, ball.Infinity()
	for {
		t := ar.Taylor(f, centre, k+1)
		step := ar.Div(t[k-1], ar.Mul(t[k], ball.Small(k)))
		size := step.Size()
		if !step.NonZero() || !size.Less(last.Shift(-1)) || size.Less(rootBound(t).Shift(-4).Div(ball.Pow2(0).Times(k)).Max(enough)) {
			return centre, t
		}
		centre, last = ar.Sub(centre, step).Centre(), size
	}
}

// rootBound returns Fujiwara's bound on the magnitudes of the roots of f.
func rootBound(f ball.Poly) ball.Mag {
	n := len(f) - 1
	var bound ball.Mag
	for i, c := range f[:n] {
		bound = bound.Max(c.Upper().Div(f[n].Lower()).Root(n - i))
	}
	return bound.Shift(1)
}

// cutAroundCluster cuts a narrow span closely around what looks like a cluster
// of k roots, so that a cluster is reached quadratically. The cut is only a
// proposal: it returns every piece that is not proved to hold no root.
func (h *halfLine) cutAroundCluster(ctx context.Context, span Interval, k, prec int) []Interval {
	width := span.width().Size()
	depth := span.Lo.Size().Exp() - width.Exp()
	ar := ball.At(ctx, prec+2*k*depth)
	centre, t := clusterCentre(ar, h.f, span.middle(), min(k, len(h.f)-1), width.Shift(-2*depth))
	reach := rootBound(t).Times(4 * k).Max(width.Shift(-2 * depth))
	if !reach.Less(width.Shift(-4)) {
		return []Interval{span}
	}
	exp := reach.Exp() - h.prime.Size().Exp()
	steps := ar.Div(centre, h.prime).Fixed(new(big.Int), exp)
	at := func(offset int64) *ball.Ball {
		return ball.Product(h.prime, ball.Dyadic(new(big.Int).Add(steps, big.NewInt(offset)), exp))
	}
	lo, hi := at(-2), at(3)
	if ball.Compare(span.Lo, lo) >= 0 || ball.Compare(hi, span.Hi) >= 0 {
		return []Interval{span}
	}
	inner := ball.Difference(centre, lo).Lower().Min(ball.Difference(hi, centre).Lower())
	if ball.Compare(lo, centre) < 0 && ball.Compare(centre, hi) < 0 && emptyRing(ball.At(ctx, prec), h.f, centre, t, inner, span.width().Upper()) {
		return []Interval{between(lo, hi)}
	}
	return []Interval{between(span.Lo, lo), between(lo, hi), between(hi, span.Hi)}
}

// emptyRing is Pellet's test. Given the Taylor coefficients t of f at centre, it
// reports whether the last of them outweighs all the other terms, and so leaves f
// no root, at every distance from inner to outer.
func emptyRing(ar *ball.Arith, f ball.Poly, centre *ball.Ball, t ball.Poly, inner, outer ball.Mag) bool {
	k := len(t) - 1
	var below ball.Mag
	for _, c := range t[:k] {
		below = below.Add(c.Upper()).Div(inner)
	}
	room := t[k].Lower().SubDown(below)

	// With R = |centre| + outer, the terms from the j-th on add up to at most
	// (n·r/R)ʲ·Σ |fᵢ|·Rⁱ at distance r. Those before it are computed.
	far := centre.Upper().Add(outer)
	ratio := ball.Pow2(0).Times(len(f)).Div(far)
	tail, j := f.Majorant(far), 0
	for ; j < k; j++ {
		tail = tail.Mul(ratio)
	}
	for ; j == k || !tail.Less(room.Shift(-1)); j++ {
		if j > k+mostExtraTerms {
			return false
		}
		tail = tail.Mul(ratio).Mul(outer)
	}
	if j > k+1 {
		tail = tail.Add(ar.Taylor(f, centre, j)[k+1:].Majorant(outer).Mul(outer))
	}
	return tail.Less(room)
}

// mostExtraTerms is where searching a ring becomes cheaper than proving it empty.
const mostExtraTerms = 6
