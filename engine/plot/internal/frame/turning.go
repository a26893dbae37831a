package frame

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot/internal/exact"
)

// addTurningPoints adds the points with a horizontal tangent, where nothing
// bounded sets the scale and the second analysis that finds them is cheap.
func (f *framer) addTurningPoints() error {
	if f.hasOvals() {
		return nil
	}
	fine := -60
	if f.spread.Sign() > 0 {
		fine = exact.Log2(f.spread) - 30
	}
	for _, subject := range f.Subjects {
		c := subject.Curve
		if c.Box != nil || c.DegreeY == 0 || c.DegreeY*c.Reduced.Degree() > 25 {
			continue
		}
		points, err := turningPoints(f.ctx, c.Reduced, fine)
		if err != nil {
			return err
		}
		for _, point := range points {
			if f.within(f.X, point[0].Lo, squash) && f.within(f.Y, point[1].Lo, squash) {
				f.x, f.y = f.x.Join(point[0]), f.y.Join(point[1])
			}
		}
	}
	if f.spread = f.width(); f.spread.Sign() > 0 && exact.Log2(f.spread) < fine+24 {
		f.spread = new(big.Rat) // The points are one, as far as was looked.
	}
	return nil
}

func turningPoints(ctx context.Context, p engine.Polynomial, fine int) (points [][2]exact.Range, err error) {
	terms := slices.Clone(p.Terms())
	for i, term := range terms {
		terms[i].X, terms[i].Y = term.Y, term.X
	}
	mirror, err := engine.Analyze(ctx, engine.NewPolynomial(terms...), engine.Options{})
	if err != nil {
		return nil, err
	}
	for _, fiber := range mirror.Fibers {
		for _, point := range fiber.Points {
			if point.Multiplicity == 1 {
				continue
			}
			x, xErr := exact.Enclose(ctx, point.Y, fine)
			y, yErr := exact.Enclose(ctx, fiber.X, fine)
			if err := cmp.Or(xErr, yErr); err != nil {
				return nil, err
			}
			points = append(points, [2]exact.Range{x, y})
		}
	}
	return points, nil
}

// naturalScale returns the power of two at which the terms of highest degree
// overtake those of lowest degree.
func naturalScale(p engine.Polynomial) int {
	terms := p.Terms()
	high, low := p.Degree(), terms[len(terms)-1].X+terms[len(terms)-1].Y
	if high == low {
		return 0
	}
	bits := map[int]int{}
	for _, term := range terms {
		bits[term.X+term.Y] = max(bits[term.X+term.Y], term.Coefficient.BitLen())
	}
	return (bits[low] - bits[high]) / (high - low)
}
