package plot

// Declarations that are agreed but not built yet. Each leaves this file when it is.

import (
	"context"
	"errors"
	"io"
	"math/big"

	"github.com/curvels/curvels/engine"
)

var errPending = errors.New("plot: not built yet")

// Draw returns the picture of a figure.
func Draw(context.Context, Figure) (*Scene, error) { return nil, errPending }

// Fit returns the default window of a figure at its size.
func Fit(context.Context, Figure) (Window, error) { return Window{}, errPending }

// Focus returns a window centred on a point, small enough to set it apart from
// the other special points of the figure's curves. Use it to zoom to a feature.
func Focus(_ context.Context, _ Figure, x, y engine.Real) (Window, error) {
	return Window{}, errPending
}

// WriteSVG writes the scene, with margins for its ticks and legend.
func (s *Scene) WriteSVG(io.Writer, Style) error { return errPending }

// WritePNG writes the scene at two dots to the pixel.
func (s *Scene) WritePNG(io.Writer, Style) error { return errPending }

// WriteTikZ writes the scene as LaTeX that compiles alone and can be \input.
func (s *Scene) WriteTikZ(io.Writer, Style) error { return errPending }

// Tiny is a component, other than a single point, too small to see.
type Tiny struct {
	// X and Y are its leftmost point.
	X, Y engine.Real
	// Width and Height are decimals of two digits, such as "0.029" or "1.2e-20".
	Width, Height string
	// Window shows it well at the default size.
	Window Window
}

// TinyComponents lists, left to right, the components that get a ring in the
// default picture of the curve alone.
func TinyComponents(context.Context, *engine.Curve) ([]Tiny, error) { return nil, nil }

// Graph is a simple planar graph whose straight edges form a set isotopic to a
// curve, whether its vertices are put at their Layout or at their X and Y.
type Graph struct {
	Vertices []Vertex
	// Edges holds pairs of places in Vertices.
	Edges [][2]int
}

// VertexKind tells what a [Vertex] stands for.
type VertexKind string

// The kinds of vertices.
const (
	// VertexSingular is a singular point, and VertexFiber any other point of a
	// special fiber.
	VertexSingular VertexKind = "singular"
	VertexFiber    VertexKind = "fiber"
	// VertexArc is a point of an arc between special fibers.
	VertexArc VertexKind = "arc"
	// VertexInfinite ends a branch that goes on for ever. Its X and Y are a point
	// of that branch beyond which nothing happens.
	VertexInfinite VertexKind = "infinite"
	// VertexExcluded ends a branch on an open side of the curve's box.
	VertexExcluded VertexKind = "excluded"
)

// Vertex is a vertex of a [Graph].
type Vertex struct {
	Kind VertexKind
	// Layout is its place in the combinatorial layout, x then y.
	Layout [2]*big.Rat
	// X and Y are decimals for its place on the curve, with enough digits that
	// the graph is still planar when they are taken as exact.
	X, Y string
	// Singular is its place in the curve's SingularPoints, or -1.
	Singular int
}

// NewGraph returns the graph of a curve.
func NewGraph(context.Context, *engine.Curve) (*Graph, error) { return nil, errPending }
