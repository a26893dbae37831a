// Package graph builds the straight-line graph of section 4.6 of Diatta, Diatta,
// Rouillier, Roy and Sagraloff, "Bounds for polynomials on algebraic numbers and
// application to curve topology".
//
// It departs from the paper twice, to be simple and planar as drawn. A vertical
// line has a vertex wherever it crosses an edge. Branches that escape along one
// fiber end at vertices of their own, side by side.
//
// The vertices stand in columns, and the edges between two neighbouring columns
// keep their order. That is why no two cross, in the layout or on the curve.
package graph

import (
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot/internal/exact"
	"github.com/curvels/curvels/engine/plot/internal/skeleton"
)

// Kind tells what a vertex stands for.
type Kind int

// The kinds of vertices.
const (
	OnFiber Kind = iota
	OnArc
	Infinite
	Excluded
)

// Vertex is a vertex at its place in the layout.
type Vertex struct {
	Kind Kind
	X, Y *big.Rat
	// Point is the point of a fiber that it stands for, if that is finite.
	Point skeleton.End
}

// Graph is the graph of a curve, within (0, 0) to (Width, Height).
type Graph struct {
	Vertices      []Vertex
	Edges         [][2]int
	Width, Height int
	// Fibers holds the x of each special fiber.
	Fibers []*big.Rat

	curve   *engine.Curve
	columns []*column
	// fibers holds the column of each special fiber.
	fibers []*column
}

// role tells where a column stands on the curve.
type role int

const (
	atFiber role = iota
	inInterval
	farLeft
	farRight
	afterFiber  // the ends of branches that escape along the fiber to its left
	beforeFiber // and along the one to its right
)

// column is the vertices that have one x on the curve.
type column struct {
	role role
	// index is that of its fiber, or else of its interval.
	index int
	// vertices has an entry for each point or arc, and none where an arc passes by.
	vertices []int
	// bottom and top are the ends of a vertical line, unless they are among its points.
	bottom, top int
}

const none = -1

// New lays out the graph of a curve.
func New(c *engine.Curve) *Graph {
	g := &Graph{Fibers: make([]*big.Rat, len(c.Fibers)), curve: c, fibers: make([]*column, len(c.Fibers))}
	// The paper gives columns to the roots of the discriminant, and fits the
	// other vertical lines in between.
	walls := []int{-1}
	for i := range c.Fibers {
		if f := &c.Fibers[i]; f.Critical || !f.VerticalLine || c.Box != nil {
			walls = append(walls, i)
		}
		g.Height = max(g.Height, len(c.Fibers[i].Points))
	}
	walls = append(walls, len(c.Fibers))
	g.Width, g.Height = 2*(len(walls)-1), max(g.Height, slices.Max(c.Arcs))+1
	for i := 1; i < len(walls)-1; i++ {
		g.addFiber(walls[i], big.NewRat(int64(2*i), 1), g.evenly(len(c.Fibers[walls[i]].Points)))
	}
	for i := range walls[1:] {
		g.addSpan(2*i, walls[i], walls[i+1])
	}
	return g
}

// evenly spreads some heights between the bottom and the top.
func (g *Graph) evenly(count int) []*big.Rat {
	heights := make([]*big.Rat, count)
	for j := range heights {
		heights[j] = big.NewRat(int64((j+1)*g.Height), int64(count+1))
	}
	return heights
}

func (g *Graph) addVertex(kind Kind, x, y *big.Rat) int {
	g.Vertices = append(g.Vertices, Vertex{kind, x, y, skeleton.End{Fiber: none, Point: none}})
	return len(g.Vertices) - 1
}

// addPath joins some vertices in order.
func (g *Graph) addPath(vertices []int) {
	vertices = slices.DeleteFunc(vertices, func(v int) bool { return v == none })
	for i := 1; i < len(vertices); i++ {
		g.Edges = append(g.Edges, [2]int{vertices[i-1], vertices[i]})
	}
}

func (g *Graph) addFiber(fiber int, x *big.Rat, heights []*big.Rat) *column {
	f := &g.curve.Fibers[fiber]
	c := &column{role: atFiber, index: fiber, bottom: none, top: none}
	for j, point := range f.Points {
		kind := OnFiber
		if point.Excluded {
			kind = Excluded
		}
		if point.Excluded && point.Sides == (engine.Sides{}) && !f.VerticalLine {
			c.vertices = append(c.vertices, none)
			continue
		}
		c.vertices = append(c.vertices, g.addVertex(kind, x, heights[j]))
		g.Vertices[c.vertices[j]].Point = skeleton.End{Fiber: fiber, Point: j}
	}
	if f.VerticalLine {
		box := g.box()
		c.bottom = g.addLineEnd(f, box.YMin, x, 0)
		if box.YMin.Value == nil || box.YMax.Value == nil || box.YMin.Value.Cmp(box.YMax.Value) != 0 {
			c.top = g.addLineEnd(f, box.YMax, x, g.Height)
		}
		g.addPath(slices.Concat([]int{c.bottom}, c.vertices, []int{c.top}))
	}
	g.Fibers[fiber], g.fibers[fiber] = x, c
	return c
}

func (g *Graph) box() engine.Box {
	if g.curve.Box == nil {
		return engine.Box{}
	}
	return *g.curve.Box
}

func (g *Graph) addLineEnd(f *engine.Fiber, side engine.Bound, x *big.Rat, y int) int {
	kind := OnFiber
	switch {
	case side.Value == nil:
		kind = Infinite
	case slices.ContainsFunc(f.Points, func(p engine.Point) bool { return p.Y.Exact != nil && p.Y.Exact.Cmp(side.Value) == 0 }):
		return none
	case side.Open:
		kind = Excluded
	}
	return g.addVertex(kind, x, big.NewRat(int64(y), 1))
}

// addSpan adds all that lies between two fibers, from x to x + 2 in the layout.
func (g *Graph) addSpan(x, leftWall, rightWall int) {
	leftEnds, _ := skeleton.Ends(g.curve, leftWall+1)
	_, rightEnds := skeleton.Ends(g.curve, rightWall)
	middle, lines := g.evenly(len(leftEnds)), rightWall-leftWall-1
	var inner []*column
	for line := 0; line <= lines; line++ {
		if offset := big.NewRat(int64(2*line), int64(lines+1)); line > 0 {
			ends := leftEnds
			if 2*line > lines+1 {
				ends = rightEnds
			}
			inner = append(inner, g.addFiber(leftWall+line, exact.Add(offset, big.NewRat(int64(x), 1)), g.crossings(middle, ends, offset)))
		}
		if 2*line == lines {
			inner = append(inner, g.addColumn(inInterval, leftWall+1+line, OnArc, x+1, middle))
		}
	}
	room := big.NewRat(1, int64(max(lines+1, 2)))
	first, starts := g.addEnds(afterFiber, leftWall+1, leftEnds, x, room)
	last, stops := g.addEnds(beforeFiber, rightWall, rightEnds, x+2, new(big.Rat).Neg(room))
	for arc := range middle {
		path := []int{starts[arc]}
		for _, c := range inner {
			path = append(path, c.vertices[arc])
		}
		g.addPath(append(path, stops[arc]))
	}
	for _, c := range slices.Concat([]*column{first}, inner, []*column{last}) {
		if c.role == atFiber || slices.ContainsFunc(c.vertices, func(v int) bool { return v != none }) {
			g.columns = append(g.columns, c)
		}
	}
	if rightWall < len(g.fibers) {
		g.columns = append(g.columns, g.fibers[rightWall])
	}
}

func (g *Graph) addColumn(role role, interval int, kind Kind, x int, heights []*big.Rat) *column {
	c := &column{role: role, index: interval, bottom: none, top: none}
	for _, y := range heights {
		c.vertices = append(c.vertices, g.addVertex(kind, big.NewRat(int64(x), 1), y))
	}
	return c
}

// crossings returns the heights at which a vertical line, at an offset from 0 to
// 2, meets the edges from the middle of a span to some ends.
func (g *Graph) crossings(middle []*big.Rat, ends []skeleton.End, offset *big.Rat) []*big.Rat {
	way := exact.Sub(offset, exact.Of(1))
	heights := slices.Clone(middle)
	for arc, end := range ends {
		if end.Point != skeleton.Sideways {
			heights[arc] = exact.Add(middle[arc], exact.Mul(way.Abs(way), exact.Sub(g.heightOf(end), middle[arc])))
		}
	}
	return heights
}

func (g *Graph) heightOf(end skeleton.End) *big.Rat {
	switch end.Point {
	case skeleton.Down:
		return new(big.Rat)
	case skeleton.Up:
		return big.NewRat(int64(g.Height), 1)
	}
	return g.Vertices[g.fibers[end.Fiber].vertices[end.Point]].Y
}

// addEnds returns the vertices at which an interval's arcs end on one side, and
// the column of those that it had to add. Escapes may spread from x into the room.
func (g *Graph) addEnds(role role, interval int, ends []skeleton.End, x int, room *big.Rat) (*column, []int) {
	if len(ends) > 0 && ends[0].Point == skeleton.Sideways {
		far := farLeft
		if role == beforeFiber {
			far = farRight
		}
		c := g.addColumn(far, interval, Infinite, x, g.evenly(len(ends)))
		return c, c.vertices
	}
	c := &column{role: role, index: interval, vertices: slices.Repeat([]int{none}, len(ends)), bottom: none, top: none}
	vertices := make([]int, len(ends))
	for arc, end := range ends {
		if end.Finite() {
			vertices[arc] = g.fibers[end.Fiber].vertices[end.Point]
			continue
		}
		// The outermost branch leaves first.
		f := &g.curve.Fibers[end.Fiber]
		sides, outside := f.Down, arc
		if end.Point == skeleton.Up {
			sides, outside = f.Up, len(ends)-1-arc
		}
		count := sides.Right
		if role == beforeFiber {
			count = sides.Left
		}
		place := big.NewRat(int64(x), 1)
		if f.VerticalLine || sides.Left+sides.Right > 1 {
			place.Add(place, exact.Mul(room, big.NewRat(int64(count-outside), int64(count+1))))
		}
		vertices[arc] = g.addVertex(Infinite, place, g.heightOf(end))
		c.vertices[arc] = vertices[arc]
	}
	return c, vertices
}
