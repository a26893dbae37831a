package lsp

import (
	"bytes"
	"context"
	"io"
	"slices"
	"strings"

	"github.com/curvels/curvels/engine/plot"
	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/lsp/internal/jobs"
	"github.com/curvels/curvels/lsp/report"
)

type theme string

const (
	lightTheme theme = "light"
	darkTheme  theme = "dark"
)

func (s *server) registerPreview() {
	s.requests["curvels/features"] = onFile(s, s.features)
	s.requests["curvels/scene"] = onFile(s, s.scene, "width", "height")
	s.requests["curvels/fiber"] = onFile(s, s.fiberUnderPointer, "width", "height", "window", "pixel")
	s.requests["curvels/export"] = onFile(s, s.export, "width", "height", "format")
}

// drawable is a result with the little that is needed to show it after its text is gone.
type drawable struct {
	value   result
	legend  string
	letters [2]string
}

// newDrawable copies its strings, which would keep the whole text alive.
func newDrawable(st *statement, value result) drawable {
	v := st.variables()
	return drawable{value, strings.Clone(st.label()), [2]string{strings.Clone(v[0]), strings.Clone(v[1])}}
}

// subject is a statement as the preview sees it.
type subject struct {
	*statement
	now outcome
	// drawable is the present result, an earlier one, or the zero value.
	drawable
}

func (sub subject) stale() bool { return sub.value != nil && sub.now.State != jobs.Done }

func (sub subject) features() []feature {
	return featuresOf(&document.Curve{Name: sub.name, Variables: sub.letters}, sub.value)
}

// subjects returns the statements with their results. One that has none gets
// the result that it was last shown with.
func (snap *snapshot) subjects() []subject {
	f := snap.file
	f.mu.Lock()
	defer f.mu.Unlock()
	subjects, drawn := make([]subject, len(snap.statements)), map[string]drawable{}
	for i, st := range snap.statements {
		sub := subject{st, st.outcome(), f.drawn[st.key]}
		if sub.now.State == jobs.Done {
			sub.drawable = newDrawable(st, sub.now.Value)
		}
		subjects[i], drawn[strings.Clone(st.key)] = sub, sub.drawable
	}
	if snap.revision.serial == f.heldFor {
		f.drawn = drawn
	}
	return subjects
}

// view says what to draw.
type view struct {
	plot.Size
	Window     string   `json:"window"`
	Focus      *focus   `json:"focus"`
	Hidden     []string `json:"hidden"`
	Only       []string `json:"only"`
	FiberLines bool     `json:"fiberLines"`
	Graph      bool     `json:"graph"`
}

// shown returns the subjects that are in the view, whether they have a result or not.
func (v *view) shown(snap *snapshot) []subject {
	wanted := map[string]bool{}
	for _, key := range v.Only {
		wanted[key] = true
	}
	subjects := snap.subjects()
	for _, sub := range subjects {
		if wanted[sub.key] && sub.kind != curveKind {
			for _, c := range sub.curves() {
				wanted[snap.statementAt(c.Span.Start).key] = true
			}
		}
	}
	hidden := map[string]bool{}
	for _, key := range v.Hidden {
		hidden[key] = true
	}
	return slices.DeleteFunc(subjects, func(sub subject) bool { return hidden[sub.key] || v.Only != nil && !wanted[sub.key] })
}

// window returns the view's window, which is zero if it has none, after checking its size too.
func (v *view) window() (window plot.Window, err error) {
	const least, most = 16, 8192
	if min(v.Width, v.Height) < least || max(v.Width, v.Height) > most {
		return window, invalidParams("width and height must be from %d to %d pixels", least, most)
	}
	if err := window.UnmarshalText([]byte(v.Window)); err != nil {
		return window, invalidParams("%v", err)
	}
	return window, nil
}

// figure returns what the view shows of some subjects, and the key of each layer.
func (v *view) figure(ctx context.Context, subjects []subject) (plot.Figure, []string, error) {
	figure, keys := figureOf(subjects, v.Size)
	figure.FiberLines, figure.Graph = v.FiberLines, v.Graph
	var err error
	if figure.Window, err = v.window(); err == nil && figure.Window.IsZero() && v.Focus != nil && !v.Graph {
		figure.Window, err = v.Focus.window(ctx, subjects, v.Size)
	}
	return figure, keys, err
}

func figureOf(subjects []subject, size plot.Size) (plot.Figure, []string) {
	figure, keys := plot.Figure{Size: size}, []string{}
	for _, sub := range subjects {
		if r, ok := sub.value.(*report.CurveResult); ok {
			if len(keys) == 0 {
				figure.Variables = sub.letters
			} else if sub.letters != figure.Variables {
				figure.Variables = [2]string{}
			}
			figure.Layers = append(figure.Layers, plot.Layer{Name: sub.legend, Curve: r.Curve, Color: sub.ordinal})
			keys = append(keys, sub.key)
		}
		figure.Marks = append(figure.Marks, marksOf(sub.value)...)
	}
	return figure, keys
}

type sceneResult struct {
	Version int32       `json:"version"`
	Scene   *plot.Scene `json:"scene"`
	Keys    []string    `json:"keys"`
}

func (s *server) scene(ctx context.Context, snap *snapshot, v *view) (*sceneResult, error) {
	ctx, cancel := snap.settings.budget(ctx)
	defer cancel()
	answer := &sceneResult{Version: snap.version}
	figure, keys, err := v.figure(ctx, v.shown(snap))
	if err == nil {
		answer.Keys = keys
		answer.Scene, err = plot.Draw(ctx, figure)
	}
	return answer, snap.settings.explain(causeOf(ctx, err))
}

type exportParams struct {
	view
	Format string `json:"format"`
	Theme  theme  `json:"theme"`
}

type exportResult struct {
	Content []byte `json:"base64"`
}

type sceneWriter = func(*plot.Scene, io.Writer, plot.Style) error

func (s *server) export(ctx context.Context, snap *snapshot, params *exportParams) (*exportResult, error) {
	write, ok := map[string]sceneWriter{
		"svg": (*plot.Scene).WriteSVG, "png": (*plot.Scene).WritePNG, "tikz": (*plot.Scene).WriteTikZ,
	}[params.Format]
	if !ok {
		return nil, invalidParams("the format must be svg, png or tikz, not %q", params.Format)
	}
	subjects := slices.DeleteFunc(params.shown(snap), subject.broken)
	if len(subjects) == 0 {
		return nil, requestFailed("there is no curve to export")
	}
	for i, sub := range subjects {
		value, err := s.demand(ctx, snap, sub.statement)
		if err != nil {
			return nil, err
		}
		subjects[i].drawable = newDrawable(sub.statement, value)
	}

	ctx, cancel := snap.settings.budget(ctx)
	defer cancel()
	var style plot.Style
	if params.Theme == darkTheme {
		style.Theme = plot.Dark
	}
	answer := &exportResult{}
	figure, _, err := params.figure(ctx, subjects)
	if err == nil {
		answer.Content, err = render(ctx, figure, write, style)
	}
	return answer, snap.settings.explain(causeOf(ctx, err))
}

func render(ctx context.Context, figure plot.Figure, write sceneWriter, style plot.Style) ([]byte, error) {
	scene, err := plot.Draw(ctx, figure)
	if err != nil {
		return nil, err
	}
	var content bytes.Buffer
	err = write(scene, &content, style)
	return content.Bytes(), err
}
