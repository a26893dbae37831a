package lsp

import (
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/lsp/internal/jobs"
	"github.com/curvels/curvels/lsp/report"
)

// mostProblems bounds what reading may show. A file that is not about curves at
// all has a problem on every line, and editors choke on those.
const mostProblems = 1000

// diagnostics returns what reading found, then what the statements' outcomes hold.
func (snap *snapshot) diagnostics(outcomes []outcome) []protocol.Diagnostic {
	problems := snap.doc.Diagnostics()
	all := make([]protocol.Diagnostic, 0, min(len(problems), mostProblems)+2*len(outcomes))
	for i, problem := range problems {
		if i == mostProblems {
			problem.Message = fmt.Sprintf("%s (and %d more problems below)", problem.Message, len(problems)-i-1)
			all = append(all, snap.diagnostic(problem))
			break
		}
		all = append(all, snap.diagnostic(problem))
	}
	for i, st := range snap.statements {
		if outcomes[i].State != jobs.Done {
			for _, failure := range snap.findings(st, outcomes[i]) {
				all = append(all, snap.diagnostic(failure))
			}
			continue
		}
		for _, finding := range snap.wording(st, outcomes[i].Value).findings {
			finding.Span = finding.Span.Shift(st.span.Start)
			all = append(all, snap.diagnostic(finding))
		}
	}
	return all
}

// wording is what every keystroke would otherwise put into words again for each
// statement of the file.
type wording struct {
	// source and variables are those of the statement that it was made for.
	source    string
	variables [2]string
	// findings have no fixes, and their spans count from the statement's start.
	findings []document.Diagnostic
	summary  string
	lenses   []report.Lens
}

func (snap *snapshot) wording(st *statement, value result) *wording {
	source, variables := st.source, st.variables()
	if w := st.worded.Load(); w != nil && w.source == source && w.variables == variables {
		return w
	}
	// The clones keep this text of the file from living on.
	w := &wording{
		source: strings.Clone(source), variables: [2]string{strings.Clone(variables[0]), strings.Clone(variables[1])},
		findings: st.diagnostics(snap.doc, value), summary: st.summary(value),
	}
	for i := range w.findings {
		w.findings[i].Span, w.findings[i].Fixes = w.findings[i].Span.Shift(-st.span.Start), nil
	}
	if r, ok := value.(*report.CurveResult); ok {
		w.lenses = r.Lenses(st.curve)
	}
	st.worded.Store(w)
	return w
}

// findings returns the diagnostics of a statement's outcome, with their fixes.
func (snap *snapshot) findings(st *statement, o outcome) []document.Diagnostic {
	switch o.State {
	case jobs.Done:
		return st.diagnostics(snap.doc, o.Value)
	case jobs.Failed:
		return []document.Diagnostic{snap.failure(st, o.Err)}
	}
	return nil
}

// diagnostic returns d as it is published.
func (snap *snapshot) diagnostic(d document.Diagnostic) protocol.Diagnostic {
	return toDiagnostic(snap.positions.Range(d.Span), d)
}

func toDiagnostic(at protocol.Range, d document.Diagnostic) protocol.Diagnostic {
	return protocol.Diagnostic{
		Range:    at,
		Severity: protocol.DiagnosticSeverity(d.Severity),
		Code:     protocol.String(d.Code),
		Source:   protocol.NewOptional(serverName),
		Message:  protocol.String(d.Message),
	}
}
