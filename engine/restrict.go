package engine

import (
	"context"

	"github.com/curvels/curvels/engine/internal/clip"
	"github.com/curvels/curvels/engine/internal/work"
)

// restrict returns the part of an unrestricted curve in a box that is not empty.
func (c *Curve) restrict(ctx context.Context, box Box) (*Curve, error) {
	x, y := box.ranges()
	part, err := clip.Restrict(ctx, c.proof.Decomposition, x, y)
	if err != nil {
		return nil, err
	}
	r := &Curve{
		Polynomial: c.Polynomial, SquareFreePart: c.SquareFreePart, RepeatedFactors: c.RepeatedFactors,
		Reduced: c.Reduced, DegreeY: c.DegreeY,
		Fibers: make([]Fiber, len(part.Cuts)), Regions: part.Regions().Count,
		Box: &box, Whole: c,
		proof: &proof{Decomposition: c.proof.Decomposition, digits: c.proof.digits, part: part},
	}
	r.Components, r.BoundedComponents = part.Components()
	for _, strip := range part.Strips {
		r.Arcs = append(r.Arcs, strip.Arcs)
	}
	for i, asymptote := range c.Asymptotes {
		if asymptote.Sides = Sides(part.Followers[i]); asymptote.Sides != (Sides{}) {
			r.Asymptotes = append(r.Asymptotes, asymptote)
		}
	}
	r.keepSingularPoints()
	err = work.Each(ctx, len(r.Fibers), func(i int) (err error) {
		r.Fibers[i], err = r.clippedFiber(ctx, i)
		return err
	})
	if err != nil {
		return nil, err
	}
	return r, nil
}

func (c *Curve) clippedFiber(ctx context.Context, i int) (f Fiber, err error) {
	cut, column := c.proof.part.Cuts[i], c.proof.part.Columns[i]
	if cut.Line >= 0 {
		f = c.Whole.Fibers[cut.Line]
	} else if f.X, err = newReal(ctx, cut.X, c.proof.digits); err != nil {
		return Fiber{}, err
	}
	points := make([]Point, len(cut.Roots))
	for j, index := range cut.Roots {
		root := cut.Fiber.Real[index]
		points[j] = Point{Multiplicity: root.Multiplicity, Sides: Sides(column.Points[j].Sides), Excluded: column.Points[j].Excluded}
		if cut.Line >= 0 {
			points[j].Y = f.Points[index].Y
		} else if points[j].Y, err = newReal(ctx, root, c.proof.digits); err != nil {
			return Fiber{}, err
		}
	}
	f.VerticalLine, f.Degree, f.Points = column.Vertical, cut.Fiber.Degree, points
	f.Down, f.Up = Sides(column.Down), Sides(column.Up)
	return f, nil
}

// keepSingularPoints takes from the whole curve those that lie in the box.
func (c *Curve) keepSingularPoints() {
	kept := map[[2]int][2]int{} // from a place in the whole curve to one in c
	for i, cut := range c.proof.part.Cuts {
		for j, point := range c.proof.part.Columns[i].Points {
			if point.Singular && !point.Excluded {
				kept[[2]int{cut.Line, cut.Roots[j]}] = [2]int{i, j}
			}
		}
	}
	for _, point := range c.Whole.SingularPoints {
		if place, inside := kept[[2]int{point.Fiber, point.Point}]; inside {
			point.Fiber, point.Point = place[0], place[1]
			c.SingularPoints = append(c.SingularPoints, point)
		}
	}
}
