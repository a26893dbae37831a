package roots

import (
	"context"
	"math/big"
	"math/bits"
	"slices"
	"sync"
)

// A Taylor shift by 1 is Pascal's triangle of additions. Addition is linear, so
// the numbers are cut into digits and each plane of digits is summed on its own,
// in registers and without carries, until the spare bits of a word run out.

const (
	digitBits     = 32
	digitsPerWord = bits.UintSize / digitBits
	fusedSteps    = 8
	// Each step may double a digit.
	stepsPerCarry = 3 * fusedSteps
)

// shiftByOne sets the first count coefficients of p to those of p(1 + t).
func shiftByOne(ctx context.Context, p []big.Int, count int) error {
	count = min(count, len(p))
	spare := sparePlanes.Get().(*[][]int64)
	planes := (*spare)[:0]
	defer func() { *spare = planes; sparePlanes.Put(spare) }()
	// Horner's rule, from a whole number of passes above the top.
	for next := (len(p) + fusedSteps - 1) / fusedSteps * fusedSteps; next > 0; {
		if err := ctx.Err(); err != nil {
			return err
		}
		block := p[max(next-stepsPerCarry, 0):min(next, len(p))]
		for i := range block {
			for len(planes)*digitBits < block[i].BitLen() {
				planes = withPlane(planes, count)
			}
		}
		live := min(count, len(p)-(max(next-stepsPerCarry, 0)))
		for k, plane := range planes {
			for top := next; top > max(next-stepsPerCarry, 0); top -= fusedSteps {
				var digits [fusedSteps]int64
				for s := max(top-len(p), 0); s < fusedSteps; s++ {
					digits[s] = digit(&p[top-1-s], k)
				}
				hornerPass(plane[:live], &digits)
			}
		}
		planes, next = carry(planes, live), next-stepsPerCarry
	}
	for j := range count {
		assemble(&p[j], planes, j)
	}
	return nil
}

var sparePlanes = sync.Pool{New: func() any { return new([][]int64) }}

// withPlane adds a plane of zeros, in the memory of an earlier one if it can.
func withPlane(planes [][]int64, count int) [][]int64 {
	planes = slices.Grow(planes, 1)[:len(planes)+1]
	top := &planes[len(planes)-1]
	*top = slices.Grow((*top)[:0], count)[:count]
	// Fresh memory too: a page that is read before it is written faults twice, and
	// the second fault stops the other cores.
	clear(*top)
	return planes
}

// digit returns digit k of |n|, with the sign of n.
func digit(n *big.Int, k int) int64 {
	words := n.Bits()
	if k/digitsPerWord >= len(words) {
		return 0
	}
	return int64(uint32(words[k/digitsPerWord]>>(k%digitsPerWord*digitBits))) * int64(n.Sign())
}

// hornerPass does row = row·(1 + t) + digit for each of the digits in turn.
func hornerPass(row []int64, digits *[fusedSteps]int64) {
	a, b, c, d, e, f, g, h := digits[0], digits[1], digits[2], digits[3], digits[4], digits[5], digits[6], digits[7]
	for j, t := range row {
		t, a = t+a, t
		t, b = t+b, t
		t, c = t+c, t
		t, d = t+d, t
		t, e = t+e, t
		t, f = t+f, t
		t, g = t+g, t
		row[j], h = t+h, t
	}
}

// carry leaves every plane but the last with digits in [0, 2^32), and the last
// with signed digits no longer than that.
func carry(planes [][]int64, live int) [][]int64 {
	for k := 0; k < len(planes); k++ {
		plane := planes[k][:live]
		if k == len(planes)-1 {
			var large int64
			for _, t := range plane {
				large |= t ^ t>>63
			}
			if large>>digitBits == 0 {
				break
			}
			planes = withPlane(planes, len(planes[k]))
		}
		above := planes[k+1][:len(plane)]
		for j, t := range plane {
			plane[j], above[j] = int64(uint32(t)), above[j]+t>>digitBits
		}
	}
	return planes
}

// assemble sets z to number j of carried planes.
func assemble(z *big.Int, planes [][]int64, j int) {
	sign := int64(1)
	if len(planes) > 0 && planes[len(planes)-1][j] < 0 {
		sign = -1
	}
	words := append(z.Bits()[:0], make([]big.Word, len(planes)/digitsPerWord+1)...)
	var sum int64
	for k := range len(planes) + 1 {
		if k < len(planes) {
			sum += sign * planes[k][j]
		}
		words[k/digitsPerWord] |= big.Word(uint32(sum)) << (k % digitsPerWord * digitBits)
		sum >>= digitBits
	}
	if z.SetBits(words); sign < 0 {
		z.Neg(z)
	}
}
