package cells

import "github.com/curvels/curvels/engine/internal/topology"

// shape orders components by how far they are from being an oval.
type shape int8

const (
	oval shape = iota
	bounded
	unbounded
)

// components joins the arcs, points and vertical lines of a diagram.
type components struct {
	sets   topology.Sets
	first  []int   // the set of each strip's lowest arc
	shapes []shape // right for the element that stands for a set
}

func (c *components) add(s shape) int {
	c.shapes = append(c.shapes, s)
	return c.sets.Add()
}

// mark says that the count elements from the given one on have at best shape s.
func (c *components) mark(from, count int, s shape) {
	for i := from; i < from+count; i++ {
		c.shapes[i] = max(c.shapes[i], s)
	}
}

func (c *components) attach(from, count, vertex int) {
	for i := range count {
		c.sets.Join(from+i, vertex)
	}
}

func (d *Diagram) components() *components {
	c := new(components)
	c.sets, c.first = d.number(0)
	c.shapes = make([]shape, len(c.sets))
	for _, end := range []int{0, len(d.Columns)} {
		c.mark(c.first[end], d.Strips[end].Arcs, unbounded)
	}
	line := unbounded
	if d.Short {
		line = bounded
	}
	for i, column := range d.Columns {
		c.cross(column, c.first[i], c.first[i+1], line)
	}
	for i, s := range c.shapes {
		c.mark(c.sets.Find(i), 1, s)
	}
	return c
}

// cross joins the arcs on both sides of a column, whose lowest are left and right.
func (c *components) cross(column Column, left, right int, line shape) {
	pass := func(sides topology.Sides, s shape) {
		c.mark(left, sides.Left, s)
		c.mark(right, sides.Right, s)
		left, right = left+sides.Left, right+sides.Right
	}
	var vertex int
	if column.Vertical {
		vertex = c.add(line)
	}
	pass(column.Down, unbounded)
	for _, point := range column.Points {
		s := bounded
		if !point.Excluded {
			if !point.Singular && point.Left+point.Right == 2 {
				s = oval
			}
			if !column.Vertical {
				vertex = c.add(s)
			}
			c.attach(left, point.Left, vertex)
			c.attach(right, point.Right, vertex)
		}
		pass(point.Sides, s)
	}
	pass(column.Up, unbounded)
}

// Components returns the number of components, and how many of them are bounded.
func (d *Diagram) Components() (all, finite int) {
	c := d.components()
	for i, s := range c.shapes {
		if c.sets[i] != i {
			continue
		}
		if all++; s != unbounded {
			finite++
		}
	}
	return all, finite
}

// Ovals returns, for each component that is a smooth closed loop, the index of
// the innermost one around it, or −1. That index is less than its own.
func (d *Diagram) Ovals() (parents []int) {
	c := d.components()
	numbers := make([]int, len(c.sets)) // one more than the index of a set's oval
	// Going up a strip, the arcs of disjoint loops pair off like brackets.
	open := []int{-1}
	for arc := range c.first[len(d.Strips)] {
		set, innermost := c.sets.Find(arc), open[len(open)-1]
		if c.shapes[set] != oval {
			continue
		}
		if numbers[set] == 0 {
			parents = append(parents, innermost)
			numbers[set] = len(parents)
		}
		if index := numbers[set] - 1; index == innermost {
			open = open[:len(open)-1]
		} else {
			open = append(open, index)
		}
	}
	return parents
}
