package expand

import (
	"cmp"
	"maps"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine"
)

// Sum adds many values in about linear time. It collects their terms, and sorts
// and merges them only when they have grown to several times the last result.
type Sum struct {
	calculator *Calculator
	numbers    numberPool

	// The terms collected so far are whole, over a small denominator, or in fractions.
	whole     []engine.Term
	over      map[uint64][]engine.Term
	fractions []Value
	// collected is their size in bits with some for each term, and merged the same after the last merge.
	collected, merged float64

	// unknown bounds the rest of the sum, if there is any.
	unknown    Value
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

// PlainTerm is ±Digits/Denominator·x^X·y^Y, with X + Y within the limit.
type PlainTerm struct {
	Negative bool
	// Digits are at most ShortInteger. None stand for 1.
	Digits      string
	Denominator uint64
	X, Y        int
}

// AddTerm adds a term without making a Value of it.
func (s *Sum) AddTerm(t PlainTerm) error {
	term := engine.Term{Coefficient: s.numbers.parse(cmp.Or(t.Digits, "1")), X: t.X, Y: t.Y}
	if t.Negative {
		term.Coefficient.Neg(term.Coefficient)
	}
	if t.Denominator == 1 {
		s.whole = append(s.whole, term)
	} else {
		if s.over == nil {
			s.over = make(map[uint64][]engine.Term)
		}
		s.over[t.Denominator] = append(s.over[t.Denominator], term)
	}
	return s.grew(bitsPerTerm + 4*float64(len(t.Digits)))
}

// Add adds ±v.
func (s *Sum) Add(negative bool, v Value) error {
	if negative {
		v = s.calculator.Negate(v)
	}
	if !s.calculator.affords(termsCost(v.size), v.known) {
		return s.addUnknown(v)
	}
	s.keep(v)
	return s.grew(v.size.terms*bitsPerTerm + v.size.totalBits + v.size.denominatorBits)
}

func (s *Sum) keep(v Value) {
	if v.denominator == nil {
		s.whole = append(s.whole, v.terms...)
	} else {
		s.fractions = append(s.fractions, v)
	}
}

func (s *Sum) addUnknown(v Value) error {
	s.unknown, s.hasUnknown = sumBounds(s.unknown, v), true
	return s.unknown.size.check()
}

func (s *Sum) grew(bits float64) error {
	if s.collected += bits; s.collected < max(mergeBits, 2*s.merged) {
		return nil
	}
	v, err := s.merge()
	if err != nil {
		return err
	}
	s.whole, s.over, s.fractions, s.merged = nil, nil, nil, 0
	if v.known {
		s.keep(v)
		s.merged = v.size.terms*bitsPerTerm + v.size.totalBits
	} else {
		err = s.addUnknown(v)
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
	err = s.addUnknown(v)
	return s.unknown, err
}

// merge adds up what has been collected.
func (s *Sum) merge() (Value, error) {
	if s.over != nil {
		for _, denominator := range slices.Sorted(maps.Keys(s.over)) {
			s.fractions = append(s.fractions, newValue(mergeTerms(s.over[denominator]), new(big.Int).SetUint64(denominator)))
		}
	}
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
		return Value{size: total, denominator: denominator}, nil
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
