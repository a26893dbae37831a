package trace

import (
	"context"
	"math"
	"sync"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot/internal/chart"
	"github.com/curvels/curvels/engine/plot/internal/exact"
)

// closeness says which chart to use. Each is more accurate than the one before,
// and serves fewer segments for the cost of making it.
type closeness int

const (
	wholeView closeness = iota
	nearestTile
	onTheSpot
)

// tileLevels makes a tile half a unit wide, about a sixth of the view.
const tileLevels = 1

// atlas makes the charts of one polynomial as they are needed, and keeps them.
type atlas struct {
	polynomial engine.Polynomial
	x, y       exact.Scale
	mutex      sync.Mutex
	charts     map[[2]chart.Lens]func() (*chart.Chart, error)
}

func newAtlas(p engine.Polynomial, x, y exact.Scale) *atlas {
	return &atlas{polynomial: p, x: x, y: y, charts: map[[2]chart.Lens]func() (*chart.Chart, error){}}
}

// chart returns a chart for the segments in the rectangle x by y.
func (a *atlas) chart(ctx context.Context, how closeness, x, y exact.Span) (*chart.Chart, error) {
	var lenses [2]chart.Lens
	switch how {
	case wholeView:
	case nearestTile:
		lenses = [2]chart.Lens{chart.LensAt(x.Mid(), tileLevels), chart.LensAt(y.Mid(), tileLevels)}
	case onTheSpot:
		return chart.New(ctx, a.polynomial, a.x, a.y, lensOn(x), lensOn(y))
	}
	a.mutex.Lock()
	get := a.charts[lenses]
	if get == nil {
		get = sync.OnceValues(func() (*chart.Chart, error) { return chart.New(ctx, a.polynomial, a.x, a.y, lenses[0], lenses[1]) })
		a.charts[lenses] = get
	}
	a.mutex.Unlock()
	return get()
}

// lensOn returns a lens in which a span is about 2 long and holds the centre.
// A single number is the centre itself.
func lensOn(s exact.Span) chart.Lens {
	levels := 0
	for ; levels < 60; levels++ {
		scaled := math.Ldexp(s.Lo, levels)
		if length := math.Ldexp(math.Abs(s.Hi-s.Lo), levels); length >= 1 || length == 0 && scaled == math.Round(scaled) {
			break
		}
	}
	return chart.LensAt(s.Mid(), levels)
}
