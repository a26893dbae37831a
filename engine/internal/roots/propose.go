package roots

import (
	"math"
	"math/cmplx"

	"github.com/curvels/curvels/engine/internal/ball"
)

// Nothing in this file is trusted: it guesses roots in machine precision.

// propose returns distinct approximations to all the roots of f, whose leading
// coefficient excludes zero and whose constant one is not exactly zero.
func propose(f ball.Poly, stop func() bool) []*ball.Ball {
	n := len(f) - 1
	logs := make([]float64, n+1)
	for i, c := range f {
		logs[i] = c.Upper().Log2()
	}
	logRadii, angles := startingCircles(logs)
	scale := int(math.Round((logs[0] - logs[n]) / float64(n)))
	points := make([]*ball.Ball, n)
	floats, fits := newFloatPoly(f, scale)
	if !fits || logRadii[0] < float64(scale-300) || logRadii[n-1] > float64(scale+300) {
		for i, log := range logRadii {
			points[i] = ball.Complex(cmplx.Rect(math.Exp2(log-math.Floor(log)), angles[i]), int(math.Floor(log)))
		}
		return points
	}
	z := make([]complex128, n)
	for i, log := range logRadii {
		z[i] = cmplx.Rect(math.Exp2(log-float64(scale)), angles[i])
	}
	floats.aberth(z, stop)
	for i := range z {
		points[i] = ball.Complex(z[i], scale)
	}
	return points
}

// startingCircles spreads points on the circles that the Newton polygon of the
// coefficients' logarithms suggests, by rising radius.
func startingCircles(logs []float64) (logRadii, angles []float64) {
	slope := func(i, j int) float64 { return (logs[j] - logs[i]) / float64(j-i) }
	var hull []int
	for i, log := range logs {
		if math.IsInf(log, -1) {
			continue
		}
		for len(hull) > 1 && slope(hull[len(hull)-2], hull[len(hull)-1]) <= slope(hull[len(hull)-1], i)+0.01 {
			hull = hull[:len(hull)-1]
		}
		hull = append(hull, i)
	}
	for edge, to := range hull[1:] {
		from := hull[edge]
		for k := range to - from {
			logRadii = append(logRadii, -slope(from, to))
			angles = append(angles, 2*math.Pi*float64(k)/float64(to-from)+2.4*float64(edge)+0.7)
		}
	}
	return logRadii, angles
}

// floatPoly is a polynomial in floats, with the doubt in each coefficient.
type floatPoly struct {
	coefficients []complex128
	noise        []float64
}

// newFloatPoly returns a multiple of f(2^scale·z), if floats have the range.
func newFloatPoly(f ball.Poly, scale int) (p floatPoly, fits bool) {
	n, top := len(f)-1, math.MinInt
	for i, c := range f {
		top = max(top, c.Upper().Exp()+i*scale)
	}
	p = floatPoly{make([]complex128, n+1), make([]float64, n+1)}
	for i, c := range f {
		z, e := c.Approx()
		p.coefficients[i] = ldexp(z, e+i*scale-top)
		p.noise[i] = c.Radius().Add(c.Size().Shift(-51)).Float(top - i*scale)
	}
	return p, min(f[0].Upper().Exp(), f[n].Upper().Exp()+n*scale) > top-800
}

func ldexp(z complex128, e int) complex128 {
	if e < -1000 {
		return 0
	}
	factor := math.Float64frombits(uint64(min(e, 800)+1023) << 52)
	return complex(real(z)*factor, imag(z)*factor)
}

func norm(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

func inverse(z complex128) complex128 {
	k := 1 / norm(z)
	return complex(real(z)*k, -imag(z)*k)
}

// logDerivative returns p′(z)/p(z), or false if p(z) is lost in the noise.
// Outside the unit circle it works on the reversed polynomial, which cannot overflow.
func (p floatPoly) logDerivative(z complex128) (complex128, bool) {
	n := len(p.coefficients) - 1
	outside := norm(z) > 1
	i, step := n, -1
	if outside {
		z, i, step = inverse(z), 0, 1
	}
	var value, slope complex128
	noise, size := 0.0, math.Sqrt(norm(z))
	for range n + 1 {
		slope = slope*z + value
		value = value*z + p.coefficients[i]
		noise = noise*size + p.noise[i]
		i += step
	}
	if math.Abs(real(value))+math.Abs(imag(value)) <= 2*noise {
		return 0, false
	}
	if outside {
		return z * (complex(float64(n), 0) - z*slope/value), true
	}
	return slope / value, true
}

// aberth improves all the approximations at once.
func (p floatPoly) aberth(z []complex128, stop func() bool) {
	settled := make([]bool, len(z))
	for round, moving := 0, true; moving && round < 200; round++ {
		moving = false
		for i := range z {
			if settled[i] {
				continue
			}
			if len(z) > 64 && stop() {
				return
			}
			pull, clear := p.logDerivative(z[i])
			for j, other := range z {
				if clear && j != i {
					pull -= inverse(z[i] - other)
				}
			}
			step := inverse(pull)
			if size := norm(z[i] - step); !clear || !(size > 0x1p-800 && size < 0x1p800) {
				settled[i] = true
				continue
			}
			z[i] -= step
			settled[i], moving = norm(step) < 0x1p-100*norm(z[i]), true
		}
	}
}
