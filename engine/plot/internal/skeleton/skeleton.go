// Package skeleton joins the arcs of an analysed curve into chains and
// components. It counts and never computes a coordinate.
package skeleton

import (
	"cmp"
	"slices"

	"github.com/curvels/curvels/engine"
)

// End is where an arc ends: at Fibers[Fiber].Points[Point], or as one of the
// constants below says.
type End struct {
	Fiber, Point int
}

// The values of End.Point for a branch that reaches no point.
const (
	Down     = -1 - iota // to −∞ along the fiber
	Up                   // to +∞ along the fiber
	Sideways             // to x = ±∞
)

// Finite reports whether the end is a point.
func (e End) Finite() bool { return e.Point >= 0 }

// Ends returns the left and right ends of the arcs over an interval, bottom to top.
func Ends(c *engine.Curve, interval int) (left, right []End) {
	return ends(c, interval, interval-1, func(s engine.Sides) int { return s.Right }),
		ends(c, interval, interval, func(s engine.Sides) int { return s.Left })
}

func ends(c *engine.Curve, interval, fiber int, count func(engine.Sides) int) []End {
	list := make([]End, 0, c.Arcs[interval])
	repeat := func(point, times int) {
		for range times {
			list = append(list, End{fiber, point})
		}
	}
	if fiber < 0 || fiber == len(c.Fibers) {
		repeat(Sideways, c.Arcs[interval])
		return list
	}
	f := &c.Fibers[fiber]
	repeat(Down, count(f.Down))
	for i := range f.Points {
		repeat(i, count(f.Points[i].Sides))
	}
	repeat(Up, count(f.Up))
	return list
}

// Special reports whether anything happens at a point of a fiber, other than
// one branch passing through from left to right.
func Special(f *engine.Fiber, point int) bool {
	p := &f.Points[point]
	return f.VerticalLine || p.Multiplicity > 1 || p.Excluded || p.Left != 1 || p.Right != 1
}

// Chain is a run of arcs, left to right, with no special point inside it.
type Chain struct {
	Left, Right End
	// Arcs[i] is its place among the arcs over interval Left.Fiber+1+i.
	Arcs []int
}

// First returns the interval of the chain's first arc.
func (c Chain) First() int { return c.Left.Fiber + 1 }

// Component is a connected component of the curve.
type Component struct {
	Bounded bool
	// Points are its special points and its excluded ends, left to right.
	Points []End
	Chains []Chain
	// Lines are the fibers that belong to it as vertical lines.
	Lines []int
}

// Isolated reports whether the component is a single point.
func (c Component) Isolated() bool { return len(c.Chains) == 0 && len(c.Lines) == 0 }

// Components returns the components of a curve.
func Components(c *engine.Curve) []Component {
	chains := chains(c)
	nodes := newNodes(c, chains)
	var components []Component
	numbers := make([]int, len(nodes.Forest))
	of := func(node int) *Component {
		root := nodes.Find(node)
		if numbers[root] == 0 {
			components = append(components, Component{Bounded: true})
			numbers[root] = len(components)
		}
		return &components[numbers[root]-1]
	}
	for i, chain := range chains {
		component := of(i)
		component.Chains = append(component.Chains, chain)
		component.Bounded = component.Bounded && chain.Left.Finite() && chain.Right.Finite()
	}
	for i := range c.Fibers {
		f := &c.Fibers[i]
		if f.VerticalLine {
			component := of(nodes.line(i))
			component.Lines = append(component.Lines, i)
			component.Bounded = component.Bounded && c.Box != nil && c.Box.YMin.Value != nil && c.Box.YMax.Value != nil
		}
		for j := range f.Points {
			if Special(f, j) && !f.Points[j].Excluded {
				component := of(nodes.point(End{i, j}))
				component.Points = append(component.Points, End{i, j})
			}
		}
	}
	if c.Box != nil {
		for i := range components {
			components[i].addExcludedEnds(c)
		}
	}
	return components
}

func (c *Component) addExcludedEnds(curve *engine.Curve) {
	for _, chain := range c.Chains {
		for _, end := range []End{chain.Left, chain.Right} {
			if excluded(curve, end) {
				c.Points = append(c.Points, end)
			}
		}
	}
	slices.SortFunc(c.Points, func(a, b End) int { return cmp.Or(a.Fiber-b.Fiber, a.Point-b.Point) })
	c.Points = slices.Compact(c.Points)
}

func excluded(c *engine.Curve, end End) bool {
	return end.Finite() && c.Fibers[end.Fiber].Points[end.Point].Excluded
}

func chains(c *engine.Curve) []Chain {
	var all []Chain
	var passing []int // the chains that go on through the last fiber, bottom to top
	for interval := range c.Arcs {
		left, right := Ends(c, interval)
		var next []int
		for arc := range left {
			number := len(all)
			if passes(c, left[arc]) {
				number, passing = passing[0], passing[1:]
			} else {
				all = append(all, Chain{Left: left[arc]})
			}
			all[number].Arcs, all[number].Right = append(all[number].Arcs, arc), right[arc]
			if passes(c, right[arc]) {
				next = append(next, number)
			}
		}
		passing = next
	}
	return all
}

func passes(c *engine.Curve, end End) bool {
	return end.Finite() && !Special(&c.Fibers[end.Fiber], end.Point)
}

// Singular maps each singular point to its place in the curve's list of them.
func Singular(c *engine.Curve) map[End]int {
	places := make(map[End]int, len(c.SingularPoints))
	for i := range c.SingularPoints {
		places[End{c.SingularPoints[i].Fiber, c.SingularPoints[i].Point}] = i
	}
	return places
}
