package plot_test

// The checks in this file share no code with the tracer. They ask Sturm's
// theorem, in exact arithmetic, where the polynomial has roots.

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/stretchr/testify/require"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot"
)

// oracle holds a curve's polynomial in the coordinates of a scene, in
// hundredths of a pixel.
type oracle struct {
	scene *plot.Scene
	curve *engine.Curve
	terms []engine.Term
}

func newOracle(c *engine.Curve, scene *plot.Scene) oracle {
	w := scene.Window
	step := func(from, to *big.Rat, pixels int) *big.Rat {
		length := new(big.Rat).Sub(to, from)
		return length.Quo(length, big.NewRat(int64(100*pixels), 1))
	}
	inner := [2]terms{{{}: w.XMin, {1, 0}: step(w.XMin, w.XMax, scene.Width)}, {{}: w.YMax, {0, 1}: step(w.YMax, w.YMin, scene.Height)}}
	var powers [2][]terms
	for axis := range powers {
		powers[axis] = []terms{constant(big.NewRat(1, 1))}
		for i := range c.SquareFreePart.Degree() {
			powers[axis] = append(powers[axis], terms{}.addProduct(powers[axis][i], inner[axis]))
		}
	}
	sum := terms{}
	for _, term := range c.SquareFreePart.Terms() {
		sum.addProduct(terms{}.addProduct(constant(new(big.Rat).SetInt(term.Coefficient)), powers[0][term.X]), powers[1][term.Y])
	}
	return oracle{scene, c, sum.cleared().Primitive().Terms()}
}

// univariate lists coefficients by rising power, and does not end in a zero.
type univariate []*big.Int

func (f univariate) trimmed() univariate {
	for len(f) > 0 && f[len(f)-1].Sign() == 0 {
		f = f[:len(f)-1]
	}
	return f
}

func (f univariate) signAt(t int) int {
	value := new(big.Int)
	for _, coefficient := range slices.Backward(f) {
		value.Add(value.Mul(value, big.NewInt(int64(t))), coefficient)
	}
	return value.Sign()
}

// sturm returns the Sturm chain of f.
func (f univariate) sturm() []univariate {
	var derivative univariate
	for i, coefficient := range f[1:] {
		derivative = append(derivative, new(big.Int).Mul(coefficient, big.NewInt(int64(i+1))))
	}
	chain := []univariate{f}
	for next := derivative; len(next) > 0; next = chain[len(chain)-2].negatedRemainder(next) {
		chain = append(chain, next)
	}
	return chain
}

// negatedRemainder returns a positive multiple of −(f mod g).
func (f univariate) negatedRemainder(g univariate) univariate {
	lead := g[len(g)-1]
	for len(f) >= len(g) {
		factor := new(big.Int).Mul(f[len(f)-1], big.NewInt(int64(lead.Sign())))
		next := make(univariate, len(f))
		for i := range f {
			next[i] = new(big.Int).Mul(f[i], new(big.Int).Abs(lead))
			if j := i - len(f) + len(g); j >= 0 {
				next[i].Sub(next[i], new(big.Int).Mul(factor, g[j]))
			}
		}
		f = next.trimmed()
	}
	content, result := new(big.Int), make(univariate, len(f))
	for _, coefficient := range f {
		content.GCD(nil, nil, content, coefficient)
	}
	for i := range f {
		result[i] = new(big.Int).Quo(f[i], content)
		result[i].Neg(result[i])
	}
	return result
}

// hasRoot reports whether f has a root from a to b.
func (f univariate) hasRoot(a, b int) bool {
	if f.signAt(a)*f.signAt(b) <= 0 {
		return true
	}
	chain := f.sturm()
	variations := func(t int) (count int) {
		last := 0
		for _, g := range chain {
			if sign := g.signAt(t); sign != 0 {
				count, last = count+max(-sign*last, 0), sign
			}
		}
		return count
	}
	return variations(a) != variations(b)
}

// line restricts the polynomial to the line on which one coordinate is fixed.
func (o oracle) line(fixed, at int) univariate {
	f := make(univariate, o.curve.SquareFreePart.Degree()+1)
	powers := make([]*big.Int, len(f))
	for i, power := 0, big.NewInt(1); i < len(f); i++ {
		f[i], powers[i] = new(big.Int), power
		power = new(big.Int).Mul(power, big.NewInt(int64(at)))
	}
	for _, term := range o.terms {
		exponents := [2]int{term.X, term.Y}
		sum := f[exponents[1-fixed]]
		sum.Add(sum, new(big.Int).Mul(term.Coefficient, powers[exponents[fixed]]))
	}
	return f.trimmed()
}

// nearCurve reports whether the curve is proved to come within half a pixel of p.
func (o oracle) nearCurve(p plot.Pixel) bool {
	at := [2]int{int(math.Round(100 * p[0])), int(math.Round(100 * p[1]))}
	// No part of these segments is half a pixel from p.
	for _, shift := range []int{0, 10, -10, 20, -20, 30, -30} {
		for fixed := range at {
			if o.line(fixed, at[fixed]+shift).hasRoot(at[1-fixed]-38, at[1-fixed]+38) {
				return true
			}
		}
	}
	// A speck can lie between them, but then it has a special point.
	for _, fiber := range o.curve.Fibers {
		for _, point := range fiber.Points {
			if q := o.locate(fiber.X, point.Y); math.Hypot(q[0]-p[0], q[1]-p[1]) < 0.49 {
				return true
			}
		}
	}
	return false
}

func (o oracle) locate(x, y engine.Real) plot.Pixel {
	var near [2]*big.Rat
	w := o.scene.Window
	bits := 20 + max(new(big.Rat).Sub(w.XMax, w.XMin).Denom().BitLen(), new(big.Rat).Sub(w.YMax, w.YMin).Denom().BitLen())
	for i, r := range []engine.Real{x, y} {
		var err error
		if near[i], _, err = r.Enclose(context.Background(), bits); err != nil {
			panic(err)
		}
	}
	return w.Locate(o.scene.Size, near[0], near[1])
}

// checkNothingInvented checks every vertex, and the middle of every segment.
func (o oracle) checkNothingInvented(t tester) {
	t.Helper()
	for _, path := range o.scene.Drawings[0].Paths {
		for i, p := range path.Points {
			require.True(t, o.nearCurve(p), "vertex %v is off the curve in %v", p, o.scene.Window)
			if i > 0 {
				middle := plot.Pixel{(p[0] + path.Points[i-1][0]) / 2, (p[1] + path.Points[i-1][1]) / 2}
				require.True(t, o.nearCurve(middle), "the segment through %v is off the curve in %v", middle, o.scene.Window)
			}
		}
	}
}

// checkNothingMissed checks, on lines across the part of the scene between two
// corners, that the curve has no point over half a pixel from all that is drawn.
func (o oracle) checkNothingMissed(t tester, low, high plot.Pixel, lines int) {
	t.Helper()
	for fixed := range low {
		for i := range lines {
			at := int(100 * (low[fixed] + (high[fixed]-low[fixed])*(float64(i)+0.437)/float64(lines)))
			f, from := o.line(fixed, at), int(100*low[1-fixed])+1
			end := int(100*high[1-fixed]) - 1
			for _, cover := range append(o.covered(fixed, float64(at)/100), [2]int{end, end}) {
				if to := min(cover[0], end); from < to {
					require.False(t, f.hasRoot(from, to), "a point is missing on line %d = %d, from %d to %d, in %v", fixed, at, from, to, o.scene.Window)
				}
				from = max(from, cover[1])
			}
		}
	}
}

// covered returns, in order, parts of a line within half a pixel of the drawing.
func (o oracle) covered(fixed int, at float64) (parts [][2]int) {
	const reach = 0.35 // along each axis
	add := func(a, b plot.Pixel) {
		if a[fixed] > b[fixed] {
			a, b = b, a
		}
		if a[fixed] > at+reach || b[fixed] < at-reach {
			return
		}
		from, to := a[1-fixed], b[1-fixed]
		if run := b[fixed] - a[fixed]; run > 0 {
			slope := (to - from) / run
			from, to = from+slope*max(at-reach-a[fixed], 0), to-slope*max(b[fixed]-at-reach, 0)
		}
		parts = append(parts, [2]int{int(100 * (min(from, to) - reach)), int(100 * (max(from, to) + reach))})
	}
	for _, path := range o.scene.Drawings[0].Paths {
		for i := 1; i < len(path.Points); i++ {
			add(path.Points[i-1], path.Points[i])
		}
	}
	for _, spot := range o.scene.Drawings[0].Spots {
		add(spot.At, spot.At)
	}
	slices.SortFunc(parts, func(a, b [2]int) int { return a[0] - b[0] })
	return parts
}

// checkTruthful checks a picture of an unrestricted curve both ways.
func checkTruthful(t tester, c *engine.Curve, scene *plot.Scene) {
	t.Helper()
	o := newOracle(c, scene)
	o.checkNothingInvented(t)
	o.checkNothingMissed(t, plot.Pixel{}, plot.Pixel{float64(scene.Width), float64(scene.Height)}, 7)
}

// pieces counts the sets of paths that hang together by shared pixels, and the
// isolated points. It does not look at the components that the paths claim.
func pieces(d plot.Drawing) int {
	var groups [][]plot.Pixel
	for _, path := range d.Paths {
		joined := slices.DeleteFunc(slices.Clone(path.Points), func(p plot.Pixel) bool {
			return slices.ContainsFunc(d.Spots, func(s plot.Spot) bool { return s.Kind == plot.SpotOpen && s.At == p })
		})
		groups = slices.DeleteFunc(groups, func(group []plot.Pixel) bool {
			touches := slices.ContainsFunc(group, func(p plot.Pixel) bool { return slices.Contains(joined, p) })
			if touches {
				joined = append(joined, group...)
			}
			return touches
		})
		groups = append(groups, joined)
	}
	return len(groups) + len(spotsOf(d, plot.SpotIsolated))
}

func spotsOf(d plot.Drawing, kind plot.SpotKind) []plot.Spot {
	return slices.DeleteFunc(slices.Clone(d.Spots), func(s plot.Spot) bool { return s.Kind != kind })
}
