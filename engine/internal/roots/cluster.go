package roots

import "github.com/curvels/curvels/engine/internal/ball"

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
