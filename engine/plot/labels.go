package plot

import (
	"math"
	"slices"
	"strings"

	"github.com/curvels/curvels/engine/plot/internal/paint"
	"github.com/curvels/curvels/engine/plot/internal/polyline"
)

const (
	labelSize = 11
	cellSize  = 4
)

// What it costs a label to cover one cell.
const (
	overGuide = 1
	overCurve = 6
	taken     = 250
)

// clutter is a coarse map of what a scene has drawn.
type clutter struct {
	bounds  polyline.Rectangle
	columns int
	cells   []uint8
	// budget is the cost at which a label is left out.
	budget int
}

// placeLabels finds each label the clearest place beside its point.
func (s *Scene) placeLabels() {
	var c *clutter
	place := func(label string, at Pixel, budget int) *Pixel {
		if label == "" {
			return nil
		}
		if c == nil {
			c = newClutter(s)
		}
		return c.place(label, at, min(budget, c.budget))
	}
	for _, d := range s.Drawings {
		for i, arrow := range d.Arrows {
			d.Arrows[i].LabelAt = place(arrow.Label, arrow.Tail, taken)
		}
		for i, spot := range d.Spots {
			d.Spots[i].LabelAt = place(spot.Label, spot.At, taken)
		}
	}
	for i, mark := range s.Marks {
		s.Marks[i].LabelAt = place(mark.Label, mark.At, overCurve)
		if brief, _, found := strings.Cut(mark.Label, " at "); found && s.Marks[i].LabelAt == nil {
			s.Marks[i].Label, s.Marks[i].LabelAt = brief, place(brief, mark.At, 2*overCurve)
		}
	}
}

func newClutter(s *Scene) *clutter {
	c := &clutter{bounds: polyline.Rectangle{float64(s.Width), float64(s.Height)}, columns: s.Width/cellSize + 1}
	c.cells = make([]uint8, c.columns*(s.Height/cellSize+1))
	for _, axis := range s.axisLines() {
		c.addLine(axis, overGuide)
	}
	labels := len(s.Marks)
	for _, d := range s.Drawings {
		labels += len(d.Spots) - len(slices.DeleteFunc(slices.Clone(d.Spots), func(s Spot) bool { return s.Label != "" }))
		for _, path := range d.Paths {
			c.addLine(path.Points, overCurve)
		}
		for _, line := range d.Asymptotes {
			c.addLine(line[:], overGuide)
		}
		for _, arrow := range d.Arrows {
			c.addLine([]Pixel{arrow.Tail, arrow.Tip}, taken)
		}
		for _, ring := range d.Rings {
			c.cover(ring, ringRadius, ringRadius, func(cell *uint8) { *cell = max(*cell, overCurve) })
		}
		c.addSpots(d.Spots)
	}
	c.addSpots(s.Marks)
	// A few labels may cover a little of the curve. A crowd of them would hide it.
	if c.budget = taken; labels > 12 {
		c.budget = overCurve
	}
	return c
}

func (c *clutter) addSpots(spots []Spot) {
	for _, spot := range spots {
		c.cover(spot.At, 1, 1, func(cell *uint8) { *cell = taken })
	}
}

func (c *clutter) addLine(line []Pixel, cost uint8) {
	for i := 1; i < len(line); i++ {
		steps := math.Ceil((math.Abs(line[i][0]-line[i-1][0])+math.Abs(line[i][1]-line[i-1][1]))/cellSize) + 1
		for step := range int(steps) {
			p := polyline.Between(line[i-1], line[i], float64(step)/steps)
			cell := &c.cells[int(p[1])/cellSize*c.columns+int(p[0])/cellSize]
			*cell = max(*cell, cost)
		}
	}
}

// cover visits the cells within some distance of a centre, across and up.
func (c *clutter) cover(centre Pixel, across, up float64, visit func(*uint8)) {
	low, high := c.bounds.Snap(Pixel{centre[0] - across, centre[1] - up}), c.bounds.Snap(Pixel{centre[0] + across, centre[1] + up})
	for row := int(low[1]) / cellSize; row <= int(high[1])/cellSize; row++ {
		for column := int(low[0]) / cellSize; column <= int(high[0])/cellSize; column++ {
			visit(&c.cells[row*c.columns+column])
		}
	}
}

func (c *clutter) place(label string, at Pixel, budget int) *Pixel {
	across, up := paint.Width(label, labelSize)/2, labelSize/2.0
	var best *Pixel
	least := budget
	for distance, gap := range []float64{7, 13, 20} {
		for _, side := range [][2]float64{{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}} {
			centre := Pixel{polyline.Round(at[0] + side[0]*(across+gap)), polyline.Round(at[1] + side[1]*(up+gap*0.7+1))}
			cost := 5 * distance
			if cost >= least || !c.bounds.Holds(Pixel{centre[0] - across, centre[1] - up}) || !c.bounds.Holds(Pixel{centre[0] + across, centre[1] + up}) {
				continue
			}
			if c.cover(centre, across, up, func(cell *uint8) { cost += int(*cell) }); cost < least {
				best, least = new(centre), cost
			}
		}
	}
	if best != nil {
		c.cover(*best, across+2, up, func(cell *uint8) { *cell = taken })
	}
	return best
}
