package plot

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/curvels/curvels/engine/plot/internal/decimal"
	"github.com/curvels/curvels/engine/plot/internal/exact"
)

// Window is a rectangle of the plane. Its sides are exact, so it can be far
// smaller or farther away than floating point allows. Methods never modify one.
// As text, and so in JSON, it is "X0,X1,Y0,Y1".
type Window struct {
	XMin, XMax, YMin, YMax *big.Rat
}

// ParseWindow reads "X0,X1,Y0,Y1". Each side is a decimal, a fraction or a sum
// of them, such as "-2.5", "1/3" or "1-5e-40".
func ParseWindow(text string) (Window, error) {
	fields := strings.Split(text, ",")
	if len(fields) != 4 {
		return Window{}, fmt.Errorf("a window is four numbers X0,X1,Y0,Y1, not %d", len(fields))
	}
	var sides [4]*big.Rat
	for i, field := range fields {
		var err error
		if sides[i], err = decimal.ParseSum(field); err != nil {
			return Window{}, err
		}
	}
	window := Window{sides[0], sides[1], sides[2], sides[3]}
	if err := window.check(); err != nil {
		return Window{}, err
	}
	return window, nil
}

func (w Window) check() error {
	switch {
	case w.XMin == nil || w.XMax == nil || w.YMin == nil || w.YMax == nil:
		return errors.New("the window lacks a side")
	case w.XMin.Cmp(w.XMax) >= 0:
		return errors.New("the window is empty: X0 must be less than X1")
	case w.YMin.Cmp(w.YMax) >= 0:
		return errors.New("the window is empty: Y0 must be less than Y1")
	}
	return nil
}

// IsZero reports whether w is the zero value.
func (w Window) IsZero() bool { return w == Window{} }

// String writes w exactly, as [ParseWindow] reads it. The zero value is "".
func (w Window) String() string {
	if w.IsZero() {
		return ""
	}
	return strings.Join([]string{decimal.Format(w.XMin), decimal.Format(w.XMax), decimal.Format(w.YMin), decimal.Format(w.YMax)}, ",")
}

// MarshalText implements [encoding.TextMarshaler].
func (w Window) MarshalText() ([]byte, error) { return []byte(w.String()), nil }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (w *Window) UnmarshalText(text []byte) (err error) {
	if len(text) == 0 {
		*w = Window{}
		return nil
	}
	*w, err = ParseWindow(string(text))
	return err
}

// At returns the point under a pixel when w is shown at the given size, as the
// shortest decimals that lie within half a pixel of it.
func (w Window) At(size Size, pixel Pixel) (x, y *big.Rat) {
	width, height := size.floats()
	x, y = w.point(size, pixel)
	return decimal.Shortest(x, exact.Times(w.x().Length(), 0.5/width)), decimal.Shortest(y, exact.Times(w.y().Length(), 0.5/height))
}

// Locate returns the pixel of a point, which may be out of view.
func (w Window) Locate(size Size, x, y *big.Rat) Pixel {
	width, height := size.floats()
	return Pixel{w.x().Fraction(x) * width, (1 - w.y().Fraction(y)) * height}
}

// Pan returns the window after its picture is dragged right by dx and down by
// dy pixels.
func (w Window) Pan(size Size, dx, dy float64) Window {
	width, height := size.floats()
	right, up := exact.Times(w.x().Length(), -dx/width), exact.Times(w.y().Length(), dy/height)
	return Window{exact.Add(w.XMin, right), exact.Add(w.XMax, right), exact.Add(w.YMin, up), exact.Add(w.YMax, up)}.tidy()
}

// Zoom returns the window magnified by a factor, with the given pixel fixed.
func (w Window) Zoom(size Size, factor float64, about Pixel) Window {
	if !(factor > 0) || math.IsInf(factor, 0) {
		return w
	}
	x, y := w.point(size, about)
	towards := func(side, fixed *big.Rat) *big.Rat {
		return exact.Add(fixed, exact.Quo(exact.Sub(side, fixed), exact.Of(factor)))
	}
	return Window{towards(w.XMin, x), towards(w.XMax, x), towards(w.YMin, y), towards(w.YMax, y)}.tidy()
}

// Crop returns the window between two pixels, which may be out of view. It
// returns w itself unless they are a top left and a bottom right corner.
func (w Window) Crop(size Size, topLeft, bottomRight Pixel) Window {
	var cropped Window
	cropped.XMin, cropped.YMax = w.point(size, topLeft)
	cropped.XMax, cropped.YMin = w.point(size, bottomRight)
	if cropped.check() != nil {
		return w
	}
	return cropped.tidy()
}

// Resize returns the window that keeps w's centre and scale at a new size.
func (w Window) Resize(from, to Size) Window {
	oldWidth, oldHeight := from.floats()
	width, height := to.floats()
	return windowOf(w.x().Grow(width/oldWidth), w.y().Grow(height/oldHeight)).tidy()
}

// tidy rounds the sides by far less than a pixel, so that their length follows
// the depth of the zoom and not the number of moves.
func (w Window) tidy() Window {
	dx, dy := exact.Shift(w.x().Length(), -23), exact.Shift(w.y().Length(), -23)
	return Window{decimal.Shortest(w.XMin, dx), decimal.Shortest(w.XMax, dx), decimal.Shortest(w.YMin, dy), decimal.Shortest(w.YMax, dy)}
}

func (w Window) point(size Size, pixel Pixel) (x, y *big.Rat) {
	width, height := size.floats()
	along := func(r exact.Range, pixel, pixels float64) *big.Rat {
		return exact.Mul(r.Length(), exact.Quo(exact.Of(pixel), exact.Of(pixels)))
	}
	return exact.Add(w.XMin, along(w.x(), pixel[0], width)), exact.Sub(w.YMax, along(w.y(), pixel[1], height))
}

func windowOf(x, y exact.Range) Window { return Window{x.Lo, x.Hi, y.Lo, y.Hi} }

func (w Window) x() exact.Range { return exact.Range{Lo: w.XMin, Hi: w.XMax} }
func (w Window) y() exact.Range { return exact.Range{Lo: w.YMin, Hi: w.YMax} }
