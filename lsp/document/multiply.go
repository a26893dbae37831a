package document

// This file builds the quick fix that clears variables from denominators. It
// works on the text, so that the equation keeps its names and its shape.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/curvels/curvels/lsp/document/internal/expand"
	"github.com/curvels/curvels/syntax"
)

// quotient is a term as a product of powers, each base given by its text.
type quotient struct {
	negative bool
	powers   []basePower
}

type basePower struct {
	base        string
	exponent    int
	hasVariable bool
}

func (q *quotient) times(p basePower) {
	if i := slices.IndexFunc(q.powers, func(other basePower) bool { return other.base == p.base }); i >= 0 {
		q.powers[i].exponent += p.exponent
	} else if p.base != "1" {
		q.powers = append(q.powers, p)
	}
}

func (q *quotient) exponentOf(base string) int {
	if i := slices.IndexFunc(q.powers, func(p basePower) bool { return p.base == base }); i >= 0 {
		return q.powers[i].exponent
	}
	return 0
}

// String writes the term without its sign, numbers first.
func (q *quotient) String() string {
	var constants, variables []string
	below := ""
	for _, p := range q.powers {
		text := p.base
		if size := max(p.exponent, -p.exponent); size > 1 {
			text += "^" + strconv.Itoa(size)
		}
		switch {
		case p.exponent < 0:
			below += "/" + text
		case p.exponent == 0:
		case p.base == "0":
			return "0"
		case p.hasVariable:
			variables = append(variables, text)
		default:
			constants = append(constants, text)
		}
	}
	slices.SortStableFunc(variables, func(a, b string) int { return strings.Compare(bracketsLast(a), bracketsLast(b)) })
	if above := append(constants, variables...); len(above) > 0 {
		return strings.Join(above, "*") + below
	}
	return "1" + below
}

func bracketsLast(factor string) string {
	if factor[0] == '(' {
		return "\xff"
	}
	return factor
}

// multiplyFix offers to clear the variables from the denominators of the equation's terms.
func (e *evaluator) multiplyFix() []Fix {
	m := e.meaning
	var sides [][]quotient
	var multiplier quotient
	for _, side := range []*syntax.Node{m.left, m.right} {
		if side == nil {
			break
		}
		terms, ok := e.quotients(side)
		if !ok {
			return nil
		}
		sides = append(sides, terms)
		for _, term := range terms {
			for _, p := range term.powers {
				if lacking := -p.exponent - multiplier.exponentOf(p.base); p.hasVariable && lacking > 0 {
					multiplier.times(basePower{p.base, lacking, true})
				}
			}
		}
	}
	equation := multiplySides(sides, multiplier)
	if len(multiplier.powers) == 0 || !e.isPolynomial(equation) {
		return nil
	}
	by := syntax.Excerpt(multiplier.String())
	return []Fix{replacement("Multiply through by "+by+", which may add points where "+by+" = 0", m.equation, equation)}
}

func multiplySides(sides [][]quotient, multiplier quotient) string {
	texts := make([]string, len(sides))
	for i, terms := range sides {
		for _, term := range terms {
			for _, p := range multiplier.powers {
				term.times(p)
			}
			switch {
			case term.negative && texts[i] == "":
				texts[i] = "-"
			case term.negative:
				texts[i] += " - "
			case texts[i] != "":
				texts[i] += " + "
			}
			texts[i] += term.String()
		}
	}
	return strings.Join(texts, " = ")
}

// isPolynomial reports whether an equation would be read without error in place of the statement's.
func (e *evaluator) isPolynomial(equation string) bool {
	statement := syntax.Parse("curve: " + equation).Statements[0].Statement
	if statement.Problem != nil {
		return false
	}
	trial := newEvaluator(&meaning{statement: statement, variables: e.meaning.variables}, expand.WithBudget(budgetPerStatement), e.names)
	return !trial.difference(statement.Left, statement.Right).IsZero() && !trial.failed
}

func (e *evaluator) quotients(side *syntax.Node) ([]quotient, bool) {
	if side.Kind != syntax.Sum {
		var term quotient
		ok := e.collect(&term, side, 1)
		return []quotient{term}, ok
	}
	var terms []quotient
	for n := side.Child; n != nil; n = n.Next {
		term := quotient{negative: n.Op == syntax.Minus}
		if !e.collect(&term, n, 1) {
			return nil, false
		}
		terms = append(terms, term)
	}
	return terms, true
}

// collect multiplies q by n to the given power, and reports whether it could.
func (e *evaluator) collect(q *quotient, n *syntax.Node, power int) bool {
	text := n.Span().In(e.text)
	switch n.Kind {
	case syntax.Product:
		for child := n.Child; child != nil; child = child.Next {
			if child.Op == syntax.Divide && (!e.isOneFactor(child) || !e.collect(q, child, -power)) ||
				child.Op != syntax.Divide && !e.collect(q, child, power) {
				return false
			}
		}
		return true
	case syntax.Group:
		return e.collect(q, n.Child, power)
	case syntax.Fraction:
		return e.collect(q, n.Child, power) && e.collect(q, n.Child.Next, -power)
	case syntax.Signed:
		q.negative = q.negative != (n.Child.Op == syntax.Minus && power%2 != 0)
		return e.collect(q, n.Child, power)
	case syntax.Power:
		if exponent, ok := e.smallExponent(n.Child.Next); ok && e.isOneFactor(n.Child) && max(power, -power) <= expand.MaxDegree {
			return e.collect(q, n.Child, power*exponent)
		}
		if power != 1 {
			text = "(" + text + ")"
		}
	case syntax.Call:
		if e.isProductCall(n) {
			return e.collect(q, n.Child, power) && e.collect(q, n.Child.Next, power)
		}
		text = "(" + text + ")"
	case syntax.Word:
		pieces, known := e.split(n.Span(), false, nil)
		for _, p := range pieces {
			q.times(basePower{p.span.In(e.text), power * max(p.exponent, 1), p.definition == nil || p.definition.hasVariable})
		}
		return known
	case syntax.Sum:
		text = "(" + text + ")"
	case syntax.Number:
	}
	if n.Kind == syntax.Power && power == 1 && !strings.HasPrefix(text, "(") && q.exponentOf(text) != 0 {
		text = "(" + text + ")" // A second exponent must not land on the first.
	}
	q.times(basePower{text, power, e.mentionsVariable(n.Span())})
	return true
}

// isProductCall reports whether a call is like "x(y + 1)".
func (e *evaluator) isProductCall(n *syntax.Node) bool {
	pieces, known := e.split(n.Child.Span(), false, nil)
	if !known || n.Child.Next.Next != nil {
		return false
	}
	callee := pieces[len(pieces)-1].definition
	return callee == nil || !callee.isFunction()
}

// isOneFactor reports whether a "/" before n, or an exponent after it, takes all of n.
func (e *evaluator) isOneFactor(n *syntax.Node) bool {
	switch n.Kind {
	case syntax.Word:
		pieces, _ := e.split(n.Span(), false, nil)
		return len(pieces) == 1
	case syntax.Signed:
		return e.isOneFactor(n.Child)
	case syntax.Power:
		return e.isOneFactor(n.Child) && e.isOneFactor(n.Child.Next)
	default:
		return n.Kind != syntax.Call
	}
}

// smallExponent returns the value of an exponent that is written as an integer.
func (e *evaluator) smallExponent(n *syntax.Node) (int, bool) {
	switch n.Kind {
	case syntax.Group:
		return e.smallExponent(n.Child)
	case syntax.Signed:
		exponent, ok := e.smallExponent(n.Child)
		if n.Child.Op == syntax.Minus {
			exponent = -exponent
		}
		return exponent, ok
	case syntax.Number:
		digits, scale, negative := syntax.Decimal(n.Span().In(e.text))
		exponent, err := strconv.Atoi(digits)
		ok := err == nil && scale == 0 && exponent <= expand.MaxDegree
		if negative {
			exponent = -exponent
		}
		return exponent, ok
	default:
		return 0, false
	}
}
