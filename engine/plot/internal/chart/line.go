package chart

import "math"

// Line is a chart's polynomial on a vertical or horizontal line.
type Line struct {
	chart  *Chart
	powers []number
	lens   Lens
	reach  float64
}

// Vertical restricts the polynomial to the line at x.
func (c *Chart) Vertical(s *Scratch, x float64) Line { return c.line(s, c.rows, c.x.own(x), c.y) }

// Horizontal restricts the polynomial to the line at y.
func (c *Chart) Horizontal(s *Scratch, y float64) Line { return c.line(s, c.columns, c.y.own(y), c.x) }

func (c *Chart) line(s *Scratch, table [][]number, at float64, along Lens) Line {
	powers := s.take(len(table))
	for i, row := range table {
		powers[i] = evaluate(row, at)
	}
	return Line{c, powers, along, math.Abs(at)}
}

func evaluate(powers []number, at float64) number {
	var value, size float64
	for i, reach := len(powers)-1, math.Abs(at); i >= 0; i-- {
		value, size = value*at+powers[i].value, size*reach+powers[i].size
	}
	return number{value, size}
}

// Between returns the form of the polynomial on a part of the line.
func (l Line) Between(s *Scratch, from, to float64) Form {
	a, b := l.lens.own(from), l.lens.own(to)
	terms := s.take(len(l.powers))
	l.chart.homogenize(terms, l.powers, a, b)
	return l.chart.form(terms, max(l.reach, math.Abs(a), math.Abs(b)))
}

// sign returns 1 or -1 if that is proved to be the sign at u, and otherwise 0.
func (l Line) sign(u float64) int {
	u = l.lens.own(u)
	return evaluate(l.powers, u).sign(l.chart.slack, l.chart.floor(max(l.reach, math.Abs(u))))
}

func (n number) sign(slack, floor float64) int {
	switch bound := slack*n.size + floor; {
	case n.value > bound:
		return 1
	case n.value < -bound:
		return -1
	}
	return 0
}

// Root looks for a sign change between from and to, where f is the line's form.
// If ok, there is one between lo and hi, at most 2·radius apart.
func (l Line) Root(f Form, from, to, radius float64) (lo, hi float64, ok bool) {
	negativeBelow := f.terms[0].value < 0
	u := from + (to-from)*f.crossing()
	// Newton's method, kept in a bracket, only proposes.
	for below, above, steps := from, to, 0; steps < 60; steps++ {
		var value, slope float64
		for i, own := len(l.powers)-1, l.lens.own(u); i >= 0; i-- {
			value, slope = value*own+l.powers[i].value, slope*own+value
		}
		if value < 0 == negativeBelow {
			below = u
		} else {
			above = u
		}
		next := u - value/(slope*power(l.lens.Levels))
		if !(next >= below && next <= above) {
			next = (below + above) / 2
		}
		step := math.Abs(next - u)
		if u = next; step < radius/4 {
			break
		}
	}
	lo, hi = max(from, u-radius), min(to, u+radius)
	return lo, hi, l.sign(lo)*l.sign(hi) < 0
}

// Strip is a chart's polynomial prepared for segments that cross a vertical strip.
type Strip struct {
	chart *Chart
	// table holds the coefficient of each power j of y, from the highest down,
	// as a homogeneous polynomial of degree chart.degree − j.
	table []number
	reach float64
}

// Strip prepares the strip between two values of x.
func (c *Chart) Strip(s *Scratch, from, to float64) Strip {
	a, b := c.x.own(from), c.x.own(to)
	table := s.take(len(c.rows) * (2*c.degree - len(c.rows) + 3) / 2)
	for j, rest := len(c.rows)-1, table; j >= 0; j-- {
		c.homogenize(rest[:c.degree-j+1], c.rows[j], a, b)
		rest = rest[c.degree-j+1:]
	}
	return Strip{c, table, max(math.Abs(a), math.Abs(b))}
}

// Across returns the form of the polynomial on the segment that enters the strip
// at one height and leaves it at another.
func (p Strip) Across(s *Scratch, from, to float64) Form {
	c := p.chart
	a, b := c.y.own(from), c.y.own(to)
	sizeA, sizeB := math.Abs(a), math.Abs(b)
	terms := s.take(c.degree + 1)
	clear(terms)
	for length, rest := c.degree-len(c.rows)+2, p.table; len(rest) > 0; length++ {
		var last number
		head := terms[:length]
		for i, add := range rest[:length] {
			this := head[i]
			head[i] = number{a*this.value + b*last.value + add.value, sizeA*this.size + sizeB*last.size + add.size}
			last = this
		}
		rest = rest[length:]
	}
	return c.form(terms, max(p.reach, sizeA, sizeB))
}

// homogenize writes f(a·(1−t) + b·t), for f given by its powers, as the sum of
// terms[i]·t^i·(1−t)^(n−i), where n+1 = len(terms) ≥ len(powers).
func (c *Chart) homogenize(terms, powers []number, a, b float64) {
	clear(terms)
	sizeA, sizeB := math.Abs(a), math.Abs(b)
	for k := len(powers) - 1; k >= 0; k-- {
		var last number
		add, binomials := powers[k], c.binomials[len(terms)-1-k]
		head := terms[:len(binomials)]
		for i, binomial := range binomials {
			this := head[i]
			head[i] = number{a*this.value + b*last.value + binomial*add.value, sizeA*this.size + sizeB*last.size + binomial*add.size}
			last = this
		}
	}
}
