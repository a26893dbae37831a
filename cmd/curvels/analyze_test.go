package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// expectJSON runs analyze --json on text, and compares as the answers are compared.
func expectJSON(t *testing.T, text, want string, flags ...string) map[string]any {
	t.Helper()
	report := reportOf(t, newFolder(t).pipe(text, append([]string{"analyze", "--json", "-"}, flags...)...))
	assert.NoError(t, compare(parseJSON(t, want), report, ""))
	return report
}

func firstCurve(report map[string]any) map[string]any {
	return report["curves"].([]any)[0].(map[string]any)
}

func TestCheck(t *testing.T) {
	f := newFolder(t, "a.curve", "# 𝑥\r\n"+folium+"curve b: x^2 + y^2 = r\n  curve c: x^2 + y^2 = -1\n")
	got := f.run("check", "a.curve")
	assert.Equal(t, exitDiagnostic, got.status)
	lines := strings.Split(got.stdout, "\n")
	require.Len(t, lines, 5)
	assert.Equal(t, "a.curve:2:7: information: node (A1) at (0, 0) [singular-point]", lines[0])
	assert.Equal(t, "a.curve:2:7: information: y = −x − 1 is an asymptote at both ends [asymptote]", lines[1])
	assert.Regexp(t, `^a.curve:3:22: error: .* \[undefined-name\]$`, lines[2])
	assert.Equal(t, "a.curve:4:9: warning: the curve has no real points [no-real-points]", lines[3])
}

func TestWarningsDoNotFail(t *testing.T) {
	got := newFolder(t).run("check", "-e", "-x^2")
	assert.Equal(t, exitOK, got.status)
	assert.Contains(t, got.stdout, "<equation>:1:1: warning: ")
}

func TestTextSaysWhyAStatementIsSkipped(t *testing.T) {
	got := newFolder(t).pipe("let a = 1/0\ncurve c: x = a\ncurve d: y = 1\n", "analyze", "-")
	assert.Equal(t, exitDiagnostic, got.status)
	assert.Regexp(t, `^.*\[division-by-zero\]\n.*\[broken-dependency\]\n\nd: y - 1 = 0\n`, got.stdout)
}

func TestSeveralFiles(t *testing.T) {
	f := newFolder(t, "a.curve", folium, "-b.curve", "x +* y\n")
	got := f.pipe("x = y", "analyze", "a.curve", "missing.curve", "-", "--json", "-e", "y = 1", "--", "-b.curve")
	assert.Equal(t, exitTrouble, got.status)
	assert.Contains(t, got.stderr, "cannot read missing.curve")
	lines := strings.Split(strings.TrimSuffix(got.stdout, "\n"), "\n")
	require.Len(t, lines, 4)
	for i, want := range []string{
		`{"version": 1, "file": "a.curve", "curves": [{"name": "folium"}]}`,
		`{"file": "<stdin>", "curves": [{"name": "", "polynomial": "x - y"}]}`,
		`{"file": "<equation>", "curves": [{"polynomial": "y - 1", "fibers": [], "asymptotes": []}], "diagnostics": []}`,
		`{"file": "-b.curve", "curves": [], "fiberQueries": [], "intersections": [], "diagnostics": [{"code": "syntax", "line": 1}]}`,
	} {
		assert.NoError(t, compare(parseJSON(t, want), parseJSON(t, lines[i]), ""))
	}
	text := f.run("analyze", "a.curve", "-e", "y = 1").stdout
	assert.Contains(t, text, "==> a.curve <==\nfolium: ")
	assert.Contains(t, text, "\n\n==> <equation> <==\nline 1: y - 1 = 0\n")
}

func TestDigits(t *testing.T) {
	// The cube root of 4 is 1.587401051968199474751705639272308260391493…, by PARI/GP.
	expectJSON(t, folium, `{"curves": [{"fibers": [{"x": {"exact": "0"}}, {"x": {"decimal": "1.5874010519681995"}}]}]}`)
	expectJSON(t, folium, `{"curves": [{"fibers": [{}, {"x": {"decimal": "1.59"}}]}]}`, "--digits=3")
	expectJSON(t, folium, `{"curves": [{"fibers": [{}, {"x": {"decimal": "1.587401051968199474751705639272308260391"}}]}]}`, "--digits", "40")
	assert.Contains(t, newFolder(t).pipe(folium, "analyze", "--digits", "30", "-").stdout, " 1.58740105196819947475170563927… ")
}

func TestExtrasAreThereOnlyOnRequest(t *testing.T) {
	const circle = "x^2 + y^2 = 1"
	plain := firstCurve(expectJSON(t, circle, `{"curves": [{"ovals": {"count": 1, "nesting": "⟨1⟩", "projective": {"components": 1, "harnackBound": 1}}}]}`))
	for flag, field := range map[string]string{"--verify": "verified", "--graph": "graph", "--non-real": "nonRealSingularPoints", "--measures": "measures"} {
		assert.NotContains(t, plain, field)
		assert.Contains(t, firstCurve(expectJSON(t, circle, `{"problems": []}`, flag)), field)
	}
}

func TestGraphOfACircleIsACycle(t *testing.T) {
	graph := firstCurve(expectJSON(t, "x^2 + y^2 = 1", `{}`, "--graph"))["graph"].(map[string]any)
	degrees := map[any]int{}
	for _, edge := range graph["edges"].([]any) {
		for _, end := range edge.([]any) {
			degrees[end]++
		}
	}
	require.Len(t, graph["vertices"], len(degrees))
	require.GreaterOrEqual(t, len(degrees), 3)
	for _, degree := range degrees {
		assert.Equal(t, 2, degree)
	}
}

func TestNonRealSingularPoints(t *testing.T) {
	// The discriminant of t³ − xt² + yt − 1 has its cusps at (3ω, 3ω²), for ω³ = 1.
	const deltoid = "x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27"
	expectJSON(t, deltoid, `{"curves": [{"singularPoints": [{"x": 3, "y": 3, "type": "A2"}],
		"nonRealSingularPoints": [{"x": {"re": -1.5}, "multiplicity": 2}, {"y": {"re": -1.5}, "multiplicity": 2}]}]}`, "--non-real")
	assert.Regexp(t, `≈ −1.5 \+ 2.59808i +≈ −1.5 − 2.59808i +2\n`, newFolder(t).pipe(deltoid, "analyze", "--non-real", "-").stdout)
}

func TestRestrictedCurve(t *testing.T) {
	expectJSON(t, "curve c(p, q): p^2 + q^2 = 1 where 0 <= p, q < 1/2\nfiber c at p = 3/5", `{
		"curves": [{"variables": ["p", "q"], "box": {"xMin": {"value": "0", "open": false}, "yMax": {"value": "1/2", "open": true}}}],
		"fiberQueries": [{"curve": "c", "line": 2, "fibers": [{"roots": [
			{"y": {"real": {"exact": "-4/5"}}, "outsideBox": null}, {"y": {"real": {"exact": "4/5"}}, "outsideBox": true}]}]}]}`)
}

func TestTimeoutCostsOneStatement(t *testing.T) {
	report := expectJSON(t, heavyCurve()+"curve line: x = y\n", `{"curves": [{"name": "line"}],
		"diagnostics": [{"code": "timeout", "severity": "error", "line": 1, "column": 7}]}`, "--timeout", "2")
	assert.Contains(t, report["diagnostics"].([]any)[0].(map[string]any)["message"], "--timeout")
}

func TestFileWithNoCurveSaysSo(t *testing.T) {
	for _, text := range []string{"", "# soon\nlet a = 1\n"} {
		got := newFolder(t, "a.curve", text).run("analyze", "a.curve")
		assert.Equal(t, exitOK, got.status)
		assert.Equal(t, "a.curve has no curve\n", got.stdout)
	}
}
