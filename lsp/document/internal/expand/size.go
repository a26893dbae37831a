package expand

import (
	"math"
	"math/big"

	"github.com/curvels/curvels/engine"
)

// size bounds a polynomial that is written as integer terms over one denominator.
type size struct {
	// lowDegree is a lower bound on the degree of a term. All else is an upper bound.
	degree, degreeX, degreeY, lowDegree int
	terms                               float64
	// normBits is log₂ of the sum of the terms' absolute values, which is submultiplicative.
	normBits, denominatorBits float64
	// totalBits is the room that all terms take together.
	totalBits float64
}

func (s size) check() error {
	switch {
	case s.degree > MaxDegree:
		return ErrDegree
	case s.normBits >= MaxBits || s.denominatorBits >= MaxBits:
		return ErrBits
	case s.totalBits > 8*MaxBytes:
		return ErrBytes
	}
	return nil
}

// tightened uses that there are only so many monomials of these degrees.
func (s size) tightened() size {
	triangle := func(degree int) int { return (degree + 1) * (degree + 2) / 2 }
	monomials := min(triangle(s.degree)-triangle(s.lowDegree-1), (s.degreeX+1)*(s.degreeY+1))
	s.terms = min(s.terms, float64(monomials))
	s.totalBits = min(s.totalBits, s.terms*(s.normBits+1))
	return s
}

func (s size) times(t size) size {
	return size{
		s.degree + t.degree, s.degreeX + t.degreeX, s.degreeY + t.degreeY, s.lowDegree + t.lowDegree,
		s.terms * t.terms, s.normBits + t.normBits, s.denominatorBits + t.denominatorBits,
		s.terms*t.totalBits + t.terms*s.totalBits,
	}.tightened()
}

// power needs n·degree to be small enough for an int.
func (s size) power(n int) size {
	// A power has at most one term for each multiset of n terms.
	multisets := 1.0
	for i := 1; i <= min(n, MaxDegree) && s.terms > 1; i++ {
		multisets = min(multisets*(s.terms-1+float64(i))/float64(i), math.MaxInt32)
	}
	return size{
		n * s.degree, n * s.degreeX, n * s.degreeY, n * s.lowDegree,
		multisets, float64(n) * s.normBits, float64(n) * s.denominatorBits, math.Inf(1),
	}.tightened()
}

// plus bounds the sum over the product of the two denominators.
func (s size) plus(t size) size {
	return s.over(t.denominatorBits).beside(t.over(s.denominatorBits)).tightened()
}

// over bounds the same polynomial after both its terms and its denominator are multiplied by a number.
func (s size) over(bits float64) size {
	s.normBits += bits
	s.denominatorBits += bits
	s.totalBits += s.terms * bits
	return s
}

// beside bounds the sum of two polynomials that have the same denominator.
func (s size) beside(t size) size {
	if s.terms == 0 {
		return t
	}
	if t.terms == 0 {
		return s
	}
	return size{
		max(s.degree, t.degree), max(s.degreeX, t.degreeX), max(s.degreeY, t.degreeY), min(s.lowDegree, t.lowDegree),
		s.terms + t.terms, logSum(s.normBits, t.normBits), max(s.denominatorBits, t.denominatorBits), s.totalBits + t.totalBits,
	}
}

// logSum returns log₂(2^a + 2^b).
func logSum(a, b float64) float64 { return max(a, b) + math.Log2(1+math.Exp2(-math.Abs(a-b))) }

// measure returns the size of terms, in any order, over a denominator.
func measure(terms []engine.Term, denominator *big.Int) size {
	if len(terms) == 0 {
		return size{}
	}
	s := size{terms: float64(len(terms)), lowDegree: math.MaxInt, denominatorBits: log2(denominator)}
	small, large := 0.0, math.Inf(-1)
	for _, term := range terms {
		s.degree, s.lowDegree = max(s.degree, term.X+term.Y), min(s.lowDegree, term.X+term.Y)
		s.degreeX, s.degreeY = max(s.degreeX, term.X), max(s.degreeY, term.Y)
		s.totalBits += float64(term.Coefficient.BitLen())
		if words := term.Coefficient.Bits(); len(words) == 1 {
			small += float64(words[0])
		} else {
			large = logSum(large, log2(term.Coefficient))
		}
	}
	if small > 1 {
		s.normBits = math.Log2(small)
	}
	if large > 0 {
		s.normBits = logSum(s.normBits, large)
	}
	return s
}

// log2 returns log₂|n|, and 0 for nil or 0.
func log2(n *big.Int) float64 {
	const wordBits = 32 << (^big.Word(0) >> 63)
	if n == nil || n.Sign() == 0 {
		return 0
	}
	words := n.Bits()
	last := len(words) - 1
	top := float64(words[last])
	if last > 0 {
		top += math.Ldexp(float64(words[last-1]), -wordBits)
	}
	return math.Log2(top) + float64(last*wordBits)
}
