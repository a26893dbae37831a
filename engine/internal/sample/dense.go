package sample

import (
	"math/big"
	"math/rand/v2"

	"github.com/curvels/curvels/engine/internal/poly"
)

// Dense returns a polynomial with every term up to the given total degree, and
// nonzero coefficients of at most the given bits that depend on the seed alone.
func Dense(seed uint64, degree, bits int) poly.Bivariate {
	random := rand.New(rand.NewPCG(seed, 0))
	rows := make(poly.Bivariate, degree+1)
	for j := range rows {
		rows[j] = poly.Zeros(degree - j + 1)
		for _, c := range rows[j] {
			for c.Sign() == 0 {
				for bit := range bits {
					c.SetBit(c, bit, random.UintN(2))
				}
			}
			c.Mul(c, big.NewInt(1-2*random.Int64N(2)))
		}
	}
	return rows
}
