package engine_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/internal/sample"
)

func intersectEquations(t require.TestingT, a, b string, options engine.Options) *engine.Intersection {
	found, err := engine.Intersect(context.Background(), readEquation(t, a), readEquation(t, b), options)
	require.NoError(t, err)
	return found
}

func listComplexPoints(points []engine.ComplexPoint) (list []string) {
	for _, p := range points {
		list = append(list, fmt.Sprintf("(%s %s)×%d", centreOf(p.X), centreOf(p.Y), p.Multiplicity))
	}
	return list
}

func listCommonPoints(found *engine.Intersection) string {
	var list []string
	for _, p := range found.Points {
		list = append(list, fmt.Sprintf("(%s %s)×%d %s", p.X.Decimal, p.Y.Decimal, p.Multiplicity, p.Kind))
	}
	return strings.Join(append(list, listComplexPoints(found.NonRealPoints)...), "; ")
}

// In each case one curve is a line or a graph, and substitution gives the orders.
func TestIntersectionMultiplicities(t *testing.T) {
	for _, test := range []struct{ name, a, b, want string }{
		{"parallel lines", "y = x", "y = x + 1", ""},
		{"vertical lines only", "x^2 = 2", "x = 1", ""},
		{"circles that meet at infinity only", "x^2 + y^2 = 1", "x^2 + y^2 = 2", ""},
		{"a shared asymptote", "x*y = 1", "x*y = 2", ""},
		{"non-real points", "x^2 + y^2 = 3", "y = 2", "(0,-1 2,0)×1; (0,1 2,0)×1"},
		{"non-real points above a real x", "x^2 + y^2 = 3", "x = 2", "(2 0,-1)×1; (2 0,1)×1"},
		{"a vertical tangent line", "x", "x = y^3*(y - 1)", "(0 0)×3 tangency; (0 1)×1 crossing"},
		{"a cusp and its tangent", "y^2 = x^3", "y", "(0 0)×3 singular"},
		{"unequal contacts above one x", "y*(y - 1)", "(y - x^2)*(y - 1 - x^3)",
			"(-1 0)×1 crossing; (-1 1)×1 crossing; (0 0)×2 tangency; (0 1)×3 tangency; (1 1)×1 crossing; " +
				"(0.5,-0.866 0,0)×1; (0.5,0.866 0,0)×1"},
		{"unequal contacts above a non-real x", "y*(y - 1)", "(1 - y)*(x^2 + 1)^2 + y*(x^2 + 1)^3 + y*(y - 1)",
			"(0,-1 0,0)×2; (0,-1 1,0)×3; (0,1 0,0)×2; (0,1 1,0)×3"},
		{"a tangency under a shared asymptote", "y*(x*y - 1)", "y*(x*y - 1) + x^2", "(0 0)×2 tangency"},
		{"a vertical line through a tangency", "x*y", "y = x^2", "(0 0)×3 singular"},
		{"a vertical line in each", "x*(y - 1)", "(x - 1)*y", "(0 0)×1 crossing; (1 1)×1 crossing"},
		{"a doubled circle", "(x^2 + y^2 - 1)^2", "y*(y - 1)^3", "(-1 0)×2 crossing; (0 1)×12 tangency; (1 0)×2 crossing"},
		{"a shared component", "(x - y)*(x - 1)", "(x - y)^2*(y - 2)", "(1 1)×1 crossing; (1 2)×1 crossing"},
	} {
		t.Run(test.name, func(t *testing.T) {
			assert.Equal(t, test.want, listCommonPoints(intersectEquations(t, test.a, test.b, engine.Options{Digits: 4})))
			assert.Equal(t, test.want, listCommonPoints(intersectEquations(t, test.b, test.a, engine.Options{Digits: 4})))
		})
	}
}

func TestIntersectNamesTheSharedFactor(t *testing.T) {
	assert.Equal(t, "x^2 - x*y", intersectEquations(t, "x*(y - x)*(y - 3)", "x*(x - y)", engine.Options{}).Common.String())
	assert.Equal(t, 0, intersectEquations(t, "x", "y", engine.Options{}).Common.Degree())
	_, err := engine.Intersect(t.Context(), engine.Polynomial{}, readEquation(t, "x"), engine.Options{})
	assert.ErrorIs(t, err, engine.ErrZeroPolynomial)
}

func TestIntersectInABox(t *testing.T) {
	const a, b = "(x^2 - 2)*(x - 1)*(x^2 + 1)", "y - x"
	bound := func(text string, open bool) engine.Bound {
		return engine.Bound{Value: exactDecimal(t, text), Open: open}
	}
	for want, box := range map[string]engine.Box{
		"-1.4 1 1.4": {},
		"1 1.4":      {XMin: bound("1", false)},
		"1.4":        {YMin: bound("1", true), YMax: bound("1.41421356237309504880168873", true)},
		"-1.4 1":     {XMax: bound("1.41421356237309504880168872", false)},
	} {
		found := intersectEquations(t, a, b, engine.Options{Box: &box, Digits: 2})
		var xs []string
		for _, p := range found.Points {
			xs = append(xs, p.X.Decimal)
		}
		assert.Equal(t, want, strings.Join(xs, " "))
		assert.Empty(t, found.NonRealPoints)
		assert.Equal(t, len(xs), found.TotalMultiplicity)
	}
	empty := engine.Box{XMin: bound("1", true), XMax: bound("1", false)}
	_, err := engine.Intersect(t.Context(), readEquation(t, a), readEquation(t, b), engine.Options{Box: &empty})
	assert.ErrorIs(t, err, engine.ErrEmptyBox)
}

func TestCommonPointsInGeneralPositionAreExactNumbers(t *testing.T) {
	// The only real point is (∛2, 1/3).
	found := intersectEquations(t, "x^3 - 2 + (3*y - 1)*x", "3*y - 1", engine.Options{})
	require.Len(t, found.Points, 1)
	point := found.Points[0]
	assert.Equal(t, big.NewRat(1, 3), point.Y.Exact)
	assert.Nil(t, point.X.Exact)
	refined, err := point.X.Refine(t.Context(), 60)
	require.NoError(t, err)
	assert.Equal(t, "1.25992104989487316476721060727822835057025146470150798008198", refined.Decimal)
	p, err := point.X.Polynomial(t.Context())
	require.NoError(t, err)
	assert.Equal(t, "x^3 - 2", p.String())
}

func seededDense(seed uint64, degree, bits int) engine.Polynomial {
	return fromRows(sample.Dense(rand.New(rand.NewPCG(seed, 0)), degree, bits))
}

func densePair(t *rapid.T) (a, b engine.Polynomial) {
	seed := rapid.Uint64().Draw(t, "seed")
	draw := func(seed uint64) engine.Polynomial {
		// With so many bits, meeting at infinity is out of the question.
		return seededDense(seed, rapid.IntRange(1, 6).Draw(t, "degree"), rapid.IntRange(30, 120).Draw(t, "bits"))
	}
	return draw(seed), draw(^seed)
}

func TestGenericPairsMeetInBezoutsNumber(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := densePair(t)
		found, err := engine.Intersect(t.Context(), a, b, engine.Options{})
		require.NoError(t, err)
		require.Equal(t, a.Degree()*b.Degree(), found.TotalMultiplicity)
		require.Equal(t, found.TotalMultiplicity, len(found.Points)+len(found.NonRealPoints))
	})
}

// Squaring a curve keeps its points, and rules out the way through floats.
func TestBothWaysGiveTheSamePoints(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := densePair(t)
		options := engine.Options{Digits: rapid.IntRange(15, 70).Draw(t, "digits")}
		simple := intersectEquations(t, a.String(), b.String(), options)
		doubled := intersectEquations(t, a.String(), "("+b.String()+")^2", options)
		require.Equal(t, strings.ReplaceAll(listCommonPoints(simple), "×1", "×2"), listCommonPoints(doubled))
	})
}

// The singular points of A·B are those of A, those of B and the common points,
// and its Milnor number is μ(A) + μ(B) + 2·I(A, B) − 1 at a common point.
func TestCommonPointsAreSingularOnTheProduct(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := awkwardCurve(t), "("+strings.NewReplacer("x", "(x + y)", "y", rapid.SampledFrom([]string{"y", "x", "(y + 1)"}).Draw(t, "y")).Replace(awkwardCurve(t))+")"
		if rapid.Bool().Draw(t, "unmoved") {
			b = awkwardCurve(t)
		}
		curves := []*engine.Curve{analyzeStatement(t, a), analyzeStatement(t, b)}
		a, b = curves[0].SquareFreePart.String(), curves[1].SquareFreePart.String()
		found := intersectEquations(t, a, b, engine.Options{})
		if found.Common.Degree() > 0 || curves[0].SquareFreePart.Degree()+curves[1].SquareFreePart.Degree() > 12 {
			t.Skip("a shared component, or slow")
		}
		milnors, nonReal := map[string]int{}, map[string]bool{}
		for _, p := range found.Points {
			milnors[p.X.Decimal+" "+p.Y.Decimal] = 2*p.Multiplicity - 1
		}
		addNonReal(nonReal, found.NonRealPoints)
		for _, c := range curves {
			addSingularPoints(t, c, milnors, nonReal)
		}
		wantMilnors, wantNonReal := map[string]int{}, map[string]bool{}
		addSingularPoints(t, analyzeStatement(t, "("+a+")*("+b+")"), wantMilnors, wantNonReal)
		require.Equal(t, wantMilnors, milnors)
		require.Equal(t, wantNonReal, nonReal)
	})
}

func addSingularPoints(t *rapid.T, c *engine.Curve, milnors map[string]int, nonReal map[string]bool) {
	for _, p := range c.SingularPoints {
		milnors[p.X.Decimal+" "+p.Y.Decimal] += p.Milnor
	}
	points, err := c.NonRealSingularPoints(t.Context())
	require.NoError(t, err)
	addNonReal(nonReal, points)
}

func addNonReal(set map[string]bool, points []engine.ComplexPoint) {
	for _, p := range points {
		set[centreOf(p.X)+" "+centreOf(p.Y)] = true
	}
}

func TestNonRealSingularPointsByConstruction(t *testing.T) {
	for equation, want := range map[string]string{
		"x^2 + y^2 = 1":                     "",
		"y^2 = x^3":                         "",
		"y^2 = (x^2 + 1)^2":                 "(0,-1 0,0)×2; (0,1 0,0)×2",
		"y^2 = (x^2 + 1)^2 where x > 5":     "(0,-1 0,0)×2; (0,1 0,0)×2",
		"x^3 = (y^2 + 4)^4":                 "(0 0,-2)×3; (0 0,2)×3",
		"(x - 2)*(x^2 + y^2 - 3)^2":         "(2 0,-1)×2; (2 0,1)×2",
		"(x^2 + 1)*(y^2 - (x^2 + 1)^3)":     "(0,-1 0,0)×3; (0,1 0,0)×3",
		"(x^2 + 1)*y^3 + y^2 = (x^2 + 1)^2": "(0,-1 0,0)×2; (0,1 0,0)×2",
	} {
		points, err := analyzeStatement(t, equation).NonRealSingularPoints(t.Context())
		require.NoError(t, err)
		assert.Equal(t, want, strings.Join(listComplexPoints(points), "; "), equation)
	}
}

func TestQueriesStopWithTheirContext(t *testing.T) {
	a, b := seededDense(1, 6, 10), seededDense(2, 6, 10)
	curve, fiber := analyzeStatement(t, "y^2 = (x^2 + 1)^2*x"), fibersAbove(t, a.String(), "x^2 - 2", 0)[0]
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var errs [6]error
	_, errs[0] = engine.Intersect(ctx, a, b, engine.Options{})
	_, errs[1] = engine.Fibers(ctx, a, readEquation(t, "x^5 - 2"), engine.Options{})
	_, errs[2] = fiber.Signs(ctx, b)
	_, errs[3] = curve.NonRealSingularPoints(ctx)
	_, errs[4] = curve.Measures(ctx)
	_, errs[5] = engine.GeneralizedDiscriminant(ctx, readEquation(t, "x^5 - x - 2"))
	for i, err := range errs {
		assert.ErrorIs(t, err, context.Canceled, i)
	}
}
