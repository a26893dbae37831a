package plot

import "math/big"

func add(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }
func sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func mul(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
func quo(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }
func whole(n int) *big.Rat       { return new(big.Rat).SetInt64(int64(n)) }

// exactly returns f as a rational, or 0 if it is not finite.
func exactly(f float64) *big.Rat {
	if r := new(big.Rat).SetFloat64(f); r != nil {
		return r
	}
	return new(big.Rat)
}

// finite returns a float near r that leaves room for arithmetic on it.
func finite(r *big.Rat) float64 {
	f, _ := r.Float64()
	return min(max(f, -1e100), 1e100)
}
