package plot

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/curvels/curvels/engine/plot/internal/decimal"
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
	size = size.orDefault()
	x, y = w.point(size, pixel)
	return decimal.Shortest(x, quo(w.width(), whole(2*size.Width))), decimal.Shortest(y, quo(w.height(), whole(2*size.Height)))
}

// Locate returns the pixel of a point, which may be out of view.
func (w Window) Locate(size Size, x, y *big.Rat) Pixel {
	size = size.orDefault()
	return Pixel{
		finite(quo(sub(x, w.XMin), w.width())) * float64(size.Width),
		finite(quo(sub(w.YMax, y), w.height())) * float64(size.Height),
	}
}

// Pan returns the window after its picture is dragged right by dx and down by
// dy pixels.
func (w Window) Pan(size Size, dx, dy float64) Window {
	size = size.orDefault()
	return w.Crop(size, Pixel{-dx, -dy}, Pixel{float64(size.Width) - dx, float64(size.Height) - dy})
}

// Zoom returns the window magnified by a factor, with the given pixel fixed.
func (w Window) Zoom(size Size, factor float64, about Pixel) Window {
	if !(factor > 0) || math.IsInf(factor, 0) {
		return w
	}
	x, y := w.point(size.orDefault(), about)
	towards := func(side, fixed *big.Rat) *big.Rat { return add(fixed, quo(sub(side, fixed), exactly(factor))) }
	return Window{towards(w.XMin, x), towards(w.XMax, x), towards(w.YMin, y), towards(w.YMax, y)}.tidy()
}

// Crop returns the window between two pixels, which may be out of view. It
// returns w itself unless they are a top left and a bottom right corner.
func (w Window) Crop(size Size, topLeft, bottomRight Pixel) Window {
	var cropped Window
	cropped.XMin, cropped.YMax = w.point(size.orDefault(), topLeft)
	cropped.XMax, cropped.YMin = w.point(size.orDefault(), bottomRight)
	if cropped.check() != nil {
		return w
	}
	return cropped.tidy()
}

// Resize returns the window that keeps w's centre and scale at a new size.
func (w Window) Resize(from, to Size) Window {
	from, to = from.orDefault(), to.orDefault()
	return w.Crop(from,
		Pixel{float64(from.Width-to.Width) / 2, float64(from.Height-to.Height) / 2},
		Pixel{float64(from.Width+to.Width) / 2, float64(from.Height+to.Height) / 2})
}

// tidy rounds the sides by far less than a pixel, so that their length follows
// the depth of the zoom and not the number of moves.
func (w Window) tidy() Window {
	const parts = 10_000_000
	dx, dy := quo(w.width(), whole(parts)), quo(w.height(), whole(parts))
	return Window{decimal.Shortest(w.XMin, dx), decimal.Shortest(w.XMax, dx), decimal.Shortest(w.YMin, dy), decimal.Shortest(w.YMax, dy)}
}

func (w Window) point(size Size, pixel Pixel) (x, y *big.Rat) {
	return add(w.XMin, mul(w.width(), quo(exactly(pixel[0]), whole(max(size.Width, 1))))),
		sub(w.YMax, mul(w.height(), quo(exactly(pixel[1]), whole(max(size.Height, 1)))))
}

func (w Window) width() *big.Rat  { return sub(w.XMax, w.XMin) }
func (w Window) height() *big.Rat { return sub(w.YMax, w.YMin) }
