package expand

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine"
)

// Power returns vⁿ for n ≥ 0. As everywhere in algebra, 0⁰ is 1.
func (c *Calculator) Power(v Value, exponent *big.Int) (Value, error) {
	switch {
	case exponent.Sign() == 0:
		return Monomial(0, 0), nil
	case v.IsZero() || exponent.BitLen() == 1:
		return v, nil
	case v.known && v.size.degree == 0 && v.denominator == nil && v.terms[0].Coefficient.BitLen() == 1:
		if exponent.Bit(0) == 0 {
			return Monomial(0, 0), nil
		}
		return v, nil
	}
	n := MaxBits
	if exponent.IsInt64() {
		n = int(min(exponent.Int64(), MaxBits))
	}
	if n*v.size.degree > MaxDegree {
		return Value{}, ErrDegree
	}
	if n == MaxBits {
		return Value{}, ErrBits
	}
	if n == 2 && v.size.terms > 1 {
		return c.Multiply(v, v)
	}
	return c.raise(v, n)
}

func (c *Calculator) raise(v Value, n int) (Value, error) {
	s := v.size.power(n)
	if err := s.check(); err != nil {
		return Value{}, err
	}
	const squaringShare = 4 // Repeated squaring costs a fraction of one product of the result's size.
	cost := termsCost(s) + (productCost(s.normBits, s.normBits)+productCost(s.denominatorBits, s.denominatorBits))/squaringShare
	each := 2 * productCost(s.normBits, v.size.normBits)
	if v.size.terms > 1 {
		cost += Work(v.size.terms) * (Work(s.terms)*each + Work((s.degreeX+1)*(s.degreeY+1)))
	}
	if !c.affords(cost, v.known) {
		return powerBounds(v, n, s), nil
	}
	terms, err := c.raiseTerms(v.terms, n, s.degreeY+1, each)
	if err != nil {
		return Value{}, err
	}
	var denominator *big.Int
	if v.denominator != nil {
		denominator = integerPower(v.denominator, n)
	}
	return newValue(terms, denominator), c.poll(cost)
}

func integerPower(base *big.Int, n int) *big.Int {
	return new(big.Int).Exp(base, big.NewInt(int64(n)), nil)
}

// raiseTerms uses J. C. P. Miller's recurrence, which takes one pass over the
// result. Put x = t^width and y = t, so that the base is t^e·A(t) with A(0) ≠ 0.
// Then C = Aⁿ satisfies A·C′ = n·A′·C, and the coefficients of t^(k−1) give
//
//	k·a₀·cₖ = Σ_{d ≥ 1} ((n + 1)·d − k)·a_d·c_{k−d}.
func (c *Calculator) raiseTerms(base []engine.Term, n, width int, each Work) ([]engine.Term, error) {
	index := func(t engine.Term) int { return t.X*width + t.Y }
	if len(base) > 1 {
		base = slices.Clone(base)
		slices.SortFunc(base, func(a, b engine.Term) int { return cmp.Compare(index(a), index(b)) })
	}
	first := base[0]
	terms := []engine.Term{{Coefficient: integerPower(first.Coefficient, n), X: n * first.X, Y: n * first.Y}}
	if len(base) == 1 {
		return terms, nil
	}

	found := make([]*big.Int, n*(index(base[len(base)-1])-index(first))+1)
	found[0] = terms[0].Coefficient
	var sum, factor, weighted, product big.Int
	for k := 1; k < len(found); k++ {
		sum.SetInt64(0)
		for _, term := range base[1:] {
			d := index(term) - index(first)
			if d > k {
				break
			}
			if found[k-d] == nil {
				continue
			}
			weighted.Mul(factor.SetInt64(int64((n+1)*d-k)), term.Coefficient)
			sum.Add(&sum, product.Mul(&weighted, found[k-d]))
			if err := c.poll(each); err != nil {
				return nil, err
			}
		}
		if sum.Sign() != 0 {
			found[k] = new(big.Int).Quo(&sum, weighted.Mul(factor.SetInt64(int64(k)), first.Coefficient))
			cell := k + n*index(first)
			terms = append(terms, engine.Term{Coefficient: found[k], X: cell / width, Y: cell % width})
		}
	}
	slices.SortFunc(terms, compareTerms)
	return terms, nil
}
