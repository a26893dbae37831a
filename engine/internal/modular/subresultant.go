package modular

import (
	"context"
	"slices"
)

// Chain finds the principal subresultant coefficients of two polynomials in y
// whose coefficients are polynomials in x. Its zero value is ready, and it
// reuses its memory between primes.
//
// It runs Euclid's algorithm at many values of x in lockstep, one value to a
// vector lane. If the remainders have degrees n₀ ≥ n₁ > n₂ > … and leading
// coefficients l₀, l₁, …, the coefficient of index n₁ is l₁^(n₀−n₁), and that
// of index nᵢ is, up to sign, the one before times (lᵢ₋₁·lᵢ)^(nᵢ₋₁−nᵢ). All
// other indices have coefficient zero.
type Chain struct {
	grid    Grid
	store   []float64
	rows    [][]float64
	degrees []int
	// One row each.
	inverse, u, v, zero, product, previous []float64
}

// lockstep is the most lanes run together, so that the rows stay in cache.
const lockstep = 128

// Coefficients returns, for each j below count, the coefficient of index j of a
// and b as a polynomial in x of length at least n; n exceeds all their degrees.
// In y, deg a ≥ deg b ≥ count. It returns nil if this prime does not suit: a
// leading coefficient vanished at some points but not at all of them.
func (c *Chain) Coefficients(ctx context.Context, prime *Prime, a, b [][]float64, count, n int) ([][]float64, error) {
	if !c.grid.Reset(prime, n) {
		return nil, nil
	}
	points := c.grid.Points
	values := make([][]float64, count)
	for j := range values {
		values[j] = make([]float64, len(points))
	}
	batches := (len(points) + lockstep - 1) / lockstep
	width := (len(points)/8 + batches - 1) / batches * 8
	for start := 0; start < len(points); start += width {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		rowsA, rowsB := c.evaluate(&prime.Field, a, b, points[start:min(start+width, len(points))])
		if !c.euclid(&prime.Field, rowsA, rowsB, values, start) {
			return nil, nil
		}
	}
	for _, row := range values {
		c.grid.Interpolate(row)
	}
	return values, nil
}

// evaluate returns one row of values at the points for each coefficient of a and b.
func (c *Chain) evaluate(f *Field, a, b [][]float64, points []float64) (rowsA, rowsB [][]float64) {
	coefficients, length := slices.Concat(a, b), 2
	for _, coefficient := range coefficients {
		length = max(length, len(coefficient))
	}
	total := len(coefficients) + length + 6
	c.store, c.rows = resize(c.store, total*len(points)), c.rows[:0]
	clear(c.store)
	for row := range slices.Chunk(c.store, len(points)) {
		c.rows = append(c.rows, row)
	}
	powers, spare := c.rows[len(coefficients):], c.rows[total-6:]
	c.inverse, c.u, c.v, c.zero, c.product, c.previous = spare[0], spare[1], spare[2], spare[3], spare[4], spare[5]
	for i := range points {
		powers[0][i] = 1
	}
	for i := 1; i < length; i++ {
		f.MulRows(powers[i], powers[i-1], points)
	}
	for j, coefficient := range coefficients {
		addTerms(f, c.rows[j], coefficient, powers)
	}
	return c.rows[:len(a)], c.rows[len(a):len(coefficients)]
}

// addTerms adds Σ coefficient[i]·powers[i] to row, two nonzero terms at a time.
func addTerms(f *Field, row, coefficient []float64, powers [][]float64) {
	waiting := -1
	for i, term := range coefficient {
		switch {
		case term == 0:
		case waiting < 0:
			waiting = i
		default:
			f.AddScaled(row, coefficient[waiting], powers[waiting], term, powers[i])
			waiting = -1
		}
	}
	if waiting >= 0 {
		f.AddScaled(row, coefficient[waiting], powers[waiting], 0, row)
	}
}

// euclid stores the coefficients of each lane in values[j][start:].
func (c *Chain) euclid(f *Field, a, b, values [][]float64, start int) bool {
	if slices.Contains(a[len(a)-1], 0) {
		return false
	}
	for i := range c.product {
		c.product[i], c.previous[i] = 1, 1
	}
	c.degrees = append(c.degrees[:0], len(a)-1)
	for len(b) > 0 {
		degree, lead := len(b)-1, b[len(b)-1]
		if !f.InvRow(c.inverse, lead, c.u) {
			return false
		}
		f.MulRows(c.previous, c.previous, lead)
		for range len(a) - len(b) {
			f.MulRows(c.product, c.product, c.previous)
		}
		copy(c.previous, lead)
		c.degrees = append(c.degrees, degree)
		if degree < len(values) {
			f.Scale(values[degree][start:][:len(lead)], c.sign(), c.product)
		}
		if degree == 0 {
			break
		}
		a, b = b, c.remainder(f, a, b)
	}
	return true
}

// sign is that of the newest coefficient: swapping the blocks of a Sylvester
// matrix of index k for degrees m and n moves (m−k)(n−k) rows.
func (c *Chain) sign() float64 {
	k, swaps := c.degrees[len(c.degrees)-1], 0
	for i, degree := range c.degrees[1:] {
		swaps += (c.degrees[i] - k) * (degree - k)
	}
	return float64(1 - swaps%2*2)
}

// remainder reduces a by b in place, given the inverse of b's leading row.
func (c *Chain) remainder(f *Field, a, b [][]float64) [][]float64 {
	n := len(b) - 1
	for top := len(a) - 1; top >= n; top -= 2 {
		f.MulRows(c.u, a[top], c.inverse)
		if top == n {
			for i, row := range b[:n] {
				f.SubProducts(a[i], c.u, row, c.zero, c.zero)
			}
			break
		}
		f.SubProducts(a[top-1], c.u, b[n-1], c.zero, c.zero)
		f.MulRows(c.v, a[top-1], c.inverse)
		below := c.zero
		for i, row := range b[:n] {
			f.SubProducts(a[top-1-n+i], c.u, below, c.v, row)
			below = row
		}
	}
	a = a[:n]
	for len(a) > 0 && len(Trim(a[len(a)-1])) == 0 {
		a = a[:len(a)-1]
	}
	return a
}
