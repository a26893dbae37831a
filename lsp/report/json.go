package report

import (
	"context"
	"encoding/json"
	"io"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/lsp/document"
)

// The types named json… are the report that scripts read. A field may be added,
// but never renamed, removed or given another meaning.

type jsonReport struct {
	Version       int                `json:"version"`
	File          string             `json:"file"`
	Diagnostics   []jsonDiagnostic   `json:"diagnostics"`
	Curves        []jsonCurve        `json:"curves"`
	FiberQueries  []jsonFiberQuery   `json:"fiberQueries"`
	Intersections []jsonIntersection `json:"intersections"`
}

type jsonDiagnostic struct {
	Code      string `json:"code"`
	Severity  string `json:"severity"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndLine   int    `json:"endLine"`
	EndColumn int    `json:"endColumn"`
	Message   string `json:"message"`
}

// WriteJSON writes the report for scripts, on one line.
func (f File) WriteJSON(ctx context.Context, w io.Writer) (failed bool, err error) {
	f.Options.skipTables = true
	report := jsonReport{1, f.Name, []jsonDiagnostic{}, []jsonCurve{}, []jsonFiberQuery{}, []jsonIntersection{}}
	failed, err = f.each(ctx, func(a answer) error {
		for _, d := range a.diagnostics {
			line, column := f.Document.Position(d.Span.Start)
			endLine, endColumn := f.Document.Position(d.Span.End)
			report.Diagnostics = append(report.Diagnostics, jsonDiagnostic{d.Code, d.Severity.String(), line, column, endLine, endColumn, d.Message})
		}
		switch s := a.statement.(type) {
		case *document.Curve:
			report.Curves = append(report.Curves, a.result.(*CurveResult).json(s, f.line(s.Span)))
		case *document.FiberQuery:
			report.FiberQueries = append(report.FiberQueries, a.result.(*FiberResult).json(s, f.line(s.Span)))
		case *document.Intersection:
			report.Intersections = append(report.Intersections, a.result.(*IntersectionResult).json(s, f.line(s.Span)))
		}
		return nil
	})
	if err != nil {
		return failed, err
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return failed, encoder.Encode(report)
}

// mapped converts each item. Its result is never nil, which would read as null.
func mapped[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

type jsonReal struct {
	Decimal string `json:"decimal"`
	Lo      string `json:"lo"`
	Hi      string `json:"hi"`
	Exact   string `json:"exact,omitempty"`
}

func realJSON(r engine.Real) jsonReal {
	if r.Exact != nil {
		fraction := r.Exact.String()
		return jsonReal{r.Decimal, fraction, fraction, r.Exact.RatString()}
	}
	return jsonReal{r.Decimal, r.Lo.String(), r.Hi.String(), ""}
}

type jsonComplex struct {
	Re     string    `json:"re"`
	Im     string    `json:"im"`
	Radius string    `json:"radius"`
	Real   *jsonReal `json:"real,omitempty"`
}

func complexJSON(c engine.Complex) jsonComplex {
	disk := jsonComplex{Re: c.Re, Im: c.Im, Radius: c.Radius}
	if c.Real != nil {
		disk.Real = new(realJSON(*c.Real))
	}
	return disk
}

type jsonComplexPoint struct {
	X            jsonComplex `json:"x"`
	Y            jsonComplex `json:"y"`
	Multiplicity int         `json:"multiplicity"`
}

func complexPointJSON(p engine.ComplexPoint) jsonComplexPoint {
	return jsonComplexPoint{complexJSON(p.X), complexJSON(p.Y), p.Multiplicity}
}

type jsonFiberQuery struct {
	Curve  string             `json:"curve"`
	Line   int                `json:"line"`
	Fibers []jsonComplexFiber `json:"fibers"`
}

type jsonComplexFiber struct {
	X             jsonComplex `json:"x"`
	VerticalLine  bool        `json:"verticalLine"`
	Degree        int         `json:"degree"`
	DistinctRoots int         `json:"distinctRoots"`
	Roots         []jsonRoot  `json:"roots"`
}

type jsonRoot struct {
	Y            jsonComplex `json:"y"`
	Multiplicity int         `json:"multiplicity"`
	OutsideBox   bool        `json:"outsideBox,omitempty"`
}

func (r *FiberResult) json(q *document.FiberQuery, line int) jsonFiberQuery {
	fibers := make([]jsonComplexFiber, len(r.Fibers))
	for i, fiber := range r.Fibers {
		roots := make([]jsonRoot, len(fiber.Roots))
		for j, root := range fiber.Roots {
			roots[j] = jsonRoot{complexJSON(root.Y), root.Multiplicity, r.outside[i][j]}
		}
		fibers[i] = jsonComplexFiber{complexJSON(fiber.X), fiber.VerticalLine, fiber.Degree, len(roots), roots}
	}
	return jsonFiberQuery{q.Curve.Name, line, fibers}
}

type jsonIntersection struct {
	Curves            [2]string          `json:"curves"`
	Line              int                `json:"line"`
	CommonComponent   string             `json:"commonComponent,omitempty"`
	Points            []jsonCommonPoint  `json:"points"`
	NonRealPoints     []jsonComplexPoint `json:"nonRealPoints"`
	TotalMultiplicity int                `json:"totalMultiplicity"`
}

type jsonCommonPoint struct {
	X            jsonReal `json:"x"`
	Y            jsonReal `json:"y"`
	Multiplicity int      `json:"multiplicity"`
	Kind         string   `json:"kind"`
}

func (r *IntersectionResult) json(i *document.Intersection, line int) jsonIntersection {
	found := r.Intersection
	return jsonIntersection{
		Curves:          [2]string{i.A.Name, i.B.Name},
		Line:            line,
		CommonComponent: choose(r.sharesComponent(), found.Common.String(), ""),
		Points: mapped(found.Points, func(p engine.CommonPoint) jsonCommonPoint {
			return jsonCommonPoint{realJSON(p.X), realJSON(p.Y), p.Multiplicity, p.Kind}
		}),
		NonRealPoints:     mapped(found.NonRealPoints, complexPointJSON),
		TotalMultiplicity: found.TotalMultiplicity,
	}
}
