package plot

// Pixel is a place in a picture: how far right of its left edge, then how far
// below its top edge.
type Pixel = [2]float64

// Scene is a picture in pixels. The window covers (0, 0) to (Width, Height),
// and everything in the scene lies within it. In JSON, empty lists are left out.
type Scene struct {
	// Window is the zero value in a picture of graphs.
	Window Window `json:"window,omitzero"`
	Size
	// Graph says that the drawings are graphs in their layout, which has no axes.
	Graph bool `json:"graph,omitempty"`
	X     Axis `json:"x"`
	Y     Axis `json:"y"`
	// Drawings runs parallel to the figure's layers.
	Drawings []Drawing `json:"drawings,omitempty"`
	// Marks are the figure's marks that are in view.
	Marks []Spot `json:"marks,omitempty"`
}

// Axis is the scale of one coordinate.
type Axis struct {
	Name string `json:"name"`
	// Zero is the pixel coordinate at which this coordinate is 0, if in view.
	Zero  *float64 `json:"zero,omitempty"`
	Ticks []Tick   `json:"ticks,omitempty"`
	// Offset, if set, is a decimal to be added to every tick's label. It keeps
	// labels short in a window that is small and far from 0.
	Offset string `json:"offset,omitempty"`
}

// Tick is a round value on an axis.
type Tick struct {
	At float64 `json:"at"`
	// Label is an exact decimal such as "-0.5" or "2e-40".
	Label string `json:"label"`
}

// Drawing is the part of a scene that shows one curve.
type Drawing struct {
	Name  string `json:"name"`
	Color int    `json:"color"`
	// Empty says that the curve has no real point, in view or out of it.
	Empty bool `json:"empty,omitempty"`
	// Paths are polylines. Those that meet on the curve share a pixel exactly.
	Paths []Path `json:"paths,omitempty"`
	// Spots are the singular, isolated and excluded points, or a graph's vertices.
	Spots []Spot `json:"spots,omitempty"`
	// Asymptotes, vertical ones included, are to be dashed.
	Asymptotes []Segment `json:"asymptotes,omitempty"`
	// Fibers are the special fibers in view. FiberLines says whether to paint them.
	Fibers     []FiberLine `json:"fibers,omitempty"`
	FiberLines bool        `json:"fiberLines,omitempty"`
	// Rings are the centres of components too small to see, to be circled.
	Rings []Pixel `json:"rings,omitempty"`
	// Arrows point to features outside the window.
	Arrows []Arrow `json:"arrows,omitempty"`
	// Edges are the sides of a restricted curve's box.
	Edges []BoxEdge `json:"edges,omitempty"`
}

// Path is a piece of a curve.
type Path struct {
	Points []Pixel `json:"points"`
	// Component numbers the connected component of the curve that it lies on.
	Component int `json:"component"`
}

// SpotKind tells how a [Spot] is painted.
type SpotKind string

// The kinds of spots.
const (
	// SpotSingular is a singular point that branches reach: a dot.
	SpotSingular SpotKind = "singular"
	// SpotIsolated is a component that is one point: a dot.
	SpotIsolated SpotKind = "isolated"
	// SpotOpen is an end that is not part of the curve, on an open side of its
	// box or, in a graph, at infinity: a hollow dot.
	SpotOpen SpotKind = "open"
	// SpotVertex is any other vertex of a graph: a small dot.
	SpotVertex SpotKind = "vertex"
	// SpotMark is one of the figure's marks: a diamond.
	SpotMark SpotKind = "mark"
)

// Spot is a marked point.
type Spot struct {
	At    Pixel    `json:"at"`
	Kind  SpotKind `json:"kind"`
	Label string   `json:"label,omitempty"`
	// LabelAt is the centre of a free place for Label in 11-pixel type. It is
	// nil where the picture has no room for the label.
	LabelAt *Pixel `json:"labelAt,omitempty"`
	// Index is the spot's place in the curve's SingularPoints or, for a mark, in
	// the figure's Marks. It is -1 for other spots.
	Index int `json:"index"`
}

// Segment is a straight line between two pixels.
type Segment [2]Pixel

// FiberLine is the place of the curve's Fibers[Index].
type FiberLine struct {
	At    float64 `json:"at"`
	Index int     `json:"index"`
}

// Arrow lies at the window's edge and points to something beyond it.
type Arrow struct {
	Tail Pixel `json:"tail"`
	Tip  Pixel `json:"tip"`
	// Label tells what lies there, and LabelAt is as in [Spot].
	Label   string `json:"label"`
	LabelAt *Pixel `json:"labelAt,omitempty"`
}

// BoxEdge is one side of a box. An open one is to be dotted.
type BoxEdge struct {
	Segment Segment `json:"segment"`
	Open    bool    `json:"open,omitempty"`
}
