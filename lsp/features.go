package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot"
	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/lsp/report"
)

type featureKind string

const (
	singularPointFeature featureKind = "singularPoint"
	asymptoteFeature     featureKind = "asymptote"
	degreeDropFeature    featureKind = "degreeDrop"
	verticalLineFeature  featureKind = "verticalLine"
	fiberFeature         featureKind = "fiber"
	tinyComponentFeature featureKind = "tinyComponent"
	pointFeature         featureKind = "point"
)

func featureKindOf(code string) featureKind {
	switch code {
	case report.CodeSingularPoint:
		return singularPointFeature
	case report.CodeAsymptote:
		return asymptoteFeature
	case report.CodeDegreeDrop:
		return degreeDropFeature
	case report.CodeVerticalLine:
		return verticalLineFeature
	}
	return tinyComponentFeature
}

// feature is something that the preview can zoom to.
type feature struct {
	Kind featureKind `json:"kind"`
	// Index counts the features of one kind.
	Index int    `json:"index"`
	Label string `json:"label"`

	// A point has x and y, a vertical line only x, another asymptote neither.
	x, y *engine.Real
}

// featuresOf lists the features of a result. The curve is nil unless it is a curve's.
func featuresOf(curve *document.Curve, value result) []feature {
	features := []feature{}
	counts := map[featureKind]int{}
	add := func(kind featureKind, label string, x, y *engine.Real) {
		features = append(features, feature{kind, counts[kind], label, x, y})
		counts[kind]++
	}
	for _, mark := range marksOf(value) {
		add(pointFeature, mark.Label, &mark.X, &mark.Y)
	}
	if r, ok := value.(*report.CurveResult); ok {
		for _, f := range r.Features(curve) {
			add(featureKindOf(f.Code), f.Text, f.X, f.Y)
		}
		for i := range r.Curve.Fibers {
			x, _ := r.Coordinates(i)
			add(fiberFeature, curve.Variables[0]+" = "+x, &r.Curve.Fibers[i].X, nil)
		}
	}
	return features
}

type featuresResult struct {
	Version    int32               `json:"version"`
	Statements []statementFeatures `json:"statements"`
	Colors     map[theme][]string  `json:"colors"`
}

type statementFeatures struct {
	Key      string         `json:"key"`
	Kind     statementKind  `json:"kind"`
	Name     string         `json:"name"`
	Range    protocol.Range `json:"range"`
	Color    int            `json:"color"`
	State    condition      `json:"state"`
	Stale    bool           `json:"stale"`
	Summary  string         `json:"summary"`
	Features []feature      `json:"features"`
}

func (s *server) features(_ context.Context, snap *snapshot, _ *anything) (*featuresResult, error) {
	answer := &featuresResult{
		Version: snap.version,
		Colors:  map[theme][]string{lightTheme: palette(plot.Light), darkTheme: palette(plot.Dark)},
	}
	for _, sub := range snap.subjects() {
		answer.Statements = append(answer.Statements, statementFeatures{
			Key: sub.key, Kind: sub.kind, Name: sub.label(), Range: snap.positions.Range(sub.span), Color: sub.ordinal,
			State: snap.condition(sub.statement, sub.now), Stale: sub.stale(), Summary: snap.headline(sub.statement, sub.now),
			Features: sub.features(),
		})
	}
	return answer, nil
}

// palette returns a theme's colours, up to where they repeat.
func palette(t plot.Theme) []string {
	var colors []string
	for n := 0; !slices.Contains(colors, t.Color(n)); n++ {
		colors = append(colors, t.Color(n))
	}
	return colors
}
