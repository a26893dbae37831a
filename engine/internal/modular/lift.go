package modular

import (
	"context"
	"math/big"
	"math/bits"

	"github.com/remyoudompheng/bigfft"

	"github.com/curvels/curvels/engine/internal/work"
)

// Basis rebuilds integers from their residues by Chinese remaindering on a
// product tree: with M the product of the primes, n ≡ Σ (rᵢ·wᵢ mod pᵢ)·M/pᵢ,
// where wᵢ inverts M/pᵢ modulo pᵢ.
type Basis struct {
	primes  []*Prime
	weights []float64
	tree    *node
	half    *big.Int
}

type node struct {
	product     *big.Int
	first, size int
	left, right *node
}

// NewBasis prepares to lift from one or more distinct primes.
func NewBasis(ctx context.Context, primes []*Prime) (*Basis, error) {
	b := &Basis{primes: primes, weights: make([]float64, len(primes))}
	var err error
	if b.tree, err = b.grow(ctx, 0, len(primes)); err != nil {
		return nil, err
	}
	b.half = new(big.Int).Rsh(b.tree.product, 1)
	return b, b.weigh(ctx, b.tree, big.NewInt(1))
}

func (b *Basis) grow(ctx context.Context, first, size int) (n *node, err error) {
	n = &node{first: first, size: size, product: new(big.Int)}
	if size == 1 {
		n.product.SetUint64(b.primes[first].P)
		return n, nil
	}
	half := 1 << (bits.Len(uint(size-1)) - 1)
	if size > 8 {
		half = (size/4 + 1) / 2 * 4 // balanced, in whole groups of four
	}
	if n.left, err = b.grow(ctx, first, half); err != nil {
		return nil, err
	}
	if n.right, err = b.grow(ctx, first+half, size-half); err != nil {
		return nil, err
	}
	n.product.Mul(n.left.product, n.right.product)
	return n, ctx.Err()
}

// weigh finds the weights below n, given M/n.product modulo n.product.
func (b *Basis) weigh(ctx context.Context, n *node, cofactor *big.Int) error {
	if n.size == 1 {
		b.weights[n.first] = b.primes[n.first].Inv(float64(cofactor.Int64()))
		return ctx.Err()
	}
	for _, pair := range [2][2]*node{{n.left, n.right}, {n.right, n.left}} {
		next := new(big.Int).Mul(cofactor, pair[1].product)
		if err := b.weigh(ctx, pair[0], next.Rem(next, pair[0].product)); err != nil {
			return err
		}
	}
	return nil
}

// Bits returns a number of bits such that an integer of at most that many is
// determined by its residues.
func (b *Basis) Bits() int { return b.tree.product.BitLen() - 2 }

type liftScratch struct {
	digits []uint64
	levels [64][3]big.Int
	sum    big.Int
}

// Lift returns the n integers of least magnitude whose residues modulo prime i
// are images[i][:n].
func (b *Basis) Lift(ctx context.Context, images [][]float64, n int) ([]*big.Int, error) {
	integers, store := make([]*big.Int, n), make([]big.Int, n)
	run := max(1, 1024/len(b.primes)) // enough work to be worth a step
	err := work.EachWith(ctx, (n+run-1)/run, func(s *liftScratch, step int) error {
		for j := step * run; j < min(n, (step+1)*run); j++ {
			s.digits = s.digits[:0]
			for i, prime := range b.primes {
				s.digits = append(s.digits, prime.Uint(prime.Mul(images[i][j], b.weights[i])))
			}
			b.combine(&s.sum, b.tree, s, 0)
			s.levels[0][0].QuoRem(&s.sum, b.tree.product, &s.sum)
			if s.sum.Cmp(b.half) > 0 {
				s.sum.Sub(&s.sum, b.tree.product)
			}
			integers[j] = store[j].Set(&s.sum)
		}
		return nil
	})
	return integers, err
}

// combine sets z to Σ digitᵢ·n.product/pᵢ over the primes below n.
func (b *Basis) combine(z *big.Int, n *node, s *liftScratch, depth int) {
	switch {
	case n.size == 1:
		z.SetUint64(s.digits[n.first])
	case n.size == 2 && bits.UintSize == 64:
		h0, l0 := bits.Mul64(s.digits[n.first], b.primes[n.first+1].P)
		h1, l1 := bits.Mul64(s.digits[n.first+1], b.primes[n.first].P)
		low, carry := bits.Add64(l0, l1, 0)
		z.SetBits(append(z.Bits()[:0], big.Word(low), big.Word(h0+h1+carry)))
	default:
		part, left, right := &s.levels[depth][0], &s.levels[depth][1], &s.levels[depth][2]
		b.combine(part, n.left, s, depth+1)
		left = multiply(left, part, n.right.product)
		b.combine(part, n.right, s, depth+1)
		z.Add(left, multiply(right, part, n.left.product))
	}
}

// multiply returns a·b, in z unless the factors are long enough for a transform.
func multiply(z, a, b *big.Int) *big.Int {
	const transformWords = 1800 // bigfft's own threshold
	if min(len(a.Bits()), len(b.Bits())) > transformWords {
		return bigfft.Mul(a, b)
	}
	return z.Mul(a, b)
}
