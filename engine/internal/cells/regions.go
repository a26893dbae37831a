package cells

// Regions labels the components of the box minus the curve.
type Regions struct {
	Count  int
	first  []int
	labels []int
}

// At returns the region above so many arcs of a strip, or −1 if there is no room.
func (r Regions) At(strip, arcs int) int { return r.labels[r.first[strip]+arcs] }

// hasGap reports whether the box has room above i members of a pile of n.
func (s Stack) hasGap(i, n int) bool {
	return !s.Outside && (i > 0 || !s.OnBottom) && (i < n || !s.OnTop)
}

// Regions joins the gaps between arcs through the gaps between points.
func (d *Diagram) Regions() Regions {
	sets, first := d.number(1)
	r := Regions{first: first, labels: make([]int, len(sets))}
	for i, column := range d.Columns {
		left, right := first[i]+column.Down.Left, first[i+1]+column.Down.Right
		before, after := d.Strips[i].Outside, d.Strips[i+1].Outside
		for j := range len(column.Points) + 1 {
			if j > 0 {
				left, right = left+column.Points[j-1].Left, right+column.Points[j-1].Right
			}
			switch {
			case column.Vertical || !column.hasGap(j, len(column.Points)):
			case before && after: // the box is no wider than this column
				r.Count++
			case !before && !after:
				sets.Join(left, right)
			}
		}
	}
	for i, strip := range d.Strips {
		for j := range strip.Arcs + 1 {
			gap := first[i] + j
			if r.labels[gap] = -1; sets[gap] == gap && strip.hasGap(j, strip.Arcs) {
				r.labels[gap] = r.Count
				r.Count++
			}
		}
	}
	for gap := range r.labels {
		r.labels[gap] = r.labels[sets.Find(gap)]
	}
	return r
}
