package engine_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/internal/sample"
)

func TestOvalsNest(t *testing.T) {
	t.Parallel()
	const rings = "(x^2+y^2-1)*(x^2+y^2-4)"
	for text, want := range map[string]string{
		rings + "*((x-5)^2+y^2-1)":                   "⟨1 ⊔ 1⟨1⟩⟩",
		rings + "*(x^2+y^2-9)":                       "⟨1⟨1⟨1⟩⟩⟩",
		rings + "*(x^2+(y-5)^2-1)*(x^2+(y-5)^2-4)":   "⟨1⟨1⟩ ⊔ 1⟨1⟩⟩",
		rings + "*(x^2+(y+4)^2-1)*(x^2+y^2-36)":      "⟨1⟨1 ⊔ 1⟨1⟩⟩⟩",
		rings + "*(x^2+y^2)*(y-3)":                   "⟨1⟨1⟩⟩",
		rings + "*(2*x-3)":                           "⟨1⟩",
		rings + "*((x-3)^2+y^2-1)":                   "⟨1⟩",
		rings + " where -2 <= x <= 2, -2 <= y <= 2":  "⟨1⟨1⟩⟩",
		rings + " where y < 2":                       "⟨1⟩",
		rings + " where x >= 0":                      "⟨0⟩",
		"(x^2+y^2-1)^2":                              "⟨1⟩",
		"y^2 = x^3*(1-x)":                            "⟨0⟩",
		"(x^2+y^2-1)*((x^2+y^2)^2-50*(x^2-y^2)-700)": "⟨1⟨1⟩⟩",
	} {
		ovals := ovalsOf(t, analyzeStatement(t, text))
		assert.Equal(t, want, ovals.Nesting, text)
		assert.Equal(t, strings.Count(want, "1"), ovals.Count, text)
	}
}

// knownSchemes holds forms in X, Y and Z. Those with no scheme are singular.
var knownSchemes = map[string]string{
	"X":                                    "⟨J⟩",
	"X^2+Y^2+Z^2":                          "⟨0⟩",
	"X^2+Y^2-Z^2":                          "⟨1⟩",
	"Y*Z-X^2":                              "⟨1⟩",
	"X^3+Y^3-Z^3":                          "⟨J⟩",
	"Y^2*Z-X^3+X*Z^2":                      "⟨J ⊔ 1⟩",
	"X^4+Y^4-Z^4":                          "⟨1⟩",
	"X^5+Y^5-Z^5":                          "⟨J⟩",
	"X^3*Y+Y^3*Z+Z^3*X":                    "⟨1⟩",
	"(X^2-Z^2)^2+(Y^2-Z^2)^2-Z^4/2":        "⟨4⟩",
	"(X^2-Z^2)^2+(Y^2-Z^2)^2-3*Z^4/2":      "⟨1⟨1⟩⟩",
	"(X^2+Y^2-Z^2)*(X^2+Y^2-4*Z^2)+Y^4/99": "⟨1⟨1⟩⟩",
	"(X^2+Y^2-Z^2)*(X^2+Y^2-4*Z^2)":        "",
	"(X^2+2*Y^2-Z^2)*(2*X^2+Y^2-9*Z^2)":    "",
	"(X^2+Z^2)^2+Y^3*Z+Y^2*Z^2":            "",
	"Y*Z^2-X^3":                            "",
	"(X-3*Z)*(X^2+Y^2-Z^2)":                "",
	"(X^2-Z^2)^2+(Y^2-Z^2)^2-Z^4":          "",
	"(X-3*Z)*(X^2+Y^2-Z^2)*(X^2+Y^2-4*Z^2)+Y^5/999": "⟨J ⊔ 1⟨1⟩⟩",
}

// schemeIn returns the real scheme of a form in an affine chart, or "".
func schemeIn(t require.TestingT, form string, x, y, z string) (string, *engine.Curve) {
	c := analyzeStatement(t, strings.NewReplacer("X", "("+x+")", "Y", "("+y+")", "Z", "("+z+")").Replace(form)+" + 0*x")
	scheme := ovalsOf(t, c).Projective
	if scheme == nil {
		return "", c
	}
	require.LessOrEqual(t, scheme.Components, scheme.HarnackBound)
	return scheme.Notation, c
}

// The charts put at infinity lines that miss, cross, touch and osculate the curves.
func TestRealSchemes(t *testing.T) {
	t.Parallel()
	for form, want := range knownSchemes {
		for _, chart := range [][3]string{
			{"x", "y", "1"}, {"y", "x", "1"}, {"-x", "-y", "1"}, {"x", "1", "y"}, {"y", "-1", "x"}, {"x+y", "1", "x-y"},
			{"x", "y+1", "y"}, {"x", "y-1", "y"}, {"y", "x+1", "x"}, {"y", "x-1", "x"}, {"x+y", "x-y+1", "x-y"}, {"2*y+1", "x", "y"},
		} {
			got, _ := schemeIn(t, form, chart[0], chart[1], chart[2])
			assert.Equal(t, want, got, "%s in %v", form, chart)
		}
	}
}

func TestSchemeStandsBesideHarnacksBound(t *testing.T) {
	t.Parallel()
	assert.Equal(t, &engine.Scheme{Notation: "⟨J ⊔ 1⟩", Components: 2, HarnackBound: 2}, ovalsOf(t, analyzeStatement(t, "y^2 = x^3 - x")).Projective)
	assert.Equal(t, &engine.Scheme{Notation: "⟨1⟩", Components: 1, HarnackBound: 11}, ovalsOf(t, analyzeStatement(t, "x^6 - y^6 = 1")).Projective)
	assert.Nil(t, ovalsOf(t, analyzeStatement(t, "x^2 + y^2 = 1 where x < 9")).Projective)
	assert.Nil(t, ovalsOf(t, analyzeStatement(t, "1 = 0")).Projective)
}

// sparseForm draws a form with few small terms, which is often singular, or
// tangent to the axes, or has a resultant with multiple roots.
func sparseForm(t *rapid.T) (form string, degree int) {
	degree = rapid.IntRange(2, 6).Draw(t, "degree")
	coefficient := rapid.SampledFrom([]int{1, -1, 2, -2, 3, -5})
	for i := range degree + 1 {
		for j := range degree + 1 - i {
			corner := max(i, j, degree-i-j) >= degree-1
			if odds := rapid.IntRange(0, 5).Draw(t, "odds"); odds == 5 || corner && odds >= 3 {
				form += fmt.Sprintf("%+d*X^%d*Y^%d*Z^%d", coefficient.Draw(t, "coefficient"), i, j, degree-i-j)
			}
		}
	}
	if form == "" {
		t.Skip("zero")
	}
	t.Log(form)
	return form, degree
}

func TestPropertySchemesSurviveProjectiveMaps(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		form, degree := sparseForm(t)
		rows := rapid.Permutation([]string{"x", "y", "1"}).Draw(t, "rows")
		for range rapid.IntRange(0, 3).Draw(t, "shears") {
			i := rapid.IntRange(0, 2).Draw(t, "row")
			rows[i] += fmt.Sprintf("%+d*(%s)", rapid.IntRange(-2, 2).Draw(t, "factor"), rows[(i+1)%3])
		}
		want, before := schemeIn(t, form, "x", "y", "1")
		got, after := schemeIn(t, form, rows[0], rows[1], rows[2])
		if before.SquareFreePart.Degree() < degree || after.SquareFreePart.Degree() < degree {
			t.Skip("a factor is repeated, or lies at infinity")
		}
		require.Equal(t, want, got)
		nonReal, err := after.NonRealSingularPoints(context.Background())
		require.NoError(t, err)
		require.True(t, got == "" || len(nonReal)+len(after.SingularPoints) == 0, "a singular curve has a scheme")
	})
}

// benchmarkAfterAnalysis measures a question about each of the benchmark curves.
func benchmarkAfterAnalysis(b *testing.B, ask func(*engine.Curve) error) {
	paths, err := filepath.Glob("../testdata/benchmark/*.curve")
	require.NoError(b, err)
	for _, path := range paths {
		b.Run(strings.TrimSuffix(filepath.Base(path), ".curve"), func(b *testing.B) {
			text, err := os.ReadFile(path)
			require.NoError(b, err)
			c, err := engine.Analyze(b.Context(), fromRows(sample.Expanded(string(text))), engine.Options{})
			require.NoError(b, err)
			for b.Loop() {
				require.NoError(b, ask(c))
			}
		})
	}
}

func BenchmarkOvals(b *testing.B) {
	benchmarkAfterAnalysis(b, func(c *engine.Curve) error {
		_, err := c.Ovals(b.Context())
		return err
	})
}
