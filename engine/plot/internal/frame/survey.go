// Package frame chooses the part of the plane that a picture shows by default.
//
// Its choices are matters of taste and prove nothing, so floats may make them.
package frame

import (
	"context"
	"math"
	"math/big"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot/internal/exact"
	"github.com/curvels/curvels/engine/plot/internal/skeleton"
)

// Subject is a curve to be framed.
type Subject struct {
	Curve      *engine.Curve
	Components []skeleton.Component
}

// Point is a place that a picture should show. A vertical line has no Y, and a
// horizontal one no X.
type Point struct {
	X, Y *engine.Real
}

// Feature is a set of points that are framed together or not at all.
type Feature struct {
	// Subject is -1 for a mark, and Component for all but a bounded component.
	Subject, Component int
	Points             []Point
	// box holds the points, x then y, in the survey's scales. A missing side is
	// an empty span.
	box [2]exact.Span
}

// Survey sorts the features of some curves into those to frame and the far ones.
type Survey struct {
	Subjects  []Subject
	Near, Far []Feature
	// X and Y hold the near features. Either is the zero value if none has it.
	X, Y exact.Range

	scales [2]exact.Scale
}

// NewSurvey surveys curves and marks from their analyses alone.
func NewSurvey(ctx context.Context, subjects []Subject, marks []Point) (*Survey, error) {
	s := &Survey{Subjects: subjects}
	for i, subject := range subjects {
		s.Near = append(s.Near, features(i, subject)...)
	}
	for i := range marks {
		s.Near = append(s.Near, Feature{Subject: -1, Component: -1, Points: marks[i : i+1]})
	}
	// A very far feature can hide one that is merely far, so look twice.
	for round := 0; ; round++ {
		if err := s.measure(ctx); err != nil {
			return nil, err
		}
		if round == 2 || !s.setAsideFar() {
			return s, nil
		}
	}
}

func features(number int, subject Subject) []Feature {
	c := subject.Curve
	var list []Feature
	single := func(p Point) { list = append(list, Feature{Subject: number, Component: -1, Points: []Point{p}}) }
	for i, component := range subject.Components {
		points := make([]Point, len(component.Points))
		for j, end := range component.Points {
			points[j] = Point{&c.Fibers[end.Fiber].X, &c.Fibers[end.Fiber].Points[end.Point].Y}
			if !component.Bounded {
				single(points[j])
			}
		}
		if component.Bounded && len(points) > 0 {
			list = append(list, Feature{Subject: number, Component: i, Points: points})
		}
	}
	for i := range c.Fibers {
		if f := &c.Fibers[i]; f.VerticalLine || f.Degree < c.DegreeY {
			single(Point{X: &f.X})
		}
	}
	for i := range c.Asymptotes {
		if a := &c.Asymptotes[i]; a.Slope.Exact != nil && a.Slope.Exact.Sign() == 0 {
			single(Point{Y: &a.Intercept})
		}
	}
	return list
}

func (p Point) coordinates() [2]*engine.Real { return [2]*engine.Real{p.X, p.Y} }

var nothing = exact.Span{Lo: math.Inf(1), Hi: math.Inf(-1)}

func join(a, b [2]exact.Span) [2]exact.Span {
	for i := range a {
		a[i] = exact.Span{Lo: min(a[i].Lo, b[i].Lo), Hi: max(a[i].Hi, b[i].Hi)}
	}
	return a
}

func hull(list []Feature) [2]exact.Span {
	box := [2]exact.Span{nothing, nothing}
	for i := range list {
		box = join(box, list[i].box)
	}
	return box
}

func diameter(box [2]exact.Span) float64 { return max(box[0].Hi-box[0].Lo, box[1].Hi-box[1].Lo, 0) }

// measure finds scales in which floats tell the near features apart.
func (s *Survey) measure(ctx context.Context) error {
	exp := magnitude(s.Near)
	s.scales = [2]exact.Scale{{Origin: new(big.Int), Exp: exp}, {Origin: new(big.Int), Exp: exp}}
	// Points of different curves may be equal, which no precision would show.
	deepest, apart := min(exp, 0)-40, distinct(s.Near)
	for {
		if err := s.place(ctx); err != nil {
			return err
		}
		box := hull(s.Near)
		if resolved := diameter(box) > 0x1p-20; resolved || !apart && s.scales[0].Exp < deepest {
			s.X, s.Y = s.rangeOf(0, box[0], resolved), s.rangeOf(1, box[1], resolved)
			return nil
		}
		for axis, span := range box {
			offset := 0.0
			if span != nothing {
				offset = math.Round(span.Lo * 0x1p20)
			}
			s.scales[axis] = s.scales[axis].Zoom(20, offset)
		}
	}
}

func magnitude(list []Feature) int {
	exp := math.MinInt
	for _, feature := range list {
		for _, point := range feature.Points {
			for _, r := range point.coordinates() {
				if r != nil && r.Lo.Sign() != 0 {
					exp = max(exp, exact.Log2(r.Lo))
				}
			}
		}
	}
	if exp == math.MinInt {
		return 0
	}
	return exp
}

// distinct reports whether some curve has two features at different places. An
// analysis lists each fiber once, and each point of a fiber.
func distinct(list []Feature) bool {
	first := map[int]Point{}
	for _, feature := range list {
		for _, point := range feature.Points {
			if feature.Subject < 0 || point.X == nil {
				continue
			}
			seen, ok := first[feature.Subject]
			if ok && (seen.X != point.X || seen.Y != nil && point.Y != nil && seen.Y != point.Y) {
				return true
			}
			if seen.Y == nil {
				first[feature.Subject] = point
			}
		}
	}
	return false
}

func (s *Survey) place(ctx context.Context) error {
	for i := range s.Near {
		feature := &s.Near[i]
		feature.box = [2]exact.Span{nothing, nothing}
		for _, point := range feature.Points {
			box := [2]exact.Span{nothing, nothing}
			for axis, r := range point.coordinates() {
				if r == nil {
					continue
				}
				var err error
				if box[axis], err = s.scales[axis].Tight(ctx, *r); err != nil {
					return err
				}
			}
			feature.box = join(feature.box, box)
		}
	}
	return nil
}

func (s *Survey) rangeOf(axis int, span exact.Span, resolved bool) exact.Range {
	if span == nothing {
		return exact.Range{}
	}
	if !resolved {
		span = exact.Span{Lo: span.Mid(), Hi: span.Mid()}
	}
	return exact.Range{Lo: s.scales[axis].At(span.Lo), Hi: s.scales[axis].At(span.Hi)}
}
