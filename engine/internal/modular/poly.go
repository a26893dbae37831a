package modular

import (
	"context"
	"slices"
)

// A polynomial is a slice of residues by rising power, with no zero on top.

// Trim drops the zeros on top of a.
func Trim(a []float64) []float64 {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}

// Eval returns a(x).
func (f *Field) Eval(a []float64, x float64) float64 {
	var value float64
	for _, c := range slices.Backward(a) {
		value = f.Reduce(f.Mul(value, x) + c)
	}
	return value
}

// Derivative returns a′.
func (f *Field) Derivative(a []float64) []float64 {
	derivative := make([]float64, max(len(a)-1, 0))
	for i := range derivative {
		derivative[i] = f.Mul(a[i+1], f.Int(i+1))
	}
	return Trim(derivative)
}

// divide overwrites a with its remainder by b, which it returns, followed by
// the quotient. It takes two terms of the quotient in each pass over b.
func (f *Field) divide(a, b []float64) []float64 {
	n := len(b) - 1
	if len(a) <= n {
		return a
	}
	inverse := f.Inv(b[n])
	if n == 0 {
		f.Scale(a, inverse, a)
		return a[:0]
	}
	top := len(a) - 1
	for ; top > n; top -= 2 {
		u := f.Mul(a[top], inverse)
		v := f.Mul(f.Reduce(a[top-1]-f.Mul(u, b[n-1])), inverse)
		low := top - 1 - n
		a[low] = f.Reduce(a[low] - f.Mul(v, b[0]))
		f.AddScaled(a[low+1:top-1], -u, b, -v, b[1:])
		a[top], a[top-1] = u, v
	}
	if top == n {
		a[n] = f.Mul(a[n], inverse)
		f.AddScaled(a[:n], -a[n], b, 0, b)
	}
	return Trim(a[:n])
}

// Quo returns the quotient of a by a nonzero b.
func (f *Field) Quo(a, b []float64) []float64 {
	if len(a) < len(b) {
		return nil
	}
	a = slices.Clone(a)
	f.divide(a, b)
	return a[len(b)-1:]
}

// GCD returns the monic greatest common divisor of a and b.
func (f *Field) GCD(ctx context.Context, a, b []float64) ([]float64, error) {
	a, b = slices.Clone(a), slices.Clone(b)
	for len(b) > 0 {
		if len(b)%64 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		a, b = b, f.divide(a, b)
	}
	if len(a) > 0 {
		f.Scale(a, f.Inv(a[len(a)-1]), a)
	}
	return a, nil
}

// SquareFree returns monic, square-free, coprime polynomials such that a is a
// multiple of the product of the factors[i]^(i+1), by Yun's algorithm. The
// degree of a is positive and below p.
func (f *Field) SquareFree(ctx context.Context, a []float64) (factors [][]float64, err error) {
	rest, slope := a, f.Derivative(a)
	for first := true; len(rest) > 1; first = false {
		common, err := f.GCD(ctx, rest, slope)
		if err != nil {
			return nil, err
		}
		if !first {
			factors = append(factors, common)
		}
		if len(common) > 1 {
			rest, slope = f.Quo(rest, common), f.Quo(slope, common)
		}
		slope = f.sub(slope, f.Derivative(rest))
	}
	return factors, nil
}

func (f *Field) sub(a, b []float64) []float64 {
	difference := make([]float64, max(len(a), len(b)))
	copy(difference, a)
	f.AddScaled(difference[:len(b)], -1, b, 0, b)
	return Trim(difference)
}
