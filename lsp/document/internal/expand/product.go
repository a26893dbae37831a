package expand

import (
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine"
)

// accumulator gathers products by their monomial.
type accumulator struct {
	terms []engine.Term
	// A place is one more than an index into terms. A grid is faster than a map, if it is not too empty.
	grid    []int32
	sparse  map[int]int32
	width   int
	scratch big.Int
}

func newAccumulator(result size) *accumulator {
	const cellsPerTerm = 64
	a := &accumulator{width: result.degreeY + 1}
	if cells := (result.degreeX + 1) * a.width; float64(cells) <= cellsPerTerm*result.terms {
		a.grid = make([]int32, cells)
	} else {
		a.sparse = make(map[int]int32)
	}
	return a
}

func (a *accumulator) addProduct(x, y int, m, n *big.Int) {
	cell := x*a.width + y
	var place int32
	if a.grid != nil {
		place = a.grid[cell]
	} else {
		place = a.sparse[cell]
	}
	if place > 0 {
		sum := a.terms[place-1].Coefficient
		sum.Add(sum, a.scratch.Mul(m, n))
		return
	}
	a.terms = append(a.terms, engine.Term{Coefficient: new(big.Int).Mul(m, n), X: x, Y: y})
	if a.grid != nil {
		a.grid[cell] = int32(len(a.terms))
	} else {
		a.sparse[cell] = int32(len(a.terms))
	}
}

func (a *accumulator) result() []engine.Term {
	terms := slices.DeleteFunc(a.terms, func(t engine.Term) bool { return t.Coefficient.Sign() == 0 })
	slices.SortFunc(terms, compareTerms)
	return terms
}

// Multiply returns a·b.
func (c *Calculator) Multiply(a, b Value) (Value, error) {
	s := a.size.times(b.size)
	if err := s.check(); err != nil {
		return Value{}, err
	}
	each := productCost(a.size.normBits, b.size.normBits)
	cost := Work(a.size.terms*b.size.terms)*each + termsCost(s)
	if s.denominatorBits > 0 {
		cost += productCost(s.denominatorBits, s.denominatorBits+s.normBits)
	}
	if !c.affords(cost, a.known && b.known) {
		return productBounds(a, b, s), nil
	}
	terms, err := c.multiplyTerms(a.terms, b.terms, s, each)
	if err != nil {
		return Value{}, err
	}
	denominator := a.denominator
	if b.denominator != nil {
		denominator = new(big.Int).Mul(orOne(denominator), b.denominator)
	}
	return reduced(terms, denominator), nil
}

func (c *Calculator) multiplyTerms(a, b []engine.Term, result size, each Work) ([]engine.Term, error) {
	if len(a) == 1 && len(b) == 1 {
		product := new(big.Int).Mul(a[0].Coefficient, b[0].Coefficient)
		return []engine.Term{{Coefficient: product, X: a[0].X + b[0].X, Y: a[0].Y + b[0].Y}}, c.poll(each)
	}
	sums := newAccumulator(result)
	for _, s := range a {
		for _, t := range b {
			sums.addProduct(s.X+t.X, s.Y+t.Y, s.Coefficient, t.Coefficient)
			if err := c.poll(each); err != nil {
				return nil, err
			}
		}
	}
	return sums.result(), nil
}

// Substitute returns f(a, b).
func (c *Calculator) Substitute(f, a, b Value) (Value, error) {
	if !c.affords(termsCost(f.size)+Work(f.size.degree)*trifle, f.known) {
		return c.boundSubstitution(f.size, a.size, b.size)
	}
	powersOfA, err := c.powers(a, f.size.degreeX)
	if err != nil {
		return Value{}, err
	}
	powersOfB, err := c.powers(b, f.size.degreeY)
	if err != nil {
		return Value{}, err
	}
	sum := c.NewSum(0)
	for _, term := range f.terms {
		product := newValue([]engine.Term{{Coefficient: term.Coefficient}}, f.denominator)
		if product, err = c.Multiply(product, powersOfA[term.X]); err != nil {
			return Value{}, err
		}
		if product, err = c.Multiply(product, powersOfB[term.Y]); err != nil {
			return Value{}, err
		}
		if err = sum.Add(false, product); err != nil {
			return Value{}, err
		}
	}
	return sum.Total()
}

// powers returns v⁰ to vⁿ.
func (c *Calculator) powers(v Value, n int) ([]Value, error) {
	powers := append(make([]Value, 0, n+1), Monomial(0, 0))
	for i := range n {
		next, err := c.Multiply(powers[i], v)
		if err != nil {
			return nil, err
		}
		powers = append(powers, next)
	}
	return powers, nil
}

// boundSubstitution uses that every monomial of f(a, b) is a term of (1 + a + b)^degree.
func (c *Calculator) boundSubstitution(f, a, b size) (Value, error) {
	coefficients := size{terms: 1, normBits: f.normBits, denominatorBits: f.denominatorBits, totalBits: f.normBits + 1}
	s := Monomial(0, 0).size.plus(a).plus(b).power(f.degree).times(coefficients)
	c.wanted += Work(f.terms*s.terms) * productCost(s.normBits, s.normBits)
	return Value{size: s}, s.check()
}
