package engine

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// Term is Coefficient·x^X·y^Y, with X and Y not negative.
type Term struct {
	Coefficient *big.Int
	X, Y        int
}

// Polynomial is an immutable polynomial in x and y with integer coefficients.
// Its zero value is the zero polynomial.
type Polynomial struct {
	terms []Term
}

// NewPolynomial returns the sum of the terms, which it copies.
func NewPolynomial(terms ...Term) Polynomial {
	sorted := slices.Clone(terms)
	slices.SortFunc(sorted, func(a, b Term) int {
		return cmp.Or(cmp.Compare(b.X+b.Y, a.X+a.Y), cmp.Compare(b.X, a.X))
	})
	sum := sorted[:0]
	for _, term := range sorted {
		if last := len(sum) - 1; last >= 0 && sum[last].X == term.X && sum[last].Y == term.Y {
			sum[last].Coefficient.Add(sum[last].Coefficient, term.Coefficient)
			continue
		}
		sum = append(sum, Term{new(big.Int).Set(term.Coefficient), term.X, term.Y})
	}
	return Polynomial{slices.DeleteFunc(sum, func(t Term) bool { return t.Coefficient.Sign() == 0 })}
}

// Terms returns the nonzero terms by falling total degree, then falling power
// of x. The caller must not modify them.
func (p Polynomial) Terms() []Term { return p.terms }

// Degree returns the total degree, or -1 for the zero polynomial.
func (p Polynomial) Degree() int {
	if len(p.terms) == 0 {
		return -1
	}
	return p.terms[0].X + p.terms[0].Y
}

// Primitive returns the multiple of p whose coefficients have no common factor
// and whose first term is positive. It defines the same curve.
func (p Polynomial) Primitive() Polynomial {
	if len(p.terms) == 0 {
		return p
	}
	content := new(big.Int)
	for _, term := range p.terms {
		if content.GCD(nil, nil, content, term.Coefficient).BitLen() == 1 {
			break
		}
	}
	if p.terms[0].Coefficient.Sign() < 0 {
		content.Neg(content)
	} else if content.BitLen() == 1 {
		return p
	}
	terms := make([]Term, len(p.terms))
	for i, term := range p.terms {
		terms[i] = Term{new(big.Int).Quo(term.Coefficient, content), term.X, term.Y}
	}
	return Polynomial{terms}
}

// String writes p in the form "3*x^2*y - y + 7".
func (p Polynomial) String() string {
	if len(p.terms) == 0 {
		return "0"
	}
	var text strings.Builder
	for i, term := range p.terms {
		digits, negative := strings.CutPrefix(term.Coefficient.String(), "-")
		switch {
		case i > 0 && negative:
			text.WriteString(" - ")
		case i > 0:
			text.WriteString(" + ")
		case negative:
			text.WriteString("-")
		}
		var factors []string
		if digits != "1" || term.X+term.Y == 0 {
			factors = append(factors, digits)
		}
		factors = appendPower(appendPower(factors, "x", term.X), "y", term.Y)
		text.WriteString(strings.Join(factors, "*"))
	}
	return text.String()
}

func appendPower(factors []string, variable string, exponent int) []string {
	switch exponent {
	case 0:
		return factors
	case 1:
		return append(factors, variable)
	}
	return append(factors, variable+"^"+strconv.Itoa(exponent))
}
