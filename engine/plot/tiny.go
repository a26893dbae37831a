package plot

import (
	"context"
	"slices"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot/internal/decimal"
	"github.com/curvels/curvels/engine/plot/internal/exact"
	"github.com/curvels/curvels/engine/plot/internal/frame"
	"github.com/curvels/curvels/engine/plot/internal/skeleton"
)

// tinyPixels is the size each way under which a component looks like a dot.
const tinyPixels = 4

// Tiny is a component, other than a single point, too small to see.
type Tiny struct {
	// X and Y are its leftmost point.
	X, Y engine.Real
	// Width and Height are its size to about two digits, such as "0.029" or "1.2e-20".
	Width, Height string
	// Window shows it well at the default size.
	Window Window
}

// TinyComponents lists, left to right, the components under 4 pixels each way at
// the scale of the curve's default picture.
func TinyComponents(ctx context.Context, c *engine.Curve) ([]Tiny, error) {
	if c.BoundedComponents == 0 || c.Components == 1 && c.Box == nil {
		return nil, nil
	}
	survey, err := Figure{Layers: []Layer{{Curve: c}}}.survey(ctx)
	width, height := Size{}.floats()
	if err != nil || !survey.MayHide(tinyPixels/width, width/height) {
		return nil, err
	}
	window, err := fit(ctx, survey, Size{})
	if err != nil {
		return nil, err
	}
	components := slices.DeleteFunc(survey.Subjects[0].Components, func(c skeleton.Component) bool {
		return !c.Bounded || len(c.Chains) == 0
	})
	slices.SortStableFunc(components, func(a, b skeleton.Component) int { return a.Points[0].Fiber - b.Points[0].Fiber })
	var list []Tiny
	for _, component := range components {
		tiny, err := asTiny(ctx, c, component, window)
		if err != nil {
			return nil, err
		}
		if tiny != nil {
			list = append(list, *tiny)
		}
	}
	return list, nil
}

// asTiny describes a bounded component if it is tiny in a window, or returns nil.
func asTiny(ctx context.Context, c *engine.Curve, component skeleton.Component, window Window) (*Tiny, error) {
	width, height := Size{}.floats()
	first, last := component.Points[0], component.Points[len(component.Points)-1]
	tiny := &Tiny{X: c.Fibers[first.Fiber].X, Y: c.Fibers[first.Fiber].Points[first.Point].Y}
	x, err := exact.Gap(ctx, tiny.X, c.Fibers[last.Fiber].X)
	if err != nil || exact.Ratio(x.Length(), window.x().Length())*width >= tinyPixels {
		return nil, err
	}
	start, err := exact.Enclose(ctx, tiny.Y, exact.Log2(x.Length())-8)
	if err != nil {
		return nil, err
	}
	y, err := frame.Heights(ctx, c, component.Chains, x.Grow(1.25), start.Lo, 2048)
	if err != nil {
		return nil, err
	}
	if len(component.Lines) > 0 {
		y = exact.Range{Lo: c.Box.YMin.Value, Hi: c.Box.YMax.Value}
	}
	if exact.Ratio(y.Length(), window.y().Length())*height >= tinyPixels {
		return nil, nil
	}
	tiny.Width, tiny.Height = decimal.Format(decimal.Significant(x.Length(), 2)), decimal.Format(decimal.Significant(y.Length(), 2))
	tiny.Window = surround(x, y, 1.5, Size{})
	if flatness := exact.Ratio(y.Length(), x.Length()); flatness > 16 || flatness > 0 && flatness < 1.0/16 {
		tiny.Window = windowOf(frame.Round(x.Centre(), x.Grow(1.5).Length(), width), frame.Round(y.Centre(), y.Grow(1.5).Length(), height))
	}
	return tiny, nil
}
