// Package document gives a .curve file its meaning.
package document

// Declarations that are agreed but not built yet.

import (
	"context"
	"errors"

	"github.com/curvels/curvels/engine"
)

// MaxFileSize is the most bytes a file may hold. New answers a longer text with
// one too-large diagnostic. A reader need not read past MaxFileSize+1 bytes.
const MaxFileSize = 16 << 20

// Document is an immutable file with its meaning, safe for concurrent use.
type Document struct{ text string }

// New reads text, in time linear in its size. It expands only cheap statements.
func New(text string) *Document { return &Document{text} }

// Read is New for the bytes of a file: it checks the size, then decodes them.
func Read(data []byte) (*Document, Encoding) { return New(string(data)), Encoding{} }

// Update returns the same as New(text), reusing what the edit left alone.
func (d *Document) Update(text string) *Document { return New(text) }

// Text returns the text that all spans refer to.
func (d *Document) Text() string { return d.text }

// Diagnostics returns what reading found, in file order.
func (d *Document) Diagnostics() []Diagnostic { return nil }

// Curves returns the curves that have no error, in file order.
func (d *Document) Curves() []*Curve { return nil }

// Lets returns the constants and sub-expressions that have no error.
func (d *Document) Lets() []*Let { return nil }

// FiberQueries returns the fiber statements that have no error.
func (d *Document) FiberQueries() []*FiberQuery { return nil }

// Intersections returns the intersect statements that have no error.
func (d *Document) Intersections() []*Intersection { return nil }

// DefinitionAt returns the curve or the let whose name is defined or used at
// offset, and the span of that occurrence. At most one of the two is not nil.
func (d *Document) DefinitionAt(offset int) (*Curve, *Let, Span) { return nil, nil, Span{} }

// Position returns the line and column of an offset, both from 1. Columns count
// code points, and a line ends at LF, CRLF or CR.
func (d *Document) Position(offset int) (line, column int) { return 1, 1 }

// Format returns the text in the standard layout.
func (d *Document) Format() string { return d.text }

// Key identifies a computation: equal keys mean equal results. Names, layout
// and position in the file do not enter it.
type Key [32]byte

// Curve is an equation in two variables.
type Curve struct {
	// Name is empty for an unnamed curve.
	Name string
	// Span covers the statement and Equation its two sides. NameSpan covers the
	// name or, without one, the equation's first line.
	Span, NameSpan, Equation Span
	// Variables are the names of the engine's x and y.
	Variables [2]string
	// Box is nil without a where clause, and never empty.
	Box *engine.Box
}

// Polynomial returns the left side minus the right, cleared of denominators.
// It returns at once unless the curve is Heavy; then each call expands it anew.
// The error is the context's or a *Diagnostic, such as zero-polynomial.
func (c *Curve) Polynomial(ctx context.Context) (engine.Polynomial, error) {
	return engine.Polynomial{}, errors.ErrUnsupported
}

// Heavy reports whether Polynomial has work to do, which may take long.
func (c *Curve) Heavy() bool { return false }

// Key identifies the polynomial and the box. It expands nothing.
func (c *Curve) Key() Key { return Key{} }

// Let is a named constant or sub-expression.
type Let struct {
	Name           string
	Span, NameSpan Span
	// Constant says that the value has no variable.
	Constant bool
}

// Value returns the expanded value, such as "3/2" or "x^2 + 1/2*y", within a few
// milliseconds. Where that is too long to compute or to show, it returns a
// description, such as "a polynomial of degree at most 256", and false.
func (l *Let) Value() (text string, exact bool) { return "", false }

// FiberQuery is the statement "fiber Curve at R(x) = 0".
type FiberQuery struct {
	// Span covers the statement, Keyword its first word and Equation what follows "at".
	Span, Keyword, Equation Span
	Curve                   *Curve
}

// Polynomial returns R, which is in x alone and not constant. It behaves as
// [Curve.Polynomial] does.
func (q *FiberQuery) Polynomial(ctx context.Context) (engine.Polynomial, error) {
	return engine.Polynomial{}, errors.ErrUnsupported
}

// Key identifies the curve, its box and R.
func (q *FiberQuery) Key() Key { return Key{} }

// Intersection is the statement "intersect A, B".
type Intersection struct {
	// Span covers the statement and Keyword its first word.
	Span, Keyword Span
	A, B          *Curve
	// Box is the common part of the curves' boxes: nil if neither has one, never empty.
	Box *engine.Box
}

// Key identifies both curves and their boxes.
func (i *Intersection) Key() Key { return Key{} }

// Encoding is the way a file's text is stored. Its zero value is plain UTF-8.
type Encoding struct{}

// Encode returns text as the bytes of a file, with the byte-order mark it had.
// It fails if the encoding lacks a character, or if decoding lost any bytes.
func (e Encoding) Encode(text string) ([]byte, error) { return []byte(text), nil }
