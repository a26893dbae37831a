package expand

import (
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine"
)

// Sum adds many values in about linear time. It collects their terms, and sorts
// and merges them only when they have grown to several times the last result.
type Sum struct {
	calculator *Calculator
	numbers    numberPool

	// whole and fractions are the terms collected so far.
	whole     []engine.Term
	fractions []Value
	// collected is their size in bits with some for each term, and merged the same after the last merge.
	collected, merged float64

	// unknown bounds the rest of the sum, if there is any.
	unknown    size
	hasUnknown bool
}

const (
	bitsPerTerm = 512
	// mergeBits is the least that is collected before a merge: 8 MB.
	mergeBits = 64 << 20
)

// NewSum returns an empty sum with room for the given number of terms.
func (c *Calculator) NewSum(terms int) *Sum {
	return &Sum{calculator: c, whole: make([]engine.Term, 0, min(terms, mergeBits/bitsPerTerm))}
}

// AddTerm adds ±digits·x^i·y^j, for at most ShortInteger digits and i + j within the limit.
func (s *Sum) AddTerm(negative bool, digits string, i, j int) error {
	n := s.numbers.parse(digits)
	if n.Sign() == 0 {
		return nil
	}
	if negative {
		n.Neg(n)
	}
	s.whole = append(s.whole, engine.Term{Coefficient: n, X: i, Y: j})
	return s.grew(bitsPerTerm + 4*float64(len(digits)))
}

// Add adds ±v.
func (s *Sum) Add(negative bool, v Value) error {
	if negative {
		v = s.calculator.Negate(v)
	}
	switch {
	case !s.calculator.affords(termsCost(v.size), v.known):
		return s.addUnknown(v.size)
	case v.denominator == nil:
		s.whole = append(s.whole, v.terms...)
	default:
		s.fractions = append(s.fractions, v)
	}
	return s.grew(v.size.terms*bitsPerTerm + v.size.totalBits + v.size.denominatorBits)
}

func (s *Sum) addUnknown(t size) error {
	s.unknown, s.hasUnknown = s.unknown.plus(t), true
	return s.unknown.check()
}

func (s *Sum) grew(bits float64) error {
	if s.collected += bits; s.collected < max(mergeBits, 2*s.merged) {
		return nil
	}
	v, err := s.merge()
	if err != nil {
		return err
	}
	s.whole, s.fractions, s.merged = nil, nil, 0
	if v.known {
		s.fractions, s.merged = []Value{v}, v.size.terms*bitsPerTerm+v.size.totalBits
	} else {
		err = s.addUnknown(v.size)
	}
	s.collected = s.merged
	return err
}

// Total returns the sum. The Sum must not be used afterwards.
func (s *Sum) Total() (Value, error) {
	v, err := s.merge()
	if err != nil || !s.hasUnknown {
		return v, err
	}
	err = s.addUnknown(v.size)
	return Value{size: s.unknown}, err
}

// merge adds up what has been collected.
func (s *Sum) merge() (Value, error) {
	if len(s.fractions) == 0 {
		v := newValue(mergeTerms(s.whole), nil)
		if err := v.size.check(); err != nil {
			return Value{}, err
		}
		return v, s.calculator.poll(termsCost(v.size))
	}
	parts := append(s.fractions, newValue(mergeTerms(s.whole), nil))
	denominator, denominatorBits, err := s.calculator.commonDenominator(parts)
	if err != nil {
		return Value{}, err
	}
	var total size
	var cost Work
	for _, part := range parts {
		extra := max(denominatorBits-part.size.denominatorBits, 0)
		total = total.beside(part.size.over(extra))
		cost += productCost(extra, part.size.denominatorBits) + Work(part.size.terms)*productCost(extra, part.size.normBits)
	}
	total = total.tightened()
	if err := total.check(); err != nil {
		return Value{}, err
	}
	if !s.calculator.affords(cost, denominator != nil) {
		return Value{size: total}, nil
	}
	return s.calculator.addOver(parts, denominator, total)
}

// mergeTerms sorts terms in place, and adds up those with the same monomial.
func mergeTerms(terms []engine.Term) []engine.Term {
	slices.SortFunc(terms, compareTerms)
	merged := terms[:0]
	for i := 0; i < len(terms); {
		term, first := terms[i], i
		for i++; i < len(terms) && terms[i].X == term.X && terms[i].Y == term.Y; i++ {
			if i == first+1 {
				term.Coefficient = new(big.Int).Set(term.Coefficient)
			}
			term.Coefficient.Add(term.Coefficient, terms[i].Coefficient)
		}
		if term.Coefficient.Sign() != 0 {
			merged = append(merged, term)
		}
	}
	if 2*len(merged) < cap(terms) {
		return slices.Clone(merged)
	}
	return merged
}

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
