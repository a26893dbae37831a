package engine_test

import (
	"context"

	"github.com/stretchr/testify/require"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/lsp/document"
)

// analyzeStatement analyses an equation with an optional where clause.
func analyzeStatement(t require.TestingT, text string) *engine.Curve {
	curves := document.New("curve c: " + text).Curves()
	require.Len(t, curves, 1, text)
	p, err := curves[0].Polynomial(context.Background())
	require.NoError(t, err, text)
	c, err := engine.Analyze(context.Background(), p, engine.Options{Box: curves[0].Box})
	require.NoError(t, err, text)
	return c
}

// analyzeInBox restricts the polynomial of a curve to a box.
func analyzeInBox(t require.TestingT, c *engine.Curve, box engine.Box) *engine.Curve {
	restricted, err := engine.Analyze(context.Background(), c.Polynomial, engine.Options{Box: &box})
	require.NoError(t, err)
	return restricted
}

func ovalsOf(t require.TestingT, c *engine.Curve) engine.Ovals {
	ovals, err := c.Ovals(context.Background())
	require.NoError(t, err)
	return ovals
}
