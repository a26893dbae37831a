package plot

import "github.com/curvels/curvels/engine"

// Figure says what to draw.
type Figure struct {
	Layers []Layer
	// Marks are extra points, such as intersections.
	Marks []Mark
	// Window is the part of the plane to show. Its zero value asks for [Fit].
	Window Window
	// Size is that of the window in pixels. Its zero value means 640 by 480.
	Size Size
	// Variables name the axes. Their zero value means x and y.
	Variables [2]string
	// FiberLines draws a thin vertical line at each special fiber.
	FiberLines bool
	// Graph draws each curve's graph in its combinatorial layout, side by side,
	// in place of the curve. Window and Marks are then ignored.
	Graph bool
}

// Layer is one curve of a figure.
type Layer struct {
	// Name goes in the legend, always as plain text.
	Name  string
	Curve *engine.Curve
	// Color is the argument of [Theme.Color]. Give a curve its place in its file,
	// and it keeps its colour while others are hidden.
	Color int
}

// Mark is a labelled point of the plane.
type Mark struct {
	X, Y  engine.Real
	Label string
}

// Size is an extent in pixels.
type Size struct {
	Width  int `json:"width"`
	Height int `json:"height"`
}

func (s Size) orDefault() Size {
	if s == (Size{}) {
		return Size{640, 480}
	}
	return s
}
