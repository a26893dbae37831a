// Package report runs the engine on the statements of a document and tells the
// results.
package report

// Declarations that are agreed but not built yet.

import (
	"context"
	"errors"
	"time"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot"
	"github.com/curvels/curvels/lsp/document"
)

// The codes of the diagnostics that an analysis can give.
const (
	CodeTimeout            = "timeout"
	CodeVerificationFailed = "verification-failed"
	CodeInternalError      = "internal-error"
	CodeNotSquareFree      = "not-square-free"
	CodeNoRealPoints       = "no-real-points"
	CodeCommonComponent    = "common-component"
	CodeSingularPoint      = "singular-point"
	CodeAsymptote          = "asymptote"
	CodeDegreeDrop         = "degree-drop"
	CodeVerticalLine       = "vertical-line"
	CodeTinyComponent      = "tiny-component"
)

// Options asks for more than the usual analysis. Its zero value suits an editor.
type Options struct {
	Digits                           int
	Verify, Graph, NonReal, Measures bool
	Progress                         func(stage string, done, total int)
}

// CurveResult is the analysis of a curve. Like the other results it is immutable
// and holds no name and no position, so it serves every statement with the same Key.
type CurveResult struct {
	Curve *engine.Curve
	Tiny  []plot.Tiny
}

// AnalyzeCurve expands and analyses c. Its error is the context's or one for [Failure].
func AnalyzeCurve(ctx context.Context, c *document.Curve, options Options) (*CurveResult, error) {
	return nil, errors.ErrUnsupported
}

// Size estimates the bytes that r keeps alive.
func (r *CurveResult) Size() int { return 0 }

// Diagnostics returns the findings, on the name of c, a curve of doc.
func (r *CurveResult) Diagnostics(doc *document.Document, c *document.Curve) []document.Diagnostic {
	return nil
}

// Summary is one line, such as "degree 3 · 1 component · 3 regions".
func (r *CurveResult) Summary() string { return "" }

// Feature is one finding with its place.
type Feature struct {
	// Code is that of its diagnostic, and Text the plain message.
	Code, Text string
	// A point has X and Y, a vertical line only X, another asymptote neither.
	X, Y *engine.Real
	// Index is its place in SingularPoints, Asymptotes, Fibers or Tiny.
	Index int
}

// Features lists every finding that has a place, without the cap on diagnostics.
func (r *CurveResult) Features(c *document.Curve) []Feature { return nil }

// Lens is a title for the features with one code.
type Lens struct{ Code, Title string }

// Lenses returns one each for singular points, asymptotes and degree drops,
// where there are any.
func (r *CurveResult) Lenses(c *document.Curve) []Lens { return nil }

// Markdown returns the hover, of at most 20 KB.
func (r *CurveResult) Markdown(c *document.Curve) string { return "" }

// Text returns the full report for people, as plain text in columns.
func (r *CurveResult) Text(c *document.Curve) string { return "" }

// Coordinates returns the x of Curve.Fibers[fiber] and the y of its points, as
// short text in which neighbours differ.
func (r *CurveResult) Coordinates(fiber int) (x string, ys []string) { return "", nil }

// Numbers writes distinct numbers as [CurveResult.Coordinates] does.
func Numbers(ctx context.Context, values ...engine.Real) ([]string, error) { return nil, nil }

// FiberResult answers a fiber statement. It has no diagnostics.
type FiberResult struct{ Fibers []engine.ComplexFiber }

// SolveFibers answers q.
func SolveFibers(ctx context.Context, q *document.FiberQuery, options Options) (*FiberResult, error) {
	return nil, errors.ErrUnsupported
}

// Size estimates the bytes that r keeps alive.
func (r *FiberResult) Size() int { return 0 }

// Summary is one line, for a lens.
func (r *FiberResult) Summary(q *document.FiberQuery) string { return "" }

// Hint lists the real points, for an inlay hint.
func (r *FiberResult) Hint(q *document.FiberQuery) string { return "" }

// Markdown returns the hover.
func (r *FiberResult) Markdown(q *document.FiberQuery) string { return "" }

// Text returns the full report for people.
func (r *FiberResult) Text(q *document.FiberQuery) string { return "" }

// Marks returns the real points, for a picture.
func (r *FiberResult) Marks() []plot.Mark { return nil }

// IntersectionResult answers an intersect statement.
type IntersectionResult struct{ Intersection *engine.Intersection }

// Intersect answers i.
func Intersect(ctx context.Context, i *document.Intersection, options Options) (*IntersectionResult, error) {
	return nil, errors.ErrUnsupported
}

// Size estimates the bytes that r keeps alive.
func (r *IntersectionResult) Size() int { return 0 }

// Diagnostics returns the warning about a common component, if there is one.
func (r *IntersectionResult) Diagnostics(i *document.Intersection) []document.Diagnostic { return nil }

// Summary is one line, for a lens or an inlay hint.
func (r *IntersectionResult) Summary() string { return "" }

// Markdown returns the hover.
func (r *IntersectionResult) Markdown(i *document.Intersection) string { return "" }

// Text returns the full report for people.
func (r *IntersectionResult) Text(i *document.Intersection) string { return "" }

// Marks returns the real common points, labelled such as "crossing at (1, 2)".
func (r *IntersectionResult) Marks() []plot.Mark { return nil }

// Failure turns the error of an analysis into a diagnostic at span. An error
// that is a *document.Diagnostic keeps its own span.
func Failure(span document.Span, err error) document.Diagnostic { return document.Diagnostic{} }

// Timeout says that a budget ran out, and names the setting that raises it.
func Timeout(span document.Span, budget time.Duration, setting string) document.Diagnostic {
	return document.Diagnostic{}
}

// EscapeMarkdown makes text read as itself in Markdown, inside a table too.
func EscapeMarkdown(text string) string { return text }
