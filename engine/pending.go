package engine

// Declarations that are agreed but not built yet. Each leaves this file when it is.

import (
	"context"
	"errors"
)

var errPending = errors.New("engine: not built yet")

// Verify derives every branch count again by adjacency boxes.
func (c *Curve) Verify(context.Context) error { return errPending }

// Ovals tells how the closed components of a curve nest.
type Ovals struct {
	// Count is the number of components that are smooth closed loops, and
	// Nesting their arrangement in Viro's notation, such as "⟨1 ⊔ 1⟨1⟩⟩".
	Count   int
	Nesting string
	// Projective is set when the curve is unrestricted and its closure is smooth.
	Projective *Scheme
}

// Scheme is the real scheme of a smooth curve in the projective plane.
type Scheme struct {
	// Notation is Viro's, with J for the one-sided component of an odd degree.
	Notation                 string
	Components, HarnackBound int
}

// Ovals returns the nesting of the curve's closed components.
func (c *Curve) Ovals(context.Context) (Ovals, error) { return Ovals{}, errPending }

// Complex is a disk that holds one root and no other. The fields are decimals.
type Complex struct {
	Re, Im, Radius string
	// Real is set if and only if the root is real.
	Real *Real
}

// ComplexPoint is a point of the complex plane curve with a multiplicity.
type ComplexPoint struct {
	X, Y         Complex
	Multiplicity int
}

// NonRealSingularPoints lists the singular points that are not real.
func (c *Curve) NonRealSingularPoints(context.Context) ([]ComplexPoint, error) {
	return nil, errPending
}

// Measure holds the sizes of one polynomial, as decimals in bits.
type Measure struct {
	Degree                             int
	LogLength, LogMahler, LSep, LGDisc string
	// Precision is the highest working precision that the analysis used on it.
	Precision int
}

// Measures tells why a curve is hard.
type Measures struct {
	Resultant Measure
	// Fibers runs parallel to the unrestricted curve's Fibers.
	Fibers []Measure
}

// Measures returns the sizes of the resultant and of each special fiber.
func (c *Curve) Measures(context.Context) (Measures, error) { return Measures{}, errPending }

// ComplexFiber holds the complex roots y of P(X, y).
type ComplexFiber struct {
	X Complex
	// VerticalLine says that P(X, ·) is zero. Degree is then -1 and Roots empty.
	VerticalLine bool
	Degree       int
	// Roots has one entry for each distinct root.
	Roots []Root
}

// Root is a root of a fiber.
type Root struct {
	Y            Complex
	Multiplicity int
}

// Fibers solves p(x, y) = 0 above each distinct complex root x of r, a nonzero
// polynomial in x alone.
func Fibers(_ context.Context, p, r Polynomial, _ Options) ([]ComplexFiber, error) {
	return nil, errPending
}

// Intersection holds the common points of two curves.
type Intersection struct {
	// Common is the shared factor, of degree 0 when there is none. The points
	// are those of the two curves with it divided out.
	Common            Polynomial
	Points            []CommonPoint
	NonRealPoints     []ComplexPoint
	TotalMultiplicity int
}

// CommonPoint is a real common point of two curves.
type CommonPoint struct {
	X, Y         Real
	Multiplicity int
	// Kind is "crossing", "tangency" or, where either curve is singular, "singular".
	Kind string
}

// Intersect finds all common points of a = 0 and b = 0.
func Intersect(_ context.Context, a, b Polynomial, _ Options) (*Intersection, error) {
	return nil, errPending
}
