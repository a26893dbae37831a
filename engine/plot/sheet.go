package plot

import (
	"math"

	"github.com/curvels/curvels/engine/plot/internal/paint"
	"github.com/curvels/curvels/engine/plot/internal/polyline"
)

const (
	curveWidth = 1.5
	ringRadius = 9
)

// composer lays a scene out on a sheet.
type composer struct {
	*Scene
	style Style
	inks  inks
	sheet paint.Sheet
	// typeSize is that of the ticks, in pixels.
	typeSize float64
	// corner is where the scene's top left goes.
	corner Pixel
}

func (s *Scene) sheet(style Style, typeSize float64) *paint.Sheet {
	c := &composer{Scene: s, style: style, typeSize: typeSize, inks: style.Theme.inks()}
	c.sheet.Background, c.sheet.Title = c.inks.paper, s.title()
	c.addMargins()
	for _, d := range s.Drawings {
		c.addGuides(d)
	}
	// A label may cut a guide, but a cut in a curve would be a lie.
	c.sheet.Under, c.sheet.Shapes = c.sheet.Shapes, nil
	for _, d := range s.Drawings {
		c.addPaths(d)
	}
	for _, d := range s.Drawings {
		c.addPointers(d)
		c.addSpots(d.Spots, style.Theme.Color(d.Color))
	}
	c.addSpots(s.Marks, c.inks.text)
	return &c.sheet
}

// add paints a shape that is given in the scene's pixels.
func (c *composer) add(shape paint.Shape) {
	move := func(points []Pixel) []Pixel {
		moved := make([]Pixel, len(points))
		for i, p := range points {
			moved[i] = Pixel{p[0] + c.corner[0], p[1] + c.corner[1]}
		}
		return moved
	}
	lines := make([][]Pixel, len(shape.Lines))
	for i, line := range shape.Lines {
		lines[i] = move(line)
	}
	if shape.Lines, shape.Centres = lines, move(shape.Centres); len(shape.Lines)+len(shape.Centres) > 0 {
		c.sheet.Shapes = append(c.sheet.Shapes, shape)
	}
}

// write paints a text that is given in the scene's pixels.
func (c *composer) write(text paint.Text) {
	text.At = Pixel{text.At[0] + c.corner[0], text.At[1] + c.corner[1]}
	c.sheet.Texts = append(c.sheet.Texts, text)
}

func (c *composer) addGuides(d Drawing) {
	color := c.style.Theme.Color(d.Color)
	fibers := paint.Shape{Stroke: blend(color, c.inks.paper, 0.65), Width: 0.6}
	for _, fiber := range d.Fibers {
		if d.FiberLines {
			fibers.Lines = append(fibers.Lines, []Pixel{{fiber.At, 0}, {fiber.At, float64(c.Height)}})
		}
	}
	c.add(fibers)
	for _, edge := range d.Edges {
		side := paint.Shape{Lines: [][]Pixel{edge.Segment[:]}, Stroke: blend(color, c.inks.paper, 0.45), Width: 0.9}
		if edge.Open {
			side.Dash, side.Width = [2]float64{0.5, 3.5}, 1.2
		}
		c.add(side)
	}
	asymptotes := paint.Shape{Stroke: blend(color, c.inks.paper, 0.2), Width: 0.9, Dash: [2]float64{6, 5}}
	for _, line := range d.Asymptotes {
		asymptotes.Lines = append(asymptotes.Lines, line[:])
	}
	c.add(asymptotes)
}

func (c *composer) addPaths(d Drawing) {
	// With the tracer's error and the rounding, this stays under half a pixel.
	tolerance := 0.02
	if c.style.Compact {
		tolerance = 0.1
	}
	curve := paint.Shape{Stroke: c.style.Theme.Color(d.Color), Width: curveWidth}
	for _, path := range d.Paths {
		curve.Lines = append(curve.Lines, polyline.Simplify(path.Points, tolerance))
	}
	c.add(curve)
}

func (c *composer) addPointers(d Drawing) {
	color := c.style.Theme.Color(d.Color)
	c.add(paint.Shape{Centres: d.Rings, Radius: ringRadius, Stroke: color, Width: 0.9})
	for _, arrow := range d.Arrows {
		sin, cos := math.Sincos(math.Atan2(arrow.Tip[1]-arrow.Tail[1], arrow.Tip[0]-arrow.Tail[0]))
		barb := func(side float64) Pixel {
			return Pixel{arrow.Tip[0] - 9*cos + side*sin, arrow.Tip[1] - 9*sin - side*cos}
		}
		c.add(paint.Shape{Lines: [][]Pixel{{arrow.Tail, barb(0)}}, Stroke: c.inks.text, Width: 1.2})
		c.add(paint.Shape{Lines: [][]Pixel{{arrow.Tip, barb(3.5), barb(-3.5)}}, Fill: color})
		c.addLabel(numbers(arrow.Label), arrow.LabelAt)
	}
}

func (c *composer) addSpots(spots []Spot, color string) {
	vertices := paint.Shape{Radius: 2, Fill: color}
	dots := paint.Shape{Radius: 3.2, Fill: color}
	hollow := paint.Shape{Radius: 3, Fill: c.inks.paper, Stroke: color, Width: 1.1}
	diamonds := paint.Shape{Fill: color}
	for _, spot := range spots {
		switch x, y := spot.At[0], spot.At[1]; spot.Kind {
		case SpotSingular, SpotIsolated:
			dots.Centres = append(dots.Centres, spot.At)
		case SpotOpen:
			hollow.Centres = append(hollow.Centres, spot.At)
		case SpotVertex:
			vertices.Centres = append(vertices.Centres, spot.At)
		case SpotMark:
			diamonds.Lines = append(diamonds.Lines, []Pixel{{x - 4.5, y}, {x, y - 4.5}, {x + 4.5, y}, {x, y + 4.5}})
		}
		c.addLabel([]paint.Run{{Text: spot.Label}}, spot.LabelAt)
	}
	if c.Graph {
		// A layout with many columns has little room for each dot.
		shrink := min(1, 12/math.Sqrt(float64(len(spots))))
		vertices.Radius, dots.Radius, hollow.Radius = vertices.Radius*shrink, dots.Radius*max(shrink, 0.7), hollow.Radius*max(shrink, 0.7)
	}
	for _, shape := range []paint.Shape{vertices, dots, hollow, diamonds} {
		c.add(shape)
	}
}

func (c *composer) addLabel(runs []paint.Run, at *Pixel) {
	if at != nil {
		c.write(paint.Text{At: *at, Runs: runs, Align: paint.Middle, Size: labelSize + (c.typeSize-labelSize)/4, Color: c.inks.text, Halo: true})
	}
}
