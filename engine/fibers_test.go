package engine_test

import (
	"context"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/lsp/document"
)

// readEquation returns the polynomial of an equation, up to a constant.
func readEquation(t require.TestingT, text string) engine.Polynomial {
	curves := document.New("curve c: " + text).Curves()
	require.Len(t, curves, 1, text)
	p, err := curves[0].Polynomial(context.Background())
	require.NoError(t, err, text)
	return p
}

func fibersAbove(t require.TestingT, curve, condition string, digits int) []engine.ComplexFiber {
	fibers, err := engine.Fibers(context.Background(), readEquation(t, curve), readEquation(t, condition), engine.Options{Digits: digits})
	require.NoError(t, err)
	return fibers
}

// centreOf writes a real number as itself, and any other as "re,im".
func centreOf(c engine.Complex) string {
	if c.Real != nil {
		return c.Re
	}
	return c.Re + "," + c.Im
}

func TestFibersAboveComplexRoots(t *testing.T) {
	for _, test := range []struct{ name, curve, condition, want string }{
		{"a condition that is not square-free", "x^2 + y^2 = 1", "(x - 1)^3*x^2", "0 [2]: -1×1 1×1; 1 [2]: 0×2"},
		{"real roots come first", "(y^2 + 1)*(y - 5) + x", "x", "0 [3]: 5×1 0,-1×1 0,1×1"},
		{"a drop to degree 0", "(x^2 + 1)*y^2 + 1", "x^2 + 1", "0,-1 [0]:; 0,1 [0]:"},
		{"a drop by one", "(x^2 + 1)*y^2 + y - x", "x^2 + 1", "0,-1 [1]: 0,-1×1; 0,1 [1]: 0,1×1"},
		{"vertical lines", "(x^2 + 4)*(x - 1)*y", "(x^2 + 4)*(x^2 - 1)", "-1 [1]: 0×1; 1 [-1]:; 0,-2 [-1]:; 0,2 [-1]:"},
		{"repeated factors count", "(y - x)^3*(y + 1)^2", "x^2 - 1", "-1 [5]: -1×5; 1 [5]: -1×2 1×3"},
		{"zero above a non-real x", "y^2*(y - 2) + x^2 + 1", "x^2 + 1", "0,-1 [3]: 0,0×2 2,0×1; 0,1 [3]: 0,0×2 2,0×1"},
		{"tiny and huge roots", "(10^500*y - x)*(y - 10^500*x)", "x^2 + 1", "0,-1 [2]: 0,-1e+500×1 0,-1e-500×1; 0,1 [2]: 0,1e-500×1 0,1e+500×1"},
		{"no y", "x - 2", "x^2 - 4", "-2 [0]:; 2 [-1]:"},
	} {
		t.Run(test.name, func(t *testing.T) {
			var lines []string
			for _, f := range fibersAbove(t, test.curve, test.condition, 0) {
				assert.Equal(t, f.Degree < 0, f.VerticalLine)
				line := fmt.Sprintf("%s [%d]:", centreOf(f.X), f.Degree)
				for _, root := range f.Roots {
					line += fmt.Sprintf(" %s×%d", centreOf(root.Y), root.Multiplicity)
				}
				lines = append(lines, line)
			}
			assert.Equal(t, test.want, strings.Join(lines, "; "))
		})
	}
}

func TestFibersRejectsWhatItCannotSolve(t *testing.T) {
	line := readEquation(t, "x + y")
	_, err := engine.Fibers(t.Context(), line, line, engine.Options{})
	require.ErrorIs(t, err, engine.ErrNotUnivariate)
	_, err = engine.Fibers(t.Context(), line, engine.Polynomial{}, engine.Options{})
	require.ErrorIs(t, err, engine.ErrZeroPolynomial)
	_, err = engine.Fibers(t.Context(), engine.Polynomial{}, readEquation(t, "x"), engine.Options{})
	require.ErrorIs(t, err, engine.ErrZeroPolynomial)
	fibers, err := engine.Fibers(t.Context(), line, sumOf([3]int{7, 0, 0}), engine.Options{})
	require.NoError(t, err)
	assert.Empty(t, fibers)
}

func TestDisksHaveTheDigitsAskedFor(t *testing.T) {
	// √2 = 1.41421356237309504880168872420969807856967187537694807…
	y := fibersAbove(t, "y^2 + 2", "x", 50)[0].Roots[1].Y
	assert.Equal(t, engine.Complex{Re: "0", Im: "1.4142135623730950488016887242096980785696718753769", Radius: "1e-49"}, y)

	roots := fibersAbove(t, "(4*y - 1)*(3*y - 2)", "x", 6)[0].Roots
	assert.Equal(t, []string{"0.25", "0"}, []string{roots[0].Y.Re, roots[0].Y.Radius})
	assert.Equal(t, []string{"0.666667", "0.000001"}, []string{roots[1].Y.Re, roots[1].Y.Radius})
	assert.Equal(t, big.NewRat(2, 3), roots[1].Y.Real.Exact)
}

// gaussian is a complex number with rational parts.
type gaussian struct{ re, im *big.Rat }

func (a gaussian) squaredDistance(b gaussian) *big.Rat {
	re, im := new(big.Rat).Sub(a.re, b.re), new(big.Rat).Sub(a.im, b.im)
	return re.Add(re.Mul(re, re), im.Mul(im, im))
}

func exactDecimal(t require.TestingT, text string) *big.Rat {
	r, ok := new(big.Rat).SetString(text)
	require.True(t, ok, text)
	return r
}

// The roots are known exactly, cluster, and often lie on a rounding tie.
func TestDisksAreWellIsolating(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		part := rapid.Custom(func(t *rapid.T) *big.Rat {
			offset := exactDecimal(t, fmt.Sprintf("%de-%d", rapid.IntRange(-5, 5).Draw(t, "offset"), rapid.IntRange(0, 60).Draw(t, "place")))
			return offset.Add(offset, big.NewRat(rapid.Int64Range(-1, 1).Draw(t, "whole"), 1))
		})
		multiplicities, roots, curve, degree := map[string]int{}, map[string]gaussian{}, "1", 0
		for range rapid.IntRange(1, 4).Draw(t, "factors") {
			re, im, power := part.Draw(t, "re"), part.Draw(t, "im"), rapid.IntRange(1, 2).Draw(t, "power")
			// Above x = ±i the curve has these roots and their conjugates.
			curve += fmt.Sprintf("*((y - (%s))^2 - (%s)^2*x^2)^%d", re, im, power)
			for _, z := range []gaussian{{re, im}, {re, new(big.Rat).Neg(im)}} {
				key := z.re.String() + "," + z.im.String()
				roots[key], multiplicities[key], degree = z, multiplicities[key]+power, degree+power
			}
		}
		for _, fiber := range fibersAbove(t, curve, "x^2 + 1", rapid.IntRange(1, 40).Draw(t, "digits")) {
			require.Len(t, fiber.Roots, len(roots))
			for _, root := range fiber.Roots {
				centre, radius := gaussian{exactDecimal(t, root.Y.Re), exactDecimal(t, root.Y.Im)}, exactDecimal(t, root.Y.Radius)
				radius.Mul(radius, radius)
				var held []string
				for key, z := range roots {
					if centre.squaredDistance(z).Cmp(radius) <= 0 {
						held = append(held, key)
					}
				}
				require.Len(t, held, 1)
				require.Equal(t, multiplicities[held[0]], root.Multiplicity)
				radius.Mul(radius, big.NewRat(int64(64*degree*64*degree), 1))
				for key, z := range roots {
					require.True(t, key == held[0] || radius.Cmp(z.squaredDistance(roots[held[0]])) < 0)
				}
			}
		}
	})
}

// awkwardCurve draws a product of pieces that line up, touch and drop in degree.
func awkwardCurve(t *rapid.T) string {
	pieces := rapid.SampledFrom([]string{
		"x", "y", "x - y", "x^2 + 1", "y^2 - 2", "x*y - 1", "y - x^2", "x^2 + y^2 - 1", "x^2 + y^2", "y^2 - x^3",
		"(x^2 - 2)*y^2 + x*y - 1", "(y^2 + 1)^2 - x", "(y^2 - 1)^2 - x^2 - 1", "(x^2 + 1)*y - x", "y^3 - x^2 + 2", "2*x + 3*y - 1",
	})
	return "(" + strings.Join(rapid.SliceOfN(pieces, 1, 3).Draw(t, "pieces"), ")*(") + ")"
}

func TestMultiplicitiesAddUpToTheFibersDegree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		fibers := fibersAbove(t, awkwardCurve(t), "x^2*(x^4 - 1)*(x^2 - 2)*(x^3 - 3)", 0)
		require.Len(t, fibers, 10)
		for _, fiber := range fibers {
			sum := 0
			for _, root := range fiber.Roots {
				sum += root.Multiplicity
			}
			require.Equal(t, max(fiber.Degree, 0), sum)
		}
	})
}

func TestSignsAtThePointsOfAFiber(t *testing.T) {
	// Above x = √2 the roots are −√2, √2, −i and i.
	fiber := fibersAbove(t, "(y^2 - x^2)*(y^2 + 1)", "x^2 - 2", 0)[1]
	for g, want := range map[string]string{
		"x*y - 2":                   "[negative zero nonzero nonzero]",
		"10^300*(x*y - 2) + 1":      "[negative positive nonzero nonzero]",
		"10^300*(x*y - 2) - 1":      "[negative negative nonzero nonzero]",
		"2*y^2 + x^2":               "[positive positive zero zero]",
		"10^300*(2*y^2 + x^2) + 1":  "[positive positive nonzero nonzero]",
		"(x^2 - 2)*(y^5 + 3)":       "[zero zero zero zero]",
		"(x^2 - 2)*y^7 + (x + y)^2": "[zero positive nonzero nonzero]",
		"x - 2":                     "[negative negative nonzero nonzero]",
	} {
		signs, err := fiber.Signs(t.Context(), readEquation(t, g).Primitive())
		require.NoError(t, err)
		assert.Equal(t, want, fmt.Sprint(signs), g)
	}
	signs, err := fiber.Signs(t.Context(), engine.Polynomial{})
	require.NoError(t, err)
	assert.Equal(t, make([]engine.Sign, 4), signs)

	// The fibers above −i and i are told apart.
	for i, want := range []string{"[zero nonzero]", "[nonzero zero]"} {
		signs, err := fibersAbove(t, "y^2 + 1", "x^2 + 1", 0)[i].Signs(t.Context(), readEquation(t, "x - y"))
		require.NoError(t, err)
		assert.Equal(t, want, fmt.Sprint(signs))
	}
}
