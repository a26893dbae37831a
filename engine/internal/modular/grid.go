package modular

import (
	"math/bits"
	"slices"
)

// Grid is a set of points at which interpolation is quick: a few cosets of a
// group of 2^k-th roots of unity. Using several cosets wastes few points when
// the degree is just above a power of two.
type Grid struct {
	prime  *Prime
	Points []float64 // coset by coset
	width  int       // of a coset
	roots  []float64
	shifts []float64
}

const maxCosets = 12

// Reset lays out at least n points modulo prime, reusing g's memory. They depend
// on the prime alone, yet are unrelated to any input. It reports false in the
// rare case that they are not distinct.
func (g *Grid) Reset(prime *Prime, n int) bool {
	g.prime, g.width = prime, 8
	for g.width*maxCosets < n {
		g.width *= 2
	}
	cosets := (n + g.width - 1) / g.width
	g.roots = resize(g.roots, g.width)
	prime.Powers(g.roots, prime.Pow(prime.root, 1<<twoAdicity/uint64(g.width)))
	g.shifts = resize(g.shifts, cosets+1)
	prime.Powers(g.shifts, float64(prime.P*0x9e3779b97f4a7c15>>(65-Bits)))
	g.shifts = g.shifts[1:]
	g.Points = resize(g.Points, cosets*g.width)
	ratio, power := prime.Pow(g.shifts[0], uint64(g.width)), 1.0
	for c, shift := range g.shifts {
		prime.Scale(g.row(g.Points, c), shift, g.roots)
		if power = prime.Mul(power, ratio); prime.Uint(power) <= 1 {
			return false
		}
	}
	return true
}

func resize(row []float64, n int) []float64 { return slices.Grow(row[:0], n)[:n] }

func (g *Grid) row(all []float64, coset int) []float64 { return all[coset*g.width:][:g.width] }

// Interpolate replaces values at the points by the coefficients of their polynomial.
func (g *Grid) Interpolate(values []float64) {
	f, cosets := g.prime, len(g.shifts)
	// On the coset s·μ the transform gives the remainder by x^width − s^width.
	nodes, untwist := make([]float64, cosets), make([]float64, g.width)
	back, unshift, unscale := f.Inv(g.shifts[0]), 1.0, f.Inv(f.Int(g.width))
	for c := range cosets {
		row := g.row(values, c)
		g.inverseTransform(row)
		unshift = f.Mul(unshift, back)
		f.Powers(untwist, unshift)
		f.MulRows(row, row, untwist)
		nodes[c] = f.Pow(g.shifts[c], uint64(g.width))
	}
	f.Scale(values, unscale, values)
	// Newton's interpolation in x^width joins the remainders. The nodes are
	// geometric, so one inversion serves each round.
	for gap := 1; gap < cosets; gap++ {
		inverse := f.Inv(f.Reduce(nodes[cosets-1] - nodes[cosets-1-gap]))
		for c := cosets - 1; c >= gap; c-- {
			row := g.row(values, c)
			f.AddScaled(row, f.Reduce(inverse-1), row, -inverse, g.row(values, c-1))
			inverse = f.Mul(inverse, nodes[0])
		}
	}
	for first := cosets - 2; first >= 0; first-- {
		rows := values[first*g.width:]
		next := rows[g.width:]
		f.AddScaled(rows[:len(next)], -nodes[first], next, 0, next)
	}
}

// inverseTransform is the inverse number-theoretic transform, times the width.
func (g *Grid) inverseTransform(row []float64) {
	f, n := g.prime, len(row)
	// Reading the values backwards turns the forward transform into the inverse.
	slices.Reverse(row[1:])
	shift := bits.UintSize - bits.TrailingZeros(uint(n))
	for i := range row {
		if j := int(bits.Reverse(uint(i)) >> shift); i < j {
			row[i], row[j] = row[j], row[i]
		}
	}
	for half := 1; half < n; half *= 2 {
		stride := n / (2 * half)
		for start := 0; start < n; start += 2 * half {
			low, high := row[start:][:half], row[start+half:][:half]
			for i, a := range low {
				b := f.Mul(high[i], g.roots[i*stride])
				low[i], high[i] = f.Reduce(a+b), f.Reduce(a-b)
			}
		}
	}
}
