package document

import (
	"errors"
	"math/big"
	"slices"

	"github.com/curvels/curvels/lsp/document/internal/expand"
	"github.com/curvels/curvels/syntax"
)

// mostFindings bounds the diagnostics of one statement.
const mostFindings = 10

// evaluator turns the expressions of one statement into values. After an error
// it only goes on looking for undefined names.
type evaluator struct {
	resolver
	calculator *expand.Calculator
	// valueOf returns the value of a definition.
	valueOf func(*meaning) expand.Value

	variableUses int
	// inherited is the work of the definitions used whose values are not known.
	inherited expand.Work
	// hasVariableDivisor says that multiplying through may mend the statement.
	hasVariableDivisor bool

	findings []finding
	failed   bool
	// interruption is the error of the calculator's context.
	interruption error
}

func newEvaluator(m *meaning, calculator *expand.Calculator, names scope) *evaluator {
	return &evaluator{
		resolver:   resolver{m, m.statement.Text, names},
		calculator: calculator,
		valueOf:    func(definition *meaning) expand.Value { return definition.value },
	}
}

func (e *evaluator) add(f finding) {
	e.failed = e.failed || f.Severity != Warning
	isRepeat := func(earlier finding) bool { return earlier.Message == f.Message }
	hasRoom := len(e.findings) < mostFindings || len(e.findings) == mostFindings && f.Severity != Warning
	if hasRoom && !slices.ContainsFunc(e.findings, isRepeat) {
		e.findings = append(e.findings, f)
	}
}

// fail reports an error, unless it may only follow from an earlier one.
func (e *evaluator) fail(code string, span Span, message string, fixes ...Fix) expand.Value {
	if !e.failed {
		e.add(finding{Diagnostic: Diagnostic{code, Error, span, message, fixes}})
	}
	return expand.Value{}
}

func (e *evaluator) warn(span Span, message string, fixes ...Fix) {
	e.add(finding{Diagnostic: Diagnostic{CodeAmbiguousProduct, Warning, span, message, fixes}})
}

// check reports the error of the calculator, if any, at span.
func (e *evaluator) check(span Span, err error) {
	switch {
	case err == nil:
	case errors.Is(err, expand.ErrDivisionByZero):
		e.fail(CodeDivisionByZero, span, "division by zero")
	case errors.Is(err, expand.ErrDegree) || errors.Is(err, expand.ErrBits) || errors.Is(err, expand.ErrBytes):
		e.fail(CodeTooLarge, span, err.Error())
	default:
		e.interruption, e.failed = err, true
	}
}

// difference returns left minus right, where right may be nil.
func (e *evaluator) difference(left, right *syntax.Node) expand.Value {
	if right == nil {
		return e.expression(left)
	}
	sum := e.calculator.NewSum(countTerms(left) + countTerms(right))
	e.addTerms(sum, left, false)
	e.addTerms(sum, right, true)
	return e.total(sum, Span{Start: left.Span().Start, End: right.Span().End})
}

func (e *evaluator) expression(n *syntax.Node) expand.Value {
	switch n.Kind {
	case syntax.Sum:
		sum := e.calculator.NewSum(countTerms(n))
		e.addTerms(sum, n, false)
		return e.total(sum, n.Span())
	case syntax.Product:
		return e.product(n)
	default:
		factors := e.factors(n, false)
		return e.multiplyAll(factors[0].value, factors[1:], n.Span())
	}
}

func countTerms(n *syntax.Node) int {
	if n.Kind != syntax.Sum {
		return 1
	}
	count := 0
	for term := n.Child; term != nil; term = term.Next {
		count++
	}
	return count
}

func (e *evaluator) addTerms(sum *expand.Sum, n *syntax.Node, negative bool) {
	if n.Kind == syntax.Sum {
		for term := n.Child; term != nil && e.interruption == nil; term = term.Next {
			e.addTerms(sum, term, negative != (term.Op == syntax.Minus))
		}
		return
	}
	if term := (expand.PlainTerm{Negative: negative, Denominator: 1}); e.readPlainTerm(n, &term) {
		if !e.failed {
			e.check(n.Span(), sum.AddTerm(term))
		}
	} else if value := e.expression(n); !e.failed {
		e.check(n.Span(), sum.Add(negative, value))
	}
}

func (e *evaluator) total(sum *expand.Sum, span Span) expand.Value {
	if e.failed {
		return expand.Value{}
	}
	value, err := sum.Total()
	e.check(span, err)
	return value
}

func (e *evaluator) product(n *syntax.Node) expand.Value {
	var product expand.Value
	var previous *syntax.Node
	for child := n.Child; child != nil && e.interruption == nil; previous, child = child, child.Next {
		factors := e.factors(child, false)
		if child.Op == syntax.Divide {
			factors[0].value = e.invert(factors[0])
		}
		if child.Implied {
			e.checkLostExponent(previous, child)
		}
		if previous == nil {
			product, factors = factors[0].value, factors[1:]
		}
		product = e.multiplyAll(product, factors, Span{Start: n.Span().Start, End: child.Span().End})
	}
	return product
}

func (e *evaluator) multiplyAll(product expand.Value, factors []factor, span Span) expand.Value {
	for i := 0; i < len(factors) && !e.failed; i++ {
		var err error
		product, err = e.calculator.Multiply(product, factors[i].value)
		e.check(span, err)
	}
	return product
}

// factor is a value with the text it comes from.
type factor struct {
	value expand.Value
	span  Span
}

// factors returns the one or more factors that n stands for. A word such as
// "xy" acts as its letters would with spaces between them: an exponent after it
// takes only the last, and a "/" or "^" before it only the first.
func (e *evaluator) factors(n *syntax.Node, raised bool) []factor {
	var value expand.Value
	switch n.Kind {
	case syntax.Word:
		return e.word(n, raised)
	case syntax.Call:
		return e.call(n)
	case syntax.Power:
		return e.power(n)
	case syntax.Signed:
		factors := e.factors(n.Child, false)
		if n.Child.Op == syntax.Minus {
			factors[0].value = e.calculator.Negate(factors[0].value)
		}
		factors[0].span.Start = n.Span().Start
		return factors
	case syntax.Number:
		value = e.number(n)
	case syntax.Group:
		value = e.expression(n.Child)
	case syntax.Fraction:
		value = e.expression(n.Child)
		divisor := factor{e.expression(n.Child.Next), n.Child.Next.Span()}
		value = e.multiplyAll(value, []factor{{value: e.invert(divisor)}}, n.Span())
	case syntax.Sum, syntax.Product:
		value = e.expression(n)
	}
	return []factor{{value, n.Span()}}
}

func (e *evaluator) number(n *syntax.Node) expand.Value {
	if e.failed {
		return expand.Value{}
	}
	e.checkExponentNotation(n)
	digits, exponent, negative := syntax.Decimal(n.Span().In(e.text))
	value, err := e.calculator.Decimal(digits, exponent)
	e.check(n.Span(), err)
	if negative {
		return e.calculator.Negate(value)
	}
	return value
}

func (e *evaluator) invert(divisor factor) expand.Value {
	if e.failed {
		return expand.Value{}
	}
	if divisor.value.Degree() > 0 {
		e.hasVariableDivisor = true
		text := quote(divisor.span.In(e.text))
		return e.fail(CodeNotPolynomial, divisor.span, "dividing by "+text+" does not give a polynomial; multiply the equation through by it")
	}
	value, err := e.calculator.Invert(divisor.value)
	e.check(divisor.span, err)
	return value
}

func (e *evaluator) power(n *syntax.Node) []factor {
	if e.isExponential(n) {
		e.fail(CodeNotPolynomial, n.Span(), "a power of Euler's number e is not a polynomial with rational coefficients")
		return []factor{{span: n.Span()}}
	}
	bases, exponents := e.factors(n.Child, true), e.factors(n.Child.Next, false)
	last := &bases[len(bases)-1]
	last.value = e.raise(*last, exponents[0])
	last.span.End = exponents[0].span.End
	return append(bases, exponents[1:]...)
}

func (e *evaluator) raise(base, exponent factor) expand.Value {
	span := Span{Start: base.span.Start, End: exponent.span.End}
	switch {
	case e.failed:
		return expand.Value{}
	case exponent.value.Degree() > 0:
		return e.fail(CodeNotPolynomial, exponent.span, "a variable in an exponent does not give a polynomial")
	case !exponent.value.Known():
		return e.fail(CodeTooLarge, exponent.span, "the exponent is made from numbers that are too large")
	}
	n := exponent.value.Coefficient(0, 0)
	switch {
	case !n.IsInt() && base.value.Degree() > 0:
		return e.fail(CodeNotPolynomial, span, "a fractional power is not a polynomial; isolate it and raise both sides to a power, which may add points")
	case !n.IsInt():
		return e.fail(CodeNotPolynomial, span, "an exponent must be a whole number, since coefficients are rational; write a fraction or a decimal for this root")
	case n.Sign() < 0:
		base.value = e.invert(base)
	}
	if e.failed {
		return expand.Value{}
	}
	value, err := e.calculator.Power(base.value, new(big.Int).Abs(n.Num()))
	e.check(span, err)
	return value
}
