package expand

import "math/big"

// commonDenominator returns a common multiple of the denominators and its log₂.
// Past the budget it returns nil and a bound.
func (c *Calculator) commonDenominator(parts []Value) (*big.Int, float64, error) {
	multiple, scratch := big.NewInt(1), new(big.Int)
	for i, part := range parts {
		d := part.denominator
		if d == nil {
			continue
		}
		cost := 2 * productCost(float64(multiple.BitLen()), part.size.denominatorBits)
		if !c.affords(cost, true) {
			bits := log2(multiple) + multipleBound(parts[i:])
			return nil, bits, nil
		}
		switch {
		case scratch.Rem(multiple, d).Sign() == 0:
		case min(multiple.BitLen(), d.BitLen()) <= gcdBits:
			multiple.Mul(multiple, scratch.Quo(d, scratch.GCD(nil, nil, scratch, d)))
		case scratch.Rem(d, multiple).Sign() == 0:
			multiple.Set(d)
		default:
			multiple.Mul(multiple, d)
		}
		if multiple.BitLen() > MaxBits {
			return nil, 0, ErrBits
		}
		if err := c.poll(cost); err != nil {
			return nil, 0, err
		}
	}
	return multiple, log2(multiple), nil
}

// multipleBound bounds log₂ of the least common multiple of the denominators.
func multipleBound(parts []Value) float64 {
	var large, small, largestSmall float64
	seen := make(map[uint64]bool)
	for _, part := range parts {
		switch d := part.denominator; {
		case d == nil:
		case !d.IsUint64():
			large += part.size.denominatorBits
		case !seen[d.Uint64()]:
			seen[d.Uint64()] = true
			small += part.size.denominatorBits
			largestSmall = max(largestSmall, float64(d.Uint64()))
		}
	}
	const log2Of3 = 1.585 // lcm(1, …, n) < 3ⁿ.
	return large + min(small, log2Of3*largestSmall)
}

// addOver adds parts whose denominators all divide the given one.
func (c *Calculator) addOver(parts []Value, denominator *big.Int, total size) (Value, error) {
	sums := newAccumulator(total)
	scale := new(big.Int)
	for _, part := range parts {
		scale.Quo(denominator, orOne(part.denominator))
		cost := productCost(float64(scale.BitLen()), part.size.normBits)
		for _, term := range part.terms {
			sums.addProduct(term.X, term.Y, term.Coefficient, scale)
			if err := c.poll(cost); err != nil {
				return Value{}, err
			}
		}
	}
	return reduced(sums.result(), denominator), nil
}

// smallDenominator returns v's denominator, if that is at hand and cheap to compute with.
// Bounds keep it, because a sum of many fractions would otherwise be bounded by their product.
func (v Value) smallDenominator() (*big.Int, bool) {
	if v.size.denominatorBits > smallDenominatorBits || v.denominator == nil && v.size.denominatorBits > 0 {
		return nil, false
	}
	return orOne(v.denominator), true
}

const smallDenominatorBits = 2048

// productBounds returns a·b as a value that is not known, given its size.
func productBounds(a, b Value, s size) Value {
	d, hasD := a.smallDenominator()
	e, hasE := b.smallDenominator()
	if !hasD || !hasE {
		return Value{size: s}
	}
	return Value{size: s, denominator: new(big.Int).Mul(d, e)}
}

// powerBounds is productBounds for vⁿ.
func powerBounds(v Value, n int, s size) Value {
	if d, ok := v.smallDenominator(); ok && s.denominatorBits <= smallDenominatorBits {
		return Value{size: s, denominator: integerPower(d, n)}
	}
	return Value{size: s}
}

// sumBounds returns a + b as a value that is not known.
func sumBounds(a, b Value) Value {
	d, hasD := a.smallDenominator()
	e, hasE := b.smallDenominator()
	if !hasD || !hasE || a.size.terms == 0 && b.size.terms == 0 {
		return Value{size: a.size.plus(b.size)}
	}
	common := new(big.Int).GCD(nil, nil, d, e)
	scaleA, scaleB := new(big.Int).Quo(e, common), new(big.Int).Quo(d, common)
	s := a.size.over(log2(scaleA)).beside(b.size.over(log2(scaleB))).tightened()
	return Value{size: s, denominator: common.Mul(d, scaleA)}
}
