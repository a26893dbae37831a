package frame

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine/plot/internal/exact"
)

// squash is how many times larger than the rest a frame must be, for features
// to be left out of it.
const squash = 12

// setAsideFar moves from Near to Far a few small features that lie well apart
// from the rest and would squash it. It reports whether there were any.
func (s *Survey) setAsideFar() bool {
	all := diameter(hull(s.Near))
	if len(s.Near) < 2 || all == 0 {
		return false
	}
	zero := new(big.Rat)
	origin := [2]exact.Span{s.scales[0].Span(zero, zero), s.scales[1].Span(zero, zero)}
	unit := math.Ldexp(1, min(max(-s.scales[0].Exp, -500), 500))
	centre := s.centre(origin)
	sorted := slices.Clone(s.Near)
	slices.SortStableFunc(sorted, func(a, b Feature) int { return cmp.Compare(distance(centre, a.box), distance(centre, b.box)) })
	rest := [2]exact.Span{nothing, nothing}
	for kept := 1; kept < len(sorted); kept++ {
		rest = join(rest, sorted[kept-1].box)
		if kept < len(sorted)-max(1, len(sorted)/3) {
			continue
		}
		// A speck beside a curve of ordinary size is a tiny component, not the picture.
		size := diameter(rest)
		if size < unit {
			size = max(unit, diameter(join(rest, origin)))
		}
		large := func(f Feature) bool { return diameter(f.box)*squash > all }
		if all > squash*size && distance(centre, sorted[kept].box) > 3*size && distinct(sorted[:kept]) && !slices.ContainsFunc(sorted[kept:], large) {
			s.Near, s.Far = sorted[:kept], slices.Concat(sorted[kept:], s.Far)
			return true
		}
	}
	return false
}

// centre returns the median of the near features. Of two it takes the one
// nearer the origin.
func (s *Survey) centre(origin [2]exact.Span) (centre [2]float64) {
	for axis := range centre {
		var places []float64
		for i := range s.Near {
			if span := s.Near[i].box[axis]; span != nothing {
				places = append(places, span.Mid())
			}
		}
		if len(places) == 0 {
			continue
		}
		slices.Sort(places)
		centre[axis] = places[len(places)/2]
		if other := places[(len(places)-1)/2]; math.Abs(other-origin[axis].Lo) < math.Abs(centre[axis]-origin[axis].Lo) {
			centre[axis] = other
		}
	}
	return centre
}

func distance(from [2]float64, box [2]exact.Span) float64 {
	far := 0.0
	for axis, span := range box {
		if span != nothing {
			far = max(far, span.Lo-from[axis], from[axis]-span.Hi)
		}
	}
	return far
}
