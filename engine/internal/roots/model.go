package roots

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/curvels/curvels/engine/internal/ball"
	"github.com/curvels/curvels/engine/internal/work"
)

// A model stands for f on a span [a, b], 0 < a < b ≤ 2a. With x = a·(1 + w·s)
// for s in [0, 1], it is a polynomial g(s) of lower degree such that e(s) =
// f(x)/(x/a)^k − g(s) has |e| + |e′| at most a known margin. Dropping the terms
// that do not matter on the span is what makes degrees in the thousands cheap.

// plan holds the choices for a model. Any choice gives a valid model.
type plan struct {
	low, high int // the terms of f that are kept
	target    int // the error aimed at is about 2^target
	prec      int
	pieces    int // above 1 if narrower spans would cost less
}

// model holds the Bernstein coefficients of g, from s = 0 to s = 1.
type model struct {
	signs  []int
	sizes  []ball.Mag // with a relative error below sizeError
	margin ball.Mag
}

const sizeError = 0x1p-46

// value returns f(x) ≠ 0 to a few bits, trying the given precision first.
func (h *halfLine) value(ctx context.Context, x *ball.Ball, prec int) (*ball.Ball, error) {
	for prec = max(prec, 128+x.Bits()); ; prec *= 2 {
		if value := ball.At(ctx, prec).Eval(h.f, x); value.Accuracy() > 4 || ctx.Err() != nil {
			return value, ctx.Err()
		}
	}
}

func (h *halfLine) plan(ctx context.Context, span Interval, guard, prec int) (p plan, err error) {
	var logX, logValue [2]float64
	err = work.Each(ctx, 2, func(i int) error {
		end := [2]*ball.Ball{span.Lo, span.Hi}[i]
		value, err := h.value(ctx, end, prec)
		logX[i], logValue[i] = end.Size().Log2(), value.Size().Log2()
		return err
	})
	if err != nil {
		return p, err
	}
	spare := float64(guard + 2*bits.Len(uint(len(h.f))))
	matters := func(i int) bool {
		return h.logs[i]+float64(i)*logX[0] > logValue[0]-spare || h.logs[i]+float64(i)*logX[1] > logValue[1]-spare
	}
	for p.high = len(h.f) - 1; !matters(p.high); p.high-- {
	}
	for ; !matters(p.low); p.low++ {
	}
	factoredOut := float64(p.low) * (logX[1] - logX[0])
	target := min(logValue[0], logValue[1]-factoredOut) - float64(guard)
	_, largestLow := h.largestTerm(logX[0])
	_, largestHigh := h.largestTerm(logX[1])
	growth := largestHigh - factoredOut - largestLow
	p.target, p.prec = int(target), int(largestHigh-factoredOut-target+spare)-guard+8
	p.pieces = 1
	if affordable := largestLow - target; p.high-p.low > 100 && growth > affordable {
		p.pieces = 2 << min(3, int(math.Log2(growth/affordable)))
	}
	return p, nil
}

func (h *halfLine) model(ctx context.Context, span Interval, p plan) (*model, error) {
	ar := ball.At(ctx, p.prec)
	kept := h.p[p.low : p.high+1]
	n := len(kept) - 1
	w := ar.Div(span.width(), span.Lo)

	// Everything is divided by a^low, so the terms are fᵢ₊ₗ·aⁱ·(1 + w·s)ⁱ.
	target := p.target - int(float64(p.low)*span.Lo.Size().Log2())
	margin := h.dropped(span, p)

	// Rounding term i by δ moves g and g′ by at most δ·(i+1)·(1+w)ⁱ.
	stretch, weight := w.Upper().Add(ball.Pow2(0)), ball.Pow2(0)
	unit := target - int(float64(n)*stretch.Log2()) - 2*bits.Len(uint(n+1))
	taylor, sizes := integers(n+1, p.prec+64), make([]ball.Mag, n+1)
	for i, term := range ar.Stretch(n+1, func(i int) *big.Int { return kept[i] }, span.Lo) {
		term.Fixed(&taylor[i], unit)
		margin = margin.Add(term.Radius().Add(ball.Pow2(unit)).Mul(weight).Times(i + 1))
		sizes[i], weight = term.Upper(), weight.Mul(stretch)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	degree, tail := truncation(sizes, w.Upper(), ball.Pow2(target))
	margin = margin.Add(tail)
	if err := shiftByOne(ctx, taylor, degree+1); err != nil {
		return nil, err
	}

	// Reversing and shifting again turns powers of s into Bernstein form.
	scaled, exp := integers(degree+1, p.prec+degree+64), target-2*bits.Len(uint(degree+1))
	for j, c := range ar.Stretch(degree+1, func(j int) *big.Int { return &taylor[j] }, w) {
		c.Fixed(&scaled[degree-j], exp-unit)
		margin = margin.Add(c.Radius().Shift(unit).Add(ball.Pow2(exp)).Times(j + 1))
	}
	if err := shiftByOne(ctx, scaled, degree+1); err != nil {
		return nil, err
	}
	return newModel(scaled, exp, margin), nil
}

// integers returns n zeros with room for the given bits, in one allocation.
func integers(n, room int) []big.Int {
	list, width := make([]big.Int, n), room/bits.UintSize+2
	words := make([]big.Word, n*width)
	for i := range list {
		list[i].SetBits(words[i*width : i*width : (i+1)*width])
	}
	return list
}

// newModel takes the Bernstein coefficients backwards, each times its binomial
// and in units of 2^exp.
func newModel(scaled []big.Int, exp int, margin ball.Mag) *model {
	degree := len(scaled) - 1
	m := &model{make([]int, degree+1), make([]ball.Mag, degree+1), margin}
	binomial := big.NewInt(1)
	var small, product big.Int
	for j := range scaled {
		c := &scaled[degree-j]
		m.signs[j], m.sizes[j] = c.Sign(), ball.Dyadic(c, exp).Size().Div(ball.Int(binomial).Size())
		product.Mul(binomial, small.SetInt64(int64(degree-j)))
		binomial.Quo(&product, small.SetInt64(int64(j+1)))
	}
	return m
}

// dropped bounds the terms outside the plan, and their derivatives in s.
func (h *halfLine) dropped(span Interval, p plan) ball.Mag {
	var below ball.Mag
	inverse, b := ball.Pow2(0).Div(span.Lo.Lower()), span.Hi.Upper()
	for _, c := range h.f[:p.low] {
		below = below.Add(c.Size()).Mul(inverse)
	}
	above := h.f[p.high+1:].Majorant(b)
	for range p.high + 1 - p.low {
		above = above.Mul(b)
	}
	return below.Add(above).Times(len(h.f))
}

// truncation returns a degree at which Σ cᵢ·(1 + w·s)ⁱ, with |cᵢ| ≤ sizesᵢ, may be
// cut, and a bound on Σ (j+1)·|tⱼ| over the coefficients tⱼ cut off. On the circle
// |s| = ρ ≥ 2 the sum is at most some M, so |tⱼ| ≤ M/ρʲ.
func truncation(sizes []ball.Mag, w, target ball.Mag) (degree int, tail ball.Mag) {
	degree = len(sizes) - 1
	for _, logRho := range [...]int{1, 2, 3, 5, max(8, -w.Exp()-8), max(12, -w.Exp())} {
		var bound ball.Mag
		reach := w.Shift(logRho).Add(ball.Pow2(0))
		for _, size := range slices.Backward(sizes) {
			bound = bound.Mul(reach).Add(size)
		}
		bound = bound.Times(2 * len(sizes))
		if cut := max(1, (bound.Exp()-target.Exp())/logRho); cut < degree {
			degree, tail = cut, bound.Shift(-logRho*(cut+1))
		}
	}
	return degree, tail
}
