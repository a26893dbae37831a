package plot_test

import (
	"bytes"
	"context"
	"encoding/json"
	"math/big"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot"
)

// tester is what testing.TB and rapid.T have in common.
type tester interface {
	require.TestingT
	Helper()
}

// terms maps the powers of x and y to a coefficient.
type terms map[[2]int]*big.Rat

func (a terms) addProduct(b, c terms) terms {
	for p, u := range b {
		for q, v := range c {
			key, product := [2]int{p[0] + q[0], p[1] + q[1]}, new(big.Rat).Mul(u, v)
			if old := a[key]; old != nil {
				product.Add(product, old)
			}
			a[key] = product
		}
	}
	return a
}

func constant(r *big.Rat) terms { return terms{{}: r} }

// reader reads sums of products with every operator written out.
type reader struct{ text string }

func (r *reader) accept(symbol string) (found bool) {
	r.text, found = strings.CutPrefix(r.text, symbol)
	return found
}

func (r *reader) sum() terms {
	sum := terms{}
	for r.text != "" && !r.accept(")") {
		sign := int64(1)
		for r.text[0] == '+' || r.text[0] == '-' {
			if !r.accept("+") && r.accept("-") {
				sign = -sign
			}
		}
		sum.addProduct(constant(big.NewRat(sign, 1)), r.product())
	}
	return sum
}

func (r *reader) product() terms {
	for product := r.power(); ; {
		switch {
		case r.accept("*"):
			product = terms{}.addProduct(product, r.power())
		case r.accept("/"):
			product = terms{}.addProduct(product, constant(new(big.Rat).Inv(r.power()[[2]int{}])))
		default:
			return product
		}
	}
}

func (r *reader) power() terms {
	var base terms
	switch {
	case r.accept("("):
		base = r.sum()
	case r.accept("x"):
		base = terms{{1, 0}: big.NewRat(1, 1)}
	case r.accept("y"):
		base = terms{{0, 1}: big.NewRat(1, 1)}
	default:
		base = constant(r.number())
	}
	if !r.accept("^") {
		return base
	}
	power := constant(big.NewRat(1, 1))
	for range r.number().Num().Int64() {
		power = terms{}.addProduct(power, base)
	}
	return power
}

func (r *reader) number() *big.Rat {
	rest := strings.TrimLeft(r.text, "0123456789.")
	number := rat(r.text[:len(r.text)-len(rest)])
	r.text = rest
	return number
}

func rat(text string) *big.Rat {
	number, ok := new(big.Rat).SetString(text)
	if !ok {
		panic("not a number: " + text)
	}
	return number
}

func polynomial(text string) engine.Polynomial {
	return (&reader{strings.Join(strings.Fields(text), "")}).sum().cleared()
}

// cleared returns a positive multiple with whole coefficients.
func (a terms) cleared() engine.Polynomial {
	common := big.NewInt(1)
	for _, coefficient := range a {
		common.Mul(common, new(big.Rat).Mul(coefficient, new(big.Rat).SetInt(common)).Denom())
	}
	var list []engine.Term
	for powers, coefficient := range a {
		list = append(list, engine.Term{Coefficient: new(big.Rat).Mul(coefficient, new(big.Rat).SetInt(common)).Num(), X: powers[0], Y: powers[1]})
	}
	return engine.NewPolynomial(list...)
}

func analyze(t tester, text string) *engine.Curve {
	t.Helper()
	return analyzeIn(t, text, nil)
}

func analyzeIn(t tester, text string, box *engine.Box) *engine.Curve {
	t.Helper()
	c, err := engine.Analyze(context.Background(), polynomial(text), engine.Options{Box: box})
	require.NoError(t, err, text)
	return c
}

func figureOf(curves ...*engine.Curve) (figure plot.Figure) {
	for i, c := range curves {
		figure.Layers = append(figure.Layers, plot.Layer{Curve: c, Color: i})
	}
	return figure
}

func draw(t tester, figure plot.Figure) *plot.Scene {
	t.Helper()
	scene, err := plot.Draw(context.Background(), figure)
	require.NoError(t, err)
	return scene
}

// drawIn draws a curve in a window given as text, or "" for the default.
func drawIn(t tester, c *engine.Curve, window string) *plot.Scene {
	t.Helper()
	figure := figureOf(c)
	require.NoError(t, figure.Window.UnmarshalText([]byte(window)))
	return draw(t, figure)
}

type namedEquation struct{ Name, Text string }

// equations returns the curves of one of the sets in testdata/answers.
func equations(t testing.TB, set string) (list []namedEquation) {
	t.Helper()
	file, err := os.ReadFile("../../testdata/answers/" + set + ".jsonl")
	require.NoError(t, err)
	for line := range bytes.Lines(file) {
		var e namedEquation
		require.NoError(t, json.Unmarshal(line, &e))
		e.Text = strings.TrimPrefix(e.Text, "curve c:")
		list = append(list, e)
	}
	return list
}
