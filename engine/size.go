package engine

// Size estimates the bytes that c keeps alive.
func (c *Curve) Size() int {
	const number, root = 200, 1200 // with their balls, decimals and bookkeeping
	size := 4096 + (len(c.Fibers)+len(c.Asymptotes))*(c.DegreeY+2)*(root+4*c.proof.digits)
	if c.Whole != nil {
		return size + c.Whole.Size() // which holds the polynomials
	}
	for _, term := range c.Polynomial.terms {
		size += 4 * (number + term.Coefficient.BitLen()/8)
	}
	return size + 2*len(c.proof.Resultant)*(number+c.proof.Resultant.Bits()/8)
}
