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
