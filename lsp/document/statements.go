package document

import (
	"context"
	"strings"

	"github.com/curvels/curvels/engine"
)

// Curve is an equation in two variables.
type Curve struct {
	// Name is empty for an unnamed curve.
	Name string
	// Span covers the statement and Equation its two sides. NameSpan covers the
	// name or, without one, the equation's first line.
	Span, NameSpan, Equation Span
	// Variables are the names of the engine's x and y.
	Variables [2]string
	// Box is nil without a where clause, and never empty.
	Box *engine.Box

	meaning *meaning
}

// Polynomial returns the left side minus the right, cleared of denominators.
// It returns at once unless the curve is Heavy; then each call expands it anew.
// The error is the context's or a *Diagnostic, such as zero-polynomial.
func (c *Curve) Polynomial(ctx context.Context) (engine.Polynomial, error) {
	return c.meaning.polynomial(ctx, c.Span.Start)
}

// Heavy reports whether Polynomial has work to do, which may take long.
func (c *Curve) Heavy() bool { return !c.meaning.value.Known() }

// Degree returns the total degree, unless that takes more than a few milliseconds to find.
func (c *Curve) Degree() (degree int, ok bool) {
	value := c.meaning.quickValue()
	return value.Degree(), value.Known()
}

// Key identifies the polynomial and the box. It expands nothing.
func (c *Curve) Key() Key { return c.meaning.key() }

// Let is a named constant or sub-expression.
type Let struct {
	Name           string
	Span, NameSpan Span
	// Constant says that the value has no variable.
	Constant bool

	meaning *meaning
}

// Value returns the expanded value, such as "3/2" or "x^2 + 1/2*y", within a few
// milliseconds. Where that is too long to compute or to show, it returns a
// description, such as "a polynomial of degree at most 256", and false.
func (l *Let) Value() (text string, exact bool) {
	return describe(l.meaning.quickValue(), l.meaning.variables)
}

// FiberQuery is the statement "fiber Curve at R(x) = 0".
type FiberQuery struct {
	// Span covers the statement, Keyword its first word and Equation what follows "at".
	Span, Keyword, Equation Span
	Curve                   *Curve

	meaning *meaning
}

// Polynomial returns R, which is in x alone and not constant. It behaves as
// [Curve.Polynomial] does.
func (q *FiberQuery) Polynomial(ctx context.Context) (engine.Polynomial, error) {
	return q.meaning.polynomial(ctx, q.Span.Start)
}

// Key identifies the curve, its box and R.
func (q *FiberQuery) Key() Key { return q.meaning.key() }

// Intersection is the statement "intersect A, B".
type Intersection struct {
	// Span covers the statement and Keyword its first word.
	Span, Keyword Span
	A, B          *Curve
	// Box is the common part of the curves' boxes: nil if neither has one, never empty.
	Box *engine.Box

	meaning *meaning
}

// Key identifies both curves and their boxes.
func (i *Intersection) Key() Key { return i.meaning.key() }

// publish places the statements in the file.
func (d *Document) publish() {
	d.statements = make([]Statement, len(d.meanings))
	for i, m := range d.meanings {
		span := d.file.Statements[i].Span()
		anchor, equation := m.anchor().Shift(span.Start), m.equation.Shift(span.Start)
		s := &d.statements[i]
		*s = Statement{Kind: m.kind(), Name: m.name, Span: span, NameSpan: anchor, Body: Span{Start: span.Start + m.headerEnd(), End: span.End}}
		switch {
		case m.failed:
		case m.role == roleCurve:
			s.Curve = &Curve{m.name, span, anchor, equation, m.variables, m.box, m}
			d.curves = append(d.curves, s.Curve)
		case m.role == roleLet:
			s.Let = &Let{m.name, span, anchor, !m.hasVariable, m}
			d.lets = append(d.lets, s.Let)
		case m.role == roleFiber:
			s.FiberQuery = &FiberQuery{span, anchor, equation, d.definition(m.operands[0]).Curve, m}
			d.fiberQueries = append(d.fiberQueries, s.FiberQuery)
		default:
			s.Intersection = &Intersection{span, anchor, d.definition(m.operands[0]).Curve, d.definition(m.operands[1]).Curve, m.box, m}
			d.intersections = append(d.intersections, s.Intersection)
		}
	}
}

// definition returns the statement of a named meaning.
func (d *Document) definition(m *meaning) *Statement { return &d.statements[d.names[m.name]] }

// anchor returns the span on which findings about the whole statement sit.
func (m *meaning) anchor() Span {
	if m.name != "" {
		return m.statement.Name
	}
	if m.role == roleFiber || m.role == roleIntersect {
		return m.statement.Keyword
	}
	span := m.equation
	if span.End <= span.Start || span.End > len(m.statement.Text) {
		span = Span{End: len(m.statement.Text)}
	}
	text := span.In(m.statement.Text)
	if i := strings.IndexAny(text, "#\r\n"); i >= 0 {
		span.End = span.Start + len(strings.TrimRight(text[:i], " \t"))
	}
	return span
}
