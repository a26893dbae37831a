package document

import (
	"strings"

	"github.com/curvels/curvels/syntax"
)

// Expectation says what can be written at a place.
type Expectation uint8

// The expectations.
const (
	ExpectNothing   Expectation = iota // in a comment, a number or the header of a let
	ExpectStatement                    // the first word of a statement
	ExpectNewCurve                     // the name after "curve"
	ExpectCurve                        // a curve in a fiber or intersect statement
	ExpectAt                           // the "at" of a fiber statement
	ExpectFactor                       // a name or a variable
)

// Cursor describes a place at which someone types.
type Cursor struct {
	Expects Expectation
	// Word is the part of a word that stands before the cursor, and may be empty.
	Word Span
	// Above are the statements whose names can be used here.
	Above []Statement
	// Variables are those of the statement.
	Variables []string
	// AllowsWhere says that a where clause could start here.
	AllowsWhere bool
	// EndsLine says that at most a comment follows on the line.
	EndsLine bool
}

// CursorAt describes the place at offset.
func (d *Document) CursorAt(offset int) Cursor {
	c := Cursor{Word: Span{Start: offset, End: offset}}
	if d.refusal != "" || strings.Contains(d.text[d.lineStart(offset):offset], "#") {
		return c
	}
	rest := strings.TrimLeft(d.text[offset:], " \t")
	c.EndsLine = rest == "" || strings.ContainsAny(rest[:1], "#\r\n")
	index := d.statementAt(offset - 1)
	c.Expects, c.Above, c.Variables = ExpectStatement, d.statements[:index+1], []string{"x", "y"}
	if index < 0 {
		return c
	}

	m, start := d.meanings[index], d.statements[index].Span.Start
	previous, word, afterWhere := tokensBefore(m.statement.Text, offset-start)
	if c.Word = word.Shift(start); previous.End == 0 {
		c.Above = d.statements[:index]
		return c
	}
	gap := d.text[min(start+previous.End, c.Word.Start):c.Word.Start]
	isComplete := previous.Kind == syntax.Numeral || previous.Kind == syntax.Superscript || previous.Kind == syntax.Identifier || previous.Kind == syntax.Close
	c.AllowsWhere = isComplete && gap != "" && m.role == roleCurve && !afterWhere && previous.End > m.headerEnd()
	if previous.In(m.statement.Text) == ";" || strings.ContainsAny(gap, "\r\n") && (isComplete || !m.failed && word.End > len(m.statement.Text)) {
		return c
	}
	c.Above, c.Variables = d.statements[:index], m.variables[:]
	if m.isFunction() || m.role == roleFiber {
		c.Variables = m.variables[:1]
	}
	if c.Expects = m.expectation(previous); previous.Kind == syntax.Numeral && gap == "" && word.Start == word.End {
		c.Expects = ExpectNothing
	}
	return c
}

// tokensBefore returns the part of a word that ends at offset, and the token before that.
func tokensBefore(text string, offset int) (previous syntax.Token, word Span, afterWhere bool) {
	word = Span{Start: offset, End: offset}
	for token := range syntax.Tokens(text) {
		if token.Start >= offset {
			break
		}
		if token.End >= offset && (token.Kind == syntax.Identifier || token.Kind == syntax.Where || token.Kind == syntax.And) {
			word.Start = token.Start
			break
		}
		previous, afterWhere = token, afterWhere || token.Kind == syntax.Where
	}
	return previous, word, afterWhere
}

// expectation says what follows a token of the statement.
func (m *meaning) expectation(previous syntax.Token) Expectation {
	s := m.statement
	afterKeyword := previous.Span == s.Keyword
	switch {
	case m.role == roleIntersect && (afterKeyword || previous.Kind == syntax.Comma), m.role == roleFiber && afterKeyword:
		return ExpectCurve
	case m.role == roleFiber && len(s.Operands) > 0 && previous.Span == s.Operands[0]:
		return ExpectAt
	case afterKeyword && s.Kind == syntax.Curve:
		return ExpectNewCurve
	case m.role == roleIntersect || s.Keyword.End > 0 && s.Binder.End == 0 || previous.End < m.headerEnd():
		return ExpectNothing
	}
	return ExpectFactor
}
