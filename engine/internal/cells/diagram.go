// Package cells answers questions about a decomposition from its branch counts
// alone. It never looks at a coordinate.
package cells

import "github.com/curvels/curvels/engine/internal/topology"

// Diagram is the decomposition of a curve in the plane or in a box. Column i
// stands between strips i and i+1.
type Diagram struct {
	Strips  []Strip
	Columns []Column
	// Short says that the box has a top and a bottom.
	Short bool
}

// Stack tells which gaps are missing from a pile of arcs or points.
type Stack struct {
	// Outside says that none of the strip or column belongs to the box.
	Outside bool
	// OnBottom and OnTop say that the first and the last of the pile lie on an
	// edge of the box, and so leave no gap beyond them.
	OnBottom, OnTop bool
}

// Strip is the part of the box over an open interval.
type Strip struct {
	Stack
	Arcs int
}

// Column is the part of the box on a special fiber.
type Column struct {
	Stack
	Vertical bool
	Down, Up topology.Sides
	Points   []Point
}

// Point is where arcs end in a column. An excluded one does not join them.
type Point struct {
	topology.Sides
	Singular, Excluded bool
}

// Of returns the diagram of a whole curve.
func Of(d *topology.Decomposition) *Diagram {
	diagram := &Diagram{Strips: make([]Strip, len(d.Arcs)), Columns: make([]Column, len(d.Lines))}
	for i, arcs := range d.Arcs {
		diagram.Strips[i].Arcs = arcs
	}
	for i, line := range d.Lines {
		diagram.Columns[i] = ColumnOf(line)
	}
	return diagram
}

// ColumnOf returns the column of a special fiber of a whole curve.
func ColumnOf(line *topology.Line) Column {
	column := Column{Vertical: line.Vertical, Down: line.Down, Up: line.Up, Points: make([]Point, len(line.Points))}
	for j, point := range line.Points {
		column.Points[j] = Point{Sides: point.Sides, Singular: point.Singularity != nil}
	}
	return column
}

// number gives each strip a run of sets, one for each arc and some extra, and
// returns where the runs start. The last entry is their total.
func (d *Diagram) number(extra int) (sets topology.Sets, first []int) {
	first = make([]int, len(d.Strips)+1)
	for i, strip := range d.Strips {
		first[i+1] = first[i] + strip.Arcs + extra
	}
	sets = make(topology.Sets, first[len(d.Strips)])
	for i := range sets {
		sets[i] = i
	}
	return sets, first
}
