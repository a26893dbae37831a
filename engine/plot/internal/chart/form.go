package chart

// Form is a polynomial on a segment, in the Bernstein basis. By Descartes' rule
// it has no more roots there than its coefficients have changes of sign.
type Form struct {
	terms        []number
	slack, floor float64
}

// form takes over the result of homogenize.
func (c *Chart) form(terms []number, reach float64) Form {
	for i, binomial := range c.binomials[len(terms)-1] {
		terms[i] = number{terms[i].value / binomial, terms[i].size / binomial}
	}
	return Form{terms, c.slack, c.floor(reach)}
}

// Count is what a form's signs tell of its roots on the closed segment, counted
// with multiplicity.
type Count struct {
	// Least and Most are proved bounds.
	Least, Most int
	// Hope is the best that Most could be if every sign were known.
	Hope int
}

// Count applies Descartes' rule, giving each unknown sign its worst value.
func (f Form) Count() Count {
	var count Count
	last, unknown := 0, 0
	for _, term := range f.terms {
		sign := term.sign(f.slack, f.floor)
		switch {
		case sign == 0:
			unknown++
			continue
		case last == 0:
			count.Most += unknown
		case sign == last:
			count.Most += (unknown + 1) &^ 1
		default:
			count.Most += unknown | 1
			count.Hope++
		}
		last, unknown = sign, 0
	}
	count.Most += unknown
	if f.terms[0].sign(f.slack, f.floor)*f.terms[len(f.terms)-1].sign(f.slack, f.floor) < 0 {
		count.Least = 1
	}
	return count
}

// Halves returns the forms on the two halves of the segment, and spoils f.
func (f Form) Halves(s *Scratch) (first, second Form) {
	// De Casteljau's algorithm costs one rounding a degree.
	f.slack += float64(len(f.terms)) * 0x1p-52
	first, second = Form{s.take(len(f.terms)), f.slack, f.floor}, f
	for k := range first.terms {
		row := f.terms[:len(f.terms)-k]
		this := row[0]
		first.terms[k] = this
		for i, next := range row[1:] {
			row[i] = number{(this.value + next.value) / 2, (this.size + next.size) / 2}
			this = next
		}
	}
	return first, second
}

// crossing returns the fraction of the way at which the control polygon first
// changes sign, a guess at a root.
func (f Form) crossing() float64 {
	for i, next := range f.terms[1:] {
		if this := f.terms[i].value; this < 0 != (next.value < 0) {
			return (float64(i) + this/(this-next.value)) / float64(len(f.terms)-1)
		}
	}
	return 0.5
}
