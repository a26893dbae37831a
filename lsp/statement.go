package lsp

import (
	"context"
	"math/bits"
	"slices"
	"sort"
	"strconv"

	"github.com/curvels/curvels/engine/plot"
	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/lsp/internal/jobs"
	"github.com/curvels/curvels/lsp/report"
	"github.com/curvels/curvels/syntax"
)

type statementKind string

const (
	curveKind     statementKind = "curve"
	fiberKind     statementKind = "fiber"
	intersectKind statementKind = "intersect"
)

// statement is a statement that the engine has work for.
type statement struct {
	kind statementKind
	// key names it across edits, as docs/protocol.md describes.
	key string
	// name is empty unless it is a named curve.
	name, source string
	// anchor is where its findings sit.
	span, anchor document.Span
	// ordinal is its place among the statements of its kind.
	ordinal int

	// One of these three is set, and holding too, unless the statement is broken.
	curve        *document.Curve
	fiber        *document.FiberQuery
	intersection *document.Intersection
	*holding
}

// statementsOf lists all statements but the lets, broken ones too.
func statementsOf(doc *document.Document) []*statement {
	kinds := map[document.Kind]statementKind{
		document.CurveKind: curveKind, document.FiberKind: fiberKind, document.IntersectionKind: intersectKind,
	}
	all := make([]*statement, 0, len(doc.Statements()))
	for _, read := range doc.Statements() {
		if kind, ok := kinds[read.Kind]; ok {
			all = append(all, &statement{
				kind: kind, name: read.Name, span: read.Span, anchor: read.NameSpan, source: read.Span.In(doc.Text()),
				curve: read.Curve, fiber: read.FiberQuery, intersection: read.Intersection,
			})
		}
	}
	assignKeys(all)
	return all
}

// assignKeys gives a curve its name as key. The others, and a second curve of
// one name, are numbered.
func assignKeys(all []*statement) {
	ordinals, numbered := map[statementKind]int{}, map[statementKind]int{}
	taken := make(map[string]bool, len(all))
	for _, st := range all {
		st.ordinal = ordinals[st.kind]
		ordinals[st.kind]++
		if st.key = st.name; st.key == "" || taken[st.key] {
			numbered[st.kind]++
			st.key = string(st.kind) + "#" + strconv.Itoa(numbered[st.kind])
		}
		taken[st.key] = true
	}
}

// statementAt returns the statement that a cursor touches, or nil.
func (snap *snapshot) statementAt(offset int) *statement {
	next := sort.Search(len(snap.statements), func(i int) bool { return snap.statements[i].span.Start > offset })
	if next > 0 && snap.statements[next-1].span.Contains(offset) {
		return snap.statements[next-1]
	}
	return nil
}

func (snap *snapshot) statementByKey(key string) *statement {
	if i := slices.IndexFunc(snap.statements, func(st *statement) bool { return st.key == key }); i >= 0 {
		return snap.statements[i]
	}
	return nil
}

func (st *statement) broken() bool {
	return st.curve == nil && st.fiber == nil && st.intersection == nil
}

// outcome tells how far the statement's analysis has come. It never waits.
func (st *statement) outcome() outcome {
	if st.broken() {
		return outcome{}
	}
	return st.job.Outcome()
}

// curves returns the curves that the statement is about.
func (st *statement) curves() []*document.Curve {
	switch {
	case st.curve != nil:
		return []*document.Curve{st.curve}
	case st.fiber != nil:
		return []*document.Curve{st.fiber.Curve}
	case st.intersection != nil:
		return []*document.Curve{st.intersection.A, st.intersection.B}
	}
	return nil
}

func (st *statement) variables() [2]string {
	if curves := st.curves(); curves != nil {
		return curves[0].Variables
	}
	return [2]string{"x", "y"}
}

// label stands for the statement in pictures. It may hold any text.
func (st *statement) label() string {
	if st.name != "" {
		return st.name
	}
	return syntax.Excerpt(st.source)
}

// title is a short name for messages. It holds no free text, which some clients
// would search for links.
func (st *statement) title() string {
	switch {
	case st.name != "":
		return st.name
	case st.fiber != nil:
		return "fiber of " + st.fiber.Curve.Name
	case st.intersection != nil:
		return st.intersection.A.Name + " ∩ " + st.intersection.B.Name
	}
	return string(st.kind) + " " + strconv.Itoa(st.ordinal+1)
}

func (st *statement) identity() document.Key {
	switch {
	case st.fiber != nil:
		return st.fiber.Key()
	case st.intersection != nil:
		return st.intersection.Key()
	}
	return st.curve.Key()
}

func (st *statement) compute(ctx context.Context, options report.Options) (result, error) {
	switch {
	case st.fiber != nil:
		return report.SolveFibers(ctx, st.fiber, options)
	case st.intersection != nil:
		return report.Intersect(ctx, st.intersection, options)
	}
	return report.AnalyzeCurve(ctx, st.curve, options)
}

// costClass guesses at the work, which grows about as d⁴(τ + d) for degree d
// and τ bits. Each class is 16 times the one before. It only orders the queue.
func (st *statement) costClass() int {
	var degree, size uint64
	for _, c := range st.curves() {
		if c.Heavy() {
			return jobs.Classes - 1
		}
		p, _ := c.Polynomial(context.Background()) // An error shows when the job runs.
		degree = max(degree, uint64(max(p.Degree(), 0)))
		for _, term := range p.Terms() {
			size = max(size, uint64(term.Coefficient.BitLen()))
		}
	}
	const cheapestBits = 12
	work := degree * degree * degree * degree * (size + degree)
	return min(max(bits.Len64(work)-cheapestBits, 0)/4, jobs.Classes-1)
}

func (st *statement) diagnostics(doc *document.Document, value result) []document.Diagnostic {
	switch r := value.(type) {
	case *report.CurveResult:
		return r.Diagnostics(doc, st.curve)
	case *report.IntersectionResult:
		return r.Diagnostics(st.intersection)
	}
	return nil
}

func (st *statement) summary(value result) string {
	switch r := value.(type) {
	case *report.FiberResult:
		return r.Summary(st.fiber)
	case *report.IntersectionResult:
		return r.Summary()
	}
	return value.(*report.CurveResult).Summary()
}

func (st *statement) markdown(value result, link report.Link) string {
	switch r := value.(type) {
	case *report.FiberResult:
		return r.Markdown(st.fiber)
	case *report.IntersectionResult:
		return r.Markdown(st.intersection)
	}
	return value.(*report.CurveResult).Markdown(st.curve, link)
}

func (st *statement) text(value result) string {
	switch r := value.(type) {
	case *report.FiberResult:
		return r.Text(st.fiber)
	case *report.IntersectionResult:
		return r.Text(st.intersection)
	}
	return value.(*report.CurveResult).Text(st.curve)
}

// marksOf returns the real points of a fiber or intersect statement's result.
func marksOf(value result) []plot.Mark {
	if r, ok := value.(interface{ Marks() []plot.Mark }); ok {
		return r.Marks()
	}
	return nil
}
