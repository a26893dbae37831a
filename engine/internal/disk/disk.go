package disk

import (
	"cmp"
	"math"
	"math/big"

	"github.com/curvels/curvels/engine/internal/algebraic"
)

// Disk is a decimal disk. Unless it is the point 0, its radius is one unit in
// the last place that the two parts of its centre share.
type Disk struct {
	Re, Im, Radius algebraic.Decimal
	// Extended says that isolation took more digits than were asked for.
	Extended bool
}

// Disk returns a disk around value i with 64·degree·radius below its separation.
// The degree is below 2^24.
func (s *Set) Disk(i, degree int) Disk {
	z := s.snaps[i]
	if z.bits() == 0 {
		zero := algebraic.Decimal{Digits: new(big.Int)}
		return Disk{Re: zero, Im: zero, Radius: zero}
	}
	larger := z.re
	if z.im.CmpAbs(larger) > 0 {
		larger = z.im
	}
	// The guess is the last place, or the one after it.
	place := int(math.Floor(float64(z.bits()-1+z.exp)*math.Log10(2)-1e-6)) - s.digits + 1
	for limit := powerOfTen(s.digits); round(larger, z.exp, place).Digits.CmpAbs(limit) >= 0; {
		place++
	}
	asked := place
	if separation := s.separations[i]; !separation.IsInf() {
		// Taking 65 leaves room for the error in the separation and the logarithms.
		place = min(place, int(math.Floor((separation.Log2()-math.Log2(65*float64(degree)))*math.Log10(2))))
	}
	// Rounding moves the centre by 0.71 units at most, and the snap by far less.
	return Disk{round(z.re, z.exp, place), round(z.im, z.exp, place), algebraic.Decimal{Digits: big.NewInt(1), Exp: place}, place < asked}
}

// round returns the multiple of 10^place nearest to n·2^exp.
func round(n *big.Int, exp, place int) algebraic.Decimal {
	doubled := new(big.Int).Abs(n)
	if place < 0 {
		doubled = new(big.Int).Mul(doubled, powerOfTen(-place))
	}
	if exp < 0 {
		doubled.Rsh(doubled, uint(-exp-1))
	} else {
		doubled.Lsh(doubled, uint(exp+1))
	}
	if place > 0 {
		doubled.Quo(doubled, powerOfTen(place))
	}
	doubled.Rsh(doubled.Add(doubled, big.NewInt(1)), 1)
	if n.Sign() < 0 {
		doubled.Neg(doubled)
	}
	return algebraic.Decimal{Digits: doubled, Exp: place}
}

func powerOfTen(n int) *big.Int {
	if n <= 18 {
		return big.NewInt(int64(math.Pow10(n)))
	}
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil)
}

// Conjugate returns the mirror image of d.
func (d Disk) Conjugate() Disk {
	d.Im.Digits = new(big.Int).Neg(d.Im.Digits)
	return d
}

// Compare orders disks by the real parts of their centres, then the imaginary ones.
func Compare(a, b Disk) int {
	if order := compareDecimals(a.Re, b.Re); order != 0 {
		return order
	}
	return compareDecimals(a.Im, b.Im)
}

func compareDecimals(a, b algebraic.Decimal) int {
	switch {
	case a.Digits.Sign() != b.Digits.Sign():
		return cmp.Compare(a.Digits.Sign(), b.Digits.Sign())
	case a.Exp == b.Exp:
		return a.Digits.Cmp(b.Digits)
	case a.Exp < b.Exp:
		return -compareDecimals(b, a)
	}
	return new(big.Int).Mul(a.Digits, powerOfTen(a.Exp-b.Exp)).Cmp(b.Digits)
}
