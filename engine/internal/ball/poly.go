package ball

import (
	"math/big"
	"math/bits"
	"slices"
)

// Poly is a polynomial with ball coefficients, by rising power.
type Poly []*Ball

// Ints returns the polynomial with the given coefficients. It shares their memory.
func Ints(coefficients []*big.Int) Poly {
	p, store := make(Poly, len(coefficients)), make([]Ball, len(coefficients))
	for i, c := range coefficients {
		p[i] = store[i].setDyadic(c, 0)
	}
	return p
}

// Eval returns p(x).
func (ar *Arith) Eval(p Poly, x *Ball) *Ball { return ar.Taylor(p, x, 1)[0] }

// Taylor returns the first count coefficients of p(x + t), by Horner's rule.
func (ar *Arith) Taylor(p Poly, x *Ball, count int) Poly {
	if ar.Prec <= ShortPrec && bits.UintSize == 64 && x.Accuracy() > 40 && !x.IsZero() {
		return shortTaylor(p, x, count)
	}
	x = ar.Round(x)
	result, store := make(Poly, count), make([]Ball, count)
	for j := range result {
		result[j] = &store[j]
	}
	for i, c := range slices.Backward(p) {
		if i%32 == 31 && ar.cancelled() {
			for _, b := range result {
				b.rad = Infinity()
			}
			break
		}
		for j := min(count-1, len(p)-1-i); j > 0; j-- {
			ar.mulAdd(result[j], result[j], x, result[j-1])
		}
		ar.mulAdd(result[0], result[0], x, c)
	}
	return result
}

// Stretch returns p(a·x).
func (ar *Arith) Stretch(p Poly, a *Ball) Poly {
	result, store := make(Poly, len(p)), make([]Ball, len(p))
	width := ar.Prec/bits.UintSize + 3
	words := make([]big.Word, len(p)*width)
	power := ar.Add(one, &zero)
	for i, c := range p {
		if result[i] = &store[i]; ar.cancelled() {
			store[i].rad = Infinity()
			continue
		}
		store[i].re.SetBits(words[i*width : i*width : (i+1)*width])
		ar.mulAdd(&store[i], power, c, &zero)
		ar.mulAdd(power, power, a, &zero)
	}
	return result
}

// Majorant returns Σ |pᵢ|·rⁱ, which bounds p on the disk of radius r about 0.
func (p Poly) Majorant(r Mag) Mag {
	var sum Mag
	for _, c := range slices.Backward(p) {
		sum = sum.Mul(r).Add(c.Upper())
	}
	return sum
}

// Bivariate is a polynomial in y whose coefficients are polynomials in x.
type Bivariate []Poly

// Rows returns the polynomial with the given integer coefficients, by power of y.
func Rows[Row ~[]*big.Int](rows []Row) Bivariate {
	b := make(Bivariate, len(rows))
	for j, row := range rows {
		b[j] = Ints(row)
	}
	return b
}

// AtX returns b(x, ·), with its top coefficients kept even if they hold 0.
func (ar *Arith) AtX(b Bivariate, x *Ball) Poly {
	p := make(Poly, len(b))
	for j, row := range b {
		p[j] = ar.Eval(row, x)
	}
	return p
}

// Columns returns the first count coefficients of b(x + s, y) in s, each a
// polynomial in y.
func (ar *Arith) Columns(b Bivariate, x *Ball, count int) []Poly {
	columns := make([]Poly, count)
	for _, row := range b {
		for i, c := range ar.Taylor(row, x, count) {
			columns[i] = append(columns[i], c)
		}
	}
	return columns
}
