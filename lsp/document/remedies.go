package document

import (
	"slices"

	"github.com/curvels/curvels/syntax"
)

// offerRemedies adds fixes to the findings of an evaluated statement.
func (e *evaluator) offerRemedies() {
	const longestRewrite = 4000
	m := e.meaning
	if !e.failed || m.role == roleFiber {
		return
	}
	var declare, multiply []Fix
	if slices.ContainsFunc(e.findings, func(f finding) bool { return f.unknown != "" }) {
		declare = e.declareFix()
	}
	if e.hasVariableDivisor && m.role == roleCurve && len(e.text) <= longestRewrite {
		multiply = e.multiplyFix()
	}
	for i := range e.findings {
		if f := &e.findings[i]; f.unknown != "" {
			f.Fixes = declare
		} else if f.Code == CodeNotPolynomial {
			f.Fixes, multiply = multiply, nil
		}
	}
}

// declareFix offers a header for an equation in two letters other than x and y.
func (e *evaluator) declareFix() []Fix {
	m, s := e.meaning, e.meaning.statement
	if s.Variables != nil && (m.isAssigned || s.Kind != syntax.Assignment) {
		return nil
	}
	variables := e.freeLetters(m.equation)
	hasHeader := s.Kind != syntax.Assignment || m.isAssigned
	if len(variables) == 1 && m.isAssigned && m.right == nil { // As in "q = p^2".
		variables, hasHeader = e.freeLetters(Span{End: m.equation.End}), false
	}
	if len(variables) != 2 {
		return nil
	}
	slices.Sort(variables)
	if variables[0] == "y" && variables[1] != "z" || variables[1] == "x" {
		slices.Reverse(variables)
	}
	list := "(" + variables[0] + ", " + variables[1] + ")"
	title := "Declare " + variables[0] + " and " + variables[1] + " as the variables"
	switch at := max(s.Name.End, s.Keyword.End); {
	case !hasHeader || at == 0:
		return []Fix{replacement(title, Span{}, "curve "+list+": ")}
	default:
		return []Fix{replacement(title, Span{Start: at, End: at}, list)}
	}
}

// freeLetters returns the words in span that are not defined names, cut into
// letters if that leaves two. It gives up once there are too many for either.
func (e *evaluator) freeLetters(span Span) []string {
	var words, letters []string
	addNew := func(list []string, name string) []string {
		if len(list) > 2 || slices.Contains(list, name) || e.names(name) != nil {
			return list
		}
		return append(list, name)
	}
	for token := range syntax.Tokens(span.In(e.text)) {
		name := e.nameAt(token.Shift(span.Start))
		if token.Kind != syntax.Identifier || name == "Eq" || e.names(name) != nil {
			continue
		}
		if isBuiltIn(name) {
			return nil
		}
		words = addNew(words, name)
		for rest := name; rest != ""; {
			length := letterLength(rest)
			length += len(leadingDigits(rest[length:]))
			letters, rest = addNew(letters, rest[:length]), rest[length:]
		}
	}
	if len(letters) <= 2 {
		return letters
	}
	return words
}
