package trace

import (
	"math"

	"github.com/curvels/curvels/engine/plot/internal/chart"
	"github.com/curvels/curvels/engine/plot/internal/exact"
)

// fences proves things about the segments that cross one strip.
type fences struct {
	*walker
	strip *strip
	// prepared is the strip in the chart last used at each closeness.
	prepared [onTheSpot + 1]struct {
		chart *chart.Chart
		strip chart.Strip
	}
	// edges remembers whether the fences below and above the view hold.
	edges [2]struct{ tried, holds bool }
}

// leeway returns the distance in pixels from a chord to its fences. It changes
// with the depth, so that an arc tangent to one fence is not to the next.
func (f *fences) leeway() float64 { return 0.12 + 0.0061*float64(f.strip.depth*3%7) }

// holdChord reports whether an arc is proved to stay near its chord, or out of view.
func (f *fences) holdChord(arc int) bool {
	a, b := f.strip.a.heights[arc], f.strip.b.heights[arc]
	low, high := min(a.Lo, b.Lo), max(a.Hi, b.Hi)
	leeway := f.leeway() * f.y.pixel
	switch {
	case high < f.y.lo-2*leeway:
		return f.holdEdge(0, f.y.lo-leeway)
	case low > f.y.hi+2*leeway:
		return f.holdEdge(1, f.y.hi+leeway)
	}
	if !f.strip.thin() {
		if low <= f.band[0] || high >= f.band[1] {
			return false
		}
		slope := math.Abs(b.Mid()-a.Mid()) / f.y.pixel / (f.strip.b.pixel - f.strip.a.pixel)
		offset := leeway * max(slope, 1)
		if !f.hold(a.Hi+offset, b.Hi+offset) || !f.hold(a.Lo-offset, b.Lo-offset) {
			return false
		}
		if slope <= 1 {
			return true
		}
	}
	// Beside a steep chord there is still room for a spike beyond its ends.
	return (high > f.y.hi+leeway || f.hold(high+leeway, high+leeway)) && (low < f.y.lo-leeway || f.hold(low-leeway, low-leeway))
}

func (f *fences) holdEdge(side int, y float64) bool {
	edge := &f.edges[side]
	if !edge.tried {
		edge.tried, edge.holds = true, f.hold(y, y)
	}
	return edge.holds
}

// hold reports whether the fence from one height to another is proved to be
// crossed only by arcs whose ends lie on its two sides, or too near it to tell.
func (f *fences) hold(from, to float64) bool {
	// A fence starts a hair before an irrational fiber, which shifts it by far
	// less than this margin.
	margin := f.y.pixel / 256
	crossings := 0
	for i, a := range f.strip.a.heights {
		if b := f.strip.b.heights[i]; a.Hi < from-margin && b.Lo > to+margin || a.Lo > from+margin && b.Hi < to-margin {
			crossings++
		}
	}
	return f.roots(from, to, goal{crossings + 1, crossings + 1}) <= crossings+1
}

// goal is a range of counts. The work on a bound stops once it is down to the
// lower end, or is seen to stay above the upper end.
type goal struct {
	enough, useless int
}

// roots returns an upper bound on the roots on a fence.
func (f *fences) roots(from, to float64, g goal) int {
	x := exact.Span{Lo: f.strip.a.x.Lo, Hi: f.strip.b.x.Hi}
	best := math.MaxInt32
	for how := wholeView; how <= onTheSpot; how++ {
		c, err := f.strip.atlas.chart(f.ctx, how, x, exact.Span{Lo: from, Hi: to})
		if err != nil {
			break // The walk is about to notice that the context has ended.
		}
		var form chart.Form
		if from == to {
			form = c.Horizontal(&f.scratch, from).Between(&f.scratch, x.Lo, x.Hi)
		} else {
			if f.prepared[how].chart != c {
				f.prepared[how].chart, f.prepared[how].strip = c, c.Strip(&f.scratch, x.Lo, x.Hi)
			}
			form = f.prepared[how].strip.Across(&f.scratch, from, to)
		}
		count := f.sharpen(form, g)
		if best = min(best, count.Most); best <= max(g.enough, count.Hope) || count.Hope > g.useless {
			break
		}
	}
	return best
}

// sharpen counts a form's roots, halving it a few times to shake off the
// complex roots that Descartes' rule counts too.
func (f *fences) sharpen(form chart.Form, g goal) chart.Count {
	const parts = 8
	forms, counts := [parts]chart.Form{form}, [parts]chart.Count{form.Count()}
	for n := 1; ; n++ {
		var total chart.Count
		worst := 0
		for i, count := range counts[:n] {
			total = chart.Count{Least: total.Least + count.Least, Most: total.Most + count.Most, Hope: total.Hope + count.Hope}
			if count.Hope-count.Least > counts[worst].Hope-counts[worst].Least {
				worst = i
			}
		}
		if total.Hope <= max(g.enough, total.Least) || total.Least > g.useless || n == parts {
			return total
		}
		forms[worst], forms[n] = forms[worst].Halves(&f.scratch)
		counts[worst], counts[n] = forms[worst].Count(), forms[n].Count()
	}
}
