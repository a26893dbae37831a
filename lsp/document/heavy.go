package document

// This file expands the statements that reading left as bounds. Nothing here is
// kept, so a document's memory stays proportional to its text.

import (
	"context"
	"iter"
	"slices"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/lsp/document/internal/expand"
)

// quickWork is what an answer may take when someone waits for it without a context.
const quickWork expand.Work = 3_000_000

// polynomial expands the statement that starts at offset.
func (m *meaning) polynomial(ctx context.Context, offset int) (engine.Polynomial, error) {
	value, err := m.expand(ctx, offset)
	return value.Polynomial(), err
}

// quickValue returns m's value, which is known if that takes little work.
func (m *meaning) quickValue() expand.Value {
	if m.work <= quickWork {
		if value, err := m.expand(context.Background(), 0); err == nil {
			return value
		}
	}
	return m.value
}

func (m *meaning) expand(ctx context.Context, offset int) (expand.Value, error) {
	if m.value.Known() {
		return m.value, nil
	}
	order, users := m.heavyDependencies()
	values := make(map[*meaning]expand.Value)
	for _, next := range order {
		if err := ctx.Err(); err != nil {
			return expand.Value{}, err
		}
		e := newEvaluator(next, expand.Until(ctx), next.resolver().names)
		e.valueOf = func(definition *meaning) expand.Value {
			if definition.value.Known() {
				return definition.value
			}
			return values[definition]
		}
		values[next] = e.difference(next.left, next.right)
		if e.checkValue(values[next]); e.failed {
			return expand.Value{}, m.expansionError(e, offset)
		}
		for dependency := range next.heavyUses() {
			if users[dependency]--; users[dependency] == 0 {
				delete(values, dependency)
			}
		}
	}
	return values[m], nil
}

// expansionError returns why e, which evaluated m or a definition that m uses, has failed.
func (m *meaning) expansionError(e *evaluator, offset int) error {
	if e.interruption != nil {
		return e.interruption
	}
	fault := e.findings[slices.IndexFunc(e.findings, func(f finding) bool { return f.Severity != Warning })].Diagnostic
	if e.meaning != m {
		fault = Diagnostic{Code: fault.Code, Severity: Error, Span: m.anchor(), Message: "in " + quote(e.meaning.name) + ": " + fault.Message}
	}
	fault = fault.shifted(offset)
	return &fault
}

// heavyUses yields, in the order of the text, the definitions in m's equation whose values are not known.
func (m *meaning) heavyUses() iter.Seq[*meaning] {
	return func(yield func(*meaning) bool) {
		for _, pieces := range m.resolver().tokens(m.equation) {
			for _, p := range pieces {
				if p.definition != nil && !p.definition.value.Known() && !yield(p.definition) {
					return
				}
			}
		}
	}
}

// heavyDependencies returns m after all that it needs, and how often each of those is used.
func (m *meaning) heavyDependencies() (order []*meaning, users map[*meaning]int) {
	users = make(map[*meaning]int)
	var visit func(*meaning)
	visit = func(user *meaning) {
		for dependency := range user.heavyUses() {
			if users[dependency]++; users[dependency] == 1 {
				visit(dependency)
			}
		}
		order = append(order, user)
	}
	visit(m)
	return order, users
}
