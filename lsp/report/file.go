package report

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/curvels/curvels/engine/plot"
	"github.com/curvels/curvels/lsp/document"
)

// File is a whole document to report on, one statement after another. Its
// methods say whether any diagnostic was an error; their own error is the
// context's or the writer's.
type File struct {
	// Name starts each line of diagnostics.
	Name     string
	Document *document.Document
	Options  Options
	// Timeout, unless it is zero, is the time that each statement may take.
	Timeout time.Duration
	// Only, unless it is empty, names the curves to analyse. A question is then
	// answered only if it is about those alone.
	Only []string
	// Starting, if set, is told of each statement before the work on it.
	Starting func(title string)
}

// answer is what one statement came to. Without a result it holds only diagnostics.
type answer struct {
	diagnostics []document.Diagnostic
	// statement is a *document.Curve, *document.FiberQuery or *document.Intersection,
	// and result the matching *CurveResult, *FiberResult or *IntersectionResult.
	statement, result any
}

type task struct {
	title string
	// span covers the statement, and a failure is shown at anchor.
	span, anchor document.Span
	run          func(context.Context) (answer, error)
}

func (f File) includes(c *document.Curve) bool {
	return len(f.Only) == 0 || slices.Contains(f.Only, c.Name)
}

func (f File) tasks() []task {
	var tasks []task
	for _, c := range f.Document.Curves() {
		if f.includes(c) {
			tasks = append(tasks, task{nameOf(c), c.Span, c.NameSpan, func(ctx context.Context) (answer, error) {
				r, err := AnalyzeCurve(ctx, c, f.Options)
				if err != nil {
					return answer{}, err
				}
				return answer{r.Diagnostics(f.Document, c), c, r}, nil
			}})
		}
	}
	for _, q := range f.Document.FiberQueries() {
		if f.includes(q.Curve) {
			tasks = append(tasks, task{"fiber of " + nameOf(q.Curve), q.Span, q.Keyword, func(ctx context.Context) (answer, error) {
				r, err := SolveFibers(ctx, q, f.Options)
				return answer{nil, q, r}, err
			}})
		}
	}
	for _, i := range f.Document.Intersections() {
		if f.includes(i.A) && f.includes(i.B) {
			tasks = append(tasks, task{nameOf(i.A) + " ∩ " + nameOf(i.B), i.Span, i.Keyword, func(ctx context.Context) (answer, error) {
				r, err := Intersect(ctx, i, f.Options)
				if err != nil {
					return answer{}, err
				}
				return answer{r.Diagnostics(i), i, r}, nil
			}})
		}
	}
	slices.SortFunc(tasks, func(a, b task) int { return cmp.Compare(a.span.Start, b.span.Start) })
	return tasks
}

// each hands over the answers in file order as they come, so that none is kept
// in memory or from the reader while a later one is worked out.
func (f File) each(ctx context.Context, use func(answer) error) (failed bool, err error) {
	// A curve that fails to expand fails with the same words in each question about it.
	type fault struct {
		span    document.Span
		message string
	}
	told := map[fault]bool{}
	tell := func(a answer) error {
		a.diagnostics = slices.DeleteFunc(slices.Clone(a.diagnostics), func(d document.Diagnostic) bool {
			if d.Severity != document.Error {
				return false
			}
			key := fault{d.Span, d.Message}
			repeated := told[key]
			told[key], failed = true, true
			return repeated
		})
		return use(a)
	}
	unread := f.Document.Diagnostics()
	for _, t := range f.tasks() {
		earlier := 0
		for earlier < len(unread) && unread[earlier].Span.Start < t.span.End {
			earlier++
		}
		if err := tell(answer{diagnostics: unread[:earlier]}); err != nil {
			return failed, err
		}
		unread = unread[earlier:]
		a := f.perform(ctx, t)
		if err := ctx.Err(); err != nil {
			return failed, err
		}
		if err := tell(a); err != nil {
			return failed, err
		}
	}
	err = tell(answer{diagnostics: unread})
	return failed, err
}

// perform runs a task within its budget. A panic costs that statement alone.
func (f File) perform(ctx context.Context, t task) (a answer) {
	if f.Starting != nil {
		f.Starting(t.title)
	}
	if f.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, f.Timeout)
		defer cancel()
	}
	fail := func(d document.Diagnostic) answer { return answer{diagnostics: []document.Diagnostic{d}} }
	defer func() {
		if cause := recover(); cause != nil {
			a = fail(Failure(t.anchor, fmt.Errorf("panic: %v", cause)))
		}
	}()
	a, err := t.run(ctx)
	switch {
	case err == nil:
		return a
	case errors.Is(err, context.DeadlineExceeded):
		return fail(Timeout(t.anchor, f.Timeout, "--timeout"))
	}
	return fail(Failure(t.anchor, err))
}

// lines writes the diagnostics that are at least as grave as the given severity.
func (f File) lines(diagnostics []document.Diagnostic, mildest document.Severity) string {
	var text []byte
	for _, d := range diagnostics {
		if d.Severity <= mildest {
			line, column := f.Document.Position(d.Span.Start)
			text = fmt.Appendf(text, "%s:%d:%d: %v: %s [%s]\n", f.Name, line, column, d.Severity, d.Message, d.Code)
		}
	}
	return string(text)
}

// problems writes the diagnostics that a report or a picture does not tell itself.
func (f File) problems(a answer) string {
	return f.lines(a.diagnostics, choose(a.result == nil, document.Information, document.Warning))
}

func write(w io.Writer, text string) error {
	if text == "" {
		return nil
	}
	_, err := io.WriteString(w, text)
	return err
}

// WriteDiagnostics writes each as "file:line:col: severity: message [code]".
func (f File) WriteDiagnostics(ctx context.Context, w io.Writer) (failed bool, err error) {
	f.Options.skipTables, f.Options.skipOvals = true, true
	return f.each(ctx, func(a answer) error { return write(w, f.lines(a.diagnostics, document.Information)) })
}

// WriteText writes the report for people, with errors and warnings in their place.
func (f File) WriteText(ctx context.Context, w io.Writer) (failed bool, err error) {
	var started, afterReport bool
	failed, err = f.each(ctx, func(a answer) error {
		text := f.problems(a)
		switch r := a.result.(type) {
		case *CurveResult:
			c := *a.statement.(*document.Curve)
			if c.Name == "" {
				c.Name = fmt.Sprintf("line %d", f.line(c.Span))
			}
			text += r.fullText(&c)
		case *FiberResult:
			text += r.describe(fullPage(), a.statement.(*document.FiberQuery))
		case *IntersectionResult:
			text += r.describe(fullPage(), a.statement.(*document.Intersection), nil)
		}
		if text == "" {
			return nil
		}
		if started && (afterReport || a.result != nil) {
			text = "\n" + text
		}
		started, afterReport = true, a.result != nil
		return write(w, text)
	})
	if !started && err == nil {
		err = write(w, f.Name+" has no curve\n")
	}
	return failed, err
}

func (f File) line(span document.Span) int {
	line, _ := f.Document.Position(span.Start)
	return line
}

// Figure returns the curves, with the real points that the questions ask for.
// It writes errors and warnings to w.
func (f File) Figure(ctx context.Context, w io.Writer) (figure plot.Figure, failed bool, err error) {
	f.Options.skipOvals = true
	colors := map[*document.Curve]int{}
	for i, c := range f.Document.Curves() {
		colors[c] = i
	}
	failed, err = f.each(ctx, func(a answer) error {
		switch r := a.result.(type) {
		case *CurveResult:
			c := a.statement.(*document.Curve)
			name := c.Name
			if name == "" {
				name = clip(variables(c.Variables).shortPolynomial(r.Curve.Polynomial), longestName/2) + " = 0"
			}
			// Axes that several curves name differently are plain x and y.
			figure.Variables = choose(len(figure.Layers) == 0 || figure.Variables == c.Variables, c.Variables, [2]string{"x", "y"})
			figure.Layers = append(figure.Layers, plot.Layer{Name: name, Curve: r.Curve, Color: choose(len(f.Only) == 1, 0, colors[c])})
		case interface{ Marks() []plot.Mark }:
			figure.Marks = append(figure.Marks, r.Marks()...)
		}
		return write(w, f.problems(a))
	})
	return figure, failed, err
}

// ReadingErrors returns the errors found without any analysis, as
// [File.WriteDiagnostics] writes them.
func (f File) ReadingErrors() string { return f.lines(f.Document.Diagnostics(), document.Error) }
