package document

// This file evaluates the uses of variables and defined names.

import (
	"slices"
	"strings"

	"github.com/curvels/curvels/lsp/document/internal/expand"
	"github.com/curvels/curvels/syntax"
)

func (e *evaluator) word(n *syntax.Node, raised bool) []factor {
	var buffer [4]piece
	pieces, known := e.split(n.Span(), raised, buffer[:0])
	if !known {
		e.unknownWord(n.Span(), false)
		return []factor{{span: n.Span()}}
	}
	return e.pieceFactors(pieces)
}

func (e *evaluator) pieceFactors(pieces []piece) []factor {
	factors := make([]factor, len(pieces))
	for i, p := range pieces {
		factors[i] = factor{e.pieceValue(p), p.span}
	}
	return factors
}

func (e *evaluator) pieceValue(p piece) expand.Value {
	definition := p.definition
	if definition == nil {
		e.variableUses++
		if p.exponent > expand.MaxDegree {
			e.check(p.span, expand.ErrDegree)
			return expand.Value{}
		}
		return expand.Monomial(p.exponent*(1-p.variable), p.exponent*p.variable)
	}
	value := e.use(p)
	if definition.failed || !definition.hasVariable {
		return value
	}
	e.variableUses++
	theirs, ours := definition.variables, e.meaning.variables
	switch {
	case definition.isFunction():
		return e.fail(CodeSyntax, p.span, quote(definition.name)+" is a function; write "+definition.name+"("+ours[0]+")")
	case isSwapped(theirs, ours):
		return e.calculator.Swap(value)
	case theirs[0] == ours[1] || theirs[1] == ours[0] || ours[1] == "" && value.DegreeY() > 0:
		return e.fail(CodeUndefinedName, p.span, quote(definition.name)+" is in the variables "+theirs[0]+" and "+theirs[1]+
			"; say what stands for each, as in "+definition.name+"("+ours[0]+", 1)")
	}
	return value
}

// isSwapped reports whether two statements have the same variables in opposite order.
func isSwapped(a, b [2]string) bool { return a[0] == b[1] && a[1] == b[0] }

// use returns the value of a definition in its own variables.
func (e *evaluator) use(p piece) expand.Value {
	if p.definition.failed {
		e.dependOnBroken(p.span, p.definition)
		return expand.Value{}
	}
	value := e.valueOf(p.definition)
	if !value.Known() {
		e.inherited += p.definition.work
	}
	return value
}

// dependOnBroken says why the statement has no result, without a second error for one fault.
func (e *evaluator) dependOnBroken(span Span, definition *meaning) {
	message := "this statement is skipped until the error in " + quote(definition.name) + " is mended"
	if !definition.hasError() {
		message = "this statement is skipped: " + quote(definition.name) + " uses a definition that has an error"
	}
	e.add(finding{Diagnostic: Diagnostic{Code: CodeBrokenDependency, Severity: Information, Span: span, Message: message}})
}

// call reads "f(a, b)" as a substitution and "a(x + 1)" as a product.
func (e *evaluator) call(n *syntax.Node) []factor {
	word, first := n.Child, n.Child.Next
	pieces, known := e.split(word.Span(), false, nil)
	if !known {
		e.unknownWord(word.Span(), first.Next != nil || first.Kind == syntax.Word)
	}
	var arguments []expand.Value
	for argument := first; argument != nil; argument = argument.Next {
		arguments = append(arguments, e.expression(argument))
	}
	if !known {
		return []factor{{span: n.Span()}}
	}
	last := pieces[len(pieces)-1]
	if first.Next == nil && (last.definition == nil || !last.definition.isFunction()) {
		e.checkLookalikeCall(n, last)
		return append(e.pieceFactors(pieces), factor{arguments[0], Span{Start: word.Span().End, End: n.Span().End}})
	}
	span := Span{Start: last.span.Start, End: n.Span().End}
	return append(e.pieceFactors(pieces[:len(pieces)-1]), factor{e.substitute(last, arguments, span), span})
}

func (e *evaluator) substitute(callee piece, arguments []expand.Value, span Span) expand.Value {
	definition := callee.definition
	if definition == nil || !definition.failed && !definition.hasVariable && definition.statement.Variables == nil {
		return e.fail(CodeSyntax, span, quote(callee.span.In(e.text))+" takes no arguments; for a decimal comma write a point")
	}
	value := e.use(callee)
	if definition.isFunction() {
		arguments = append(arguments, arguments[0])
	}
	if len(arguments) != 2 {
		variables := strings.TrimSuffix(strings.Join(definition.variables[:], ", "), ", ")
		return e.fail(CodeSyntax, span, "the arguments do not match "+definition.name+"("+variables+")")
	}
	if e.failed {
		return expand.Value{}
	}
	value, err := e.calculator.Substitute(value, arguments[0], arguments[1])
	e.check(span, err)
	return value
}

// unknownWord explains a word that has no meaning.
func (e *evaluator) unknownWord(span Span, isCalled bool) {
	name := e.nameAt(span)
	notPolynomial := func(message string) {
		e.add(finding{Diagnostic: Diagnostic{Code: CodeNotPolynomial, Severity: Error, Span: span, Message: message}})
	}
	switch builtIn := e.builtInPrefix(name); {
	case isPi(builtIn):
		notPolynomial(`π is not rational, and coefficients must be; write a fraction for it, as in "let ` + builtIn + ` = 355/113"`)
	case builtIn != "":
		notPolynomial(whyNotPolynomial(builtIn))
	case slices.Contains([]string{"inf", "infty", "infinity", "oo"}, strings.ToLower(name)):
		notPolynomial("∞ is not a number; leave a bound out to make that side unbounded")
	case name == "Rational" && isCalled:
		notPolynomial(`write a fraction as "a/b"; division is exact here`)
	case name == "z" || name == "Z":
		e.failUndefined(span, e.surfaceMessage(span))
	case isCalled && len(name) >= len("erf"):
		notPolynomial(quote(name) + " is not defined, and no function is built in: a curve is written with + - * / and whole powers")
	default:
		e.failUndefined(span, quote(name)+" is not defined"+e.undefinedHint(name))
	}
}

// builtInPrefix returns the function or constant that name is or starts with, as "sinx" does.
func (e *evaluator) builtInPrefix(name string) string {
	const longestBuiltIn = len("arcsin")
	for length := min(len(name), longestBuiltIn); length >= len("pi"); length-- {
		isRestPlain := strings.Trim(name[length:], "0123456789"+e.meaning.variables[0]+e.meaning.variables[1]) == ""
		if isRestPlain && isBuiltIn(name[:length]) && e.names(name[:length]) == nil {
			return name[:length]
		}
	}
	return ""
}

func whyNotPolynomial(function string) string {
	switch strings.ToLower(function) {
	case "sqrt", "cbrt", "root", "surd":
		return function + " is not a polynomial, and coefficients must be rational; isolate the root and raise both sides to a power, which may add points"
	case "abs":
		return function + " is not a polynomial; isolate it and square both sides, or give each sign its own curve with \"where\""
	case "pow":
		return `write a power as "x^2" or "x**2"`
	case "sign", "sgn", "floor", "ceil", "round", "min", "max", "mod":
		return function + " is defined piece by piece, so it is not a polynomial; give each piece its own curve with \"where\""
	}
	return function + " is not a polynomial, and only algebraic curves can be analysed exactly; a Taylor polynomial can stand in for it near a point"
}

func (e *evaluator) surfaceMessage(span Span) string {
	name := span.In(e.text)
	if span.Start == 0 && e.meaning.statement.Kind == syntax.Assignment {
		return `"` + name + ` = ..." is a surface, not a plane curve; for a level curve write a number in place of ` + name
	}
	return `"` + name + `" is not defined: with a third variable this is a surface; for a section of it, give ` + name + ` a value with "let"`
}

func (e *evaluator) undefinedHint(name string) string {
	variables := e.meaning.variables
	switch {
	case name == e.meaning.name && !e.meaning.isAssigned:
		return ": a definition cannot use itself"
	case name == "x" || name == "y":
		return ": here the variables are " + strings.TrimSuffix(variables[0]+" and "+variables[1], " and ")
	case name == "i" || name == "I":
		return ", and coefficients must be real"
	case name == "х" || name == "у":
		return ": it is a Cyrillic letter that looks like x or y"
	}
	return ""
}

func (e *evaluator) failUndefined(span Span, message string) {
	e.add(finding{
		Diagnostic: Diagnostic{Code: CodeUndefinedName, Severity: Error, Span: span, Message: message},
		unknown:    e.nameAt(span),
	})
}

// isExponential reports whether a power is like "e^x", with no e defined.
func (e *evaluator) isExponential(power *syntax.Node) bool {
	base := power.Child.Span()
	if text := base.In(e.text); text != "e" && text != "E" && text != "ℯ" || power.Child.Next.Kind == syntax.Number {
		return false
	}
	_, known := e.split(base, true, nil)
	return !known
}
