package document

import (
	"math/big"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/lsp/document/internal/expand"
	"github.com/curvels/curvels/syntax"
)

// box returns the box that the conditions describe, or nil if there are none.
func (e *evaluator) box(conditions []syntax.Condition) *engine.Box {
	if len(conditions) == 0 {
		return nil
	}
	// A box is needed at once, so its numbers get more time than a polynomial does.
	e.calculator, e.valueOf = expand.WithBudget(quickWork), (*meaning).quickValue
	box := new(engine.Box)
	for _, condition := range conditions {
		e.restrict(box, condition)
	}
	if box.Empty() {
		span := Span{Start: conditions[0].Left.Span().Start, End: conditions[len(conditions)-1].Right.Span().End}
		variable := e.meaning.variables[1]
		if (engine.Box{XMin: box.XMin, XMax: box.XMax}).Empty() {
			variable = e.meaning.variables[0]
		}
		e.fail(CodeEmptyBox, span, "the box is empty: no value of "+variable+" meets all these conditions")
	}
	return box
}

// restrict narrows box by a condition of degree 1 in one variable.
func (e *evaluator) restrict(box *engine.Box, condition syntax.Condition) {
	span := Span{Start: condition.Left.Span().Start, End: condition.Right.Span().End}
	difference := e.difference(condition.Left, condition.Right)
	if !difference.Known() && difference.Degree() <= 1 {
		e.fail(CodeTooLarge, span, "the numbers in this bound are too large")
	}
	if e.failed {
		return
	}
	slope, low, high := difference.Coefficient(1, 0), &box.XMin, &box.XMax
	inY := difference.DegreeY() > 0
	if difference.Degree() != 1 || inY && slope.Sign() != 0 {
		variables := e.meaning.variables
		e.fail(CodeSyntax, span, `"where" gives a box, so each condition compares `+variables[0]+" or "+variables[1]+" with a number")
		return
	}
	if inY {
		slope, low, high = difference.Coefficient(0, 1), &box.YMin, &box.YMax
	}
	value := new(big.Rat).Quo(difference.Coefficient(0, 0), slope)
	bound := engine.Bound{Value: value.Neg(value), Open: condition.Relation == syntax.Less || condition.Relation == syntax.Greater}
	if isLess := condition.Relation == syntax.Less || condition.Relation == syntax.LessOrEqual; isLess == (slope.Sign() > 0) {
		*high = tighter(*high, bound, -1)
	} else {
		*low = tighter(*low, bound, +1)
	}
}

// tighter returns the bound that lies further in the given direction.
func tighter(a, b engine.Bound, direction int) engine.Bound {
	switch {
	case a.Value == nil:
		return b
	case b.Value == nil:
		return a
	}
	if order := b.Value.Cmp(a.Value); order == direction || order == 0 && b.Open {
		return b
	}
	return a
}

// intersection sets the box of an intersect statement.
func (e *evaluator) intersection() {
	m := e.meaning
	a, b := m.operands[0].box, m.operands[1].box
	switch {
	case a == nil:
		m.box = b
	case b == nil:
		m.box = a
	default:
		m.box = &engine.Box{
			XMin: tighter(a.XMin, b.XMin, +1), XMax: tighter(a.XMax, b.XMax, -1),
			YMin: tighter(a.YMin, b.YMin, +1), YMax: tighter(a.YMax, b.YMax, -1),
		}
		if m.box.Empty() {
			e.fail(CodeEmptyBox, m.anchor(), "the boxes of "+quote(m.operands[0].name)+" and "+quote(m.operands[1].name)+" have no point in common")
		}
	}
}
