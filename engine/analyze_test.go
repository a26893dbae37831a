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

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/internal/sample"
)

func ExampleAnalyze() {
	folium := engine.NewPolynomial(
		engine.Term{Coefficient: big.NewInt(1), X: 3},
		engine.Term{Coefficient: big.NewInt(1), Y: 3},
		engine.Term{Coefficient: big.NewInt(-3), X: 1, Y: 1},
	)
	curve, err := engine.Analyze(context.Background(), folium, engine.Options{})
	if err != nil {
		panic(err)
	}
	node, asymptote := curve.SingularPoints[0], curve.Asymptotes[0]
	fmt.Printf("%s (%s) at (%s, %s)\n", node.Name, node.Type, node.X.Decimal, node.Y.Decimal)
	fmt.Printf("asymptote of slope %s and intercept %s\n", asymptote.Slope.Decimal, asymptote.Intercept.Decimal)
	fmt.Println("last special fiber at", curve.Fibers[1].X.Decimal)
	// Output:
	// node (A1) at (0, 0)
	// asymptote of slope -1 and intercept -1
	// last special fiber at 1.5874010519681995
}

// Putting u = x² − 3 and v = y² − 2 into a normal form is a change of local
// coordinates at four irrational points, two in each fiber.
func TestNormalFormsKeepTheirTypeInASharedIrrationalFiber(t *testing.T) {
	for form, want := range map[string]string{
		"v^2 - u^2":       "node A1 2 1 4",
		"v^2 + u^2":       "isolated point A1 2 1 0",
		"v^2 - u^3":       "cusp A2 2 2 2",
		"u^2 - v^3":       "cusp A2 2 2 2",
		"v^2 - u^4":       "tacnode A3 2 3 4",
		"u^2 - v^5":       "ramphoid cusp A4 2 4 2",
		"(v - u)^2 - u^6": "oscnode A5 2 5 4",
		"v^2 - u^9":       "higher cusp A8 2 8 2",
		"u*v^2 - u^3":     "ordinary triple point D4 3 4 6",
		"u^2*v + v^3":     "ordinary triple point D4 3 4 2",
		"u^2*v - v^5":     "triple point D6 3 6 6",
		"u*(v^2 - u^5)":   "triple point D7 3 7 4",
		"v^3 - u^4":       "triple point E6 3 6 2",
		"u*(u^2 - v^3)":   "triple point E7 3 7 4",
		"(u + v)^3 - u^5": "triple point E8 3 8 2",
		"v^3 - u^6":       "triple point non-simple 3 10 2",
		"v^4 - u^4":       "ordinary quadruple point non-simple 4 9 4",
		"(v^2 - u^3)*u*v": "quadruple point non-simple 4 12 6",
	} {
		t.Run(form, func(t *testing.T) {
			expanded := strings.NewReplacer("u", "(x^2 - 3)", "v", "(y^2 - 2)").Replace(form)
			var got []string
			for _, s := range analyzeStatement(t, expanded).SingularPoints {
				if s.X.Decimal == "1.7320508075688773" && (s.Y.Decimal == "1.414213562373095" || s.Y.Decimal == "-1.414213562373095") {
					got = append(got, fmt.Sprintf("%s %s %d %d %d", s.Name, s.Type, s.Multiplicity, s.Milnor, s.HalfBranches))
				}
			}
			assert.Equal(t, []string{want, want}, got)
		})
	}
}

func TestRealNumbers(t *testing.T) {
	ctx := t.Context()
	root := analyzeStatement(t, "(x - 1)*(y^2 - 2)*(3y - 1)").Fibers[0].Points[2].Y
	require.Nil(t, root.Exact)

	refined, err := root.Refine(ctx, 40)
	require.NoError(t, err)
	assert.Equal(t, "1.41421356237309504880168872420969807857", refined.Decimal)

	lo, hi, err := root.Enclose(ctx, 300)
	require.NoError(t, err)
	floor := new(big.Int).Sqrt(new(big.Int).Lsh(big.NewInt(2), 600))
	unit := new(big.Int).Lsh(big.NewInt(1), 300)
	assert.Equal(t, new(big.Rat).SetFrac(floor, unit).String(), lo.String())
	assert.Equal(t, new(big.Rat).SetFrac(big.NewInt(1), unit).String(), hi.Sub(hi, lo).String())

	defining, err := root.Polynomial(ctx)
	require.NoError(t, err)
	assert.Equal(t, "x^2 - 2", defining.String())
}

func TestDecimals(t *testing.T) {
	for equation, want := range map[string]string{
		"x = 0":               "0",
		"x = -1/4":            "-0.25",
		"x = 2/3":             "0.66666666666666667",
		"x = 1200":            "1200",
		"x = 10^30":           "1e+30",
		"x = 2.5e-41":         "2.5e-41",
		"x = 1 - 10^-18":      "1",
		"x^2 = 2*10^-100":     "-1.414213562373095e-50",
		"x^2 = 100 - 10^-200": "-10",
	} {
		assert.Equal(t, want, analyzeStatement(t, equation).Fibers[0].X.Decimal, equation)
	}
}

func TestRepeatedFactorsAreNamed(t *testing.T) {
	part, repeated, err := engine.SquareFree(t.Context(), analyzeStatement(t, "6*x^2*(x - 1)^3*(y - x)^2*(y + 1)").Polynomial)
	require.NoError(t, err)
	assert.Equal(t, analyzeStatement(t, "x*(x - 1)*(y - x)*(y + 1)").Polynomial.String(), part.String())
	assert.Equal(t, "[{x^2 - x*y 2} {x - 1 3}]", fmt.Sprint(repeated))
}

func TestTheZeroPolynomialIsNoCurve(t *testing.T) {
	_, err := engine.Analyze(t.Context(), engine.Polynomial{}, engine.Options{})
	require.ErrorIs(t, err, engine.ErrZeroPolynomial)
}

func TestEveryStageStopsWithItsContext(t *testing.T) {
	p := fromRows(sample.Dense(rand.New(rand.NewPCG(1, 1)), 9, 10))
	for _, stage := range []string{"resultant", "square-free factors", "real roots", "fibers", "coordinates"} {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := engine.Analyze(ctx, p, engine.Options{Progress: func(now string, _, _ int) {
			if now == stage {
				cancel()
			}
		}})
		cancel()
		require.ErrorIs(t, err, context.Canceled, stage)
	}
}
