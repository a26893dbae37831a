package lsp

import (
	"context"
	"encoding/base64"
	"time"

	"github.com/curvels/curvels/engine/plot"
	"github.com/curvels/curvels/lsp/report"
)

// mostPictureBytes keeps a hover under the 100,000 characters at which VS Code cuts it.
const mostPictureBytes = 48_000

// thumbnail is the picture in a curve's hover.
type thumbnail struct {
	look thumbnailLook
	// markdown may be read once done is closed. It stays empty if drawing fails.
	markdown string
	done     chan struct{}
	due      time.Time
}

type thumbnailLook struct {
	theme     plot.Theme
	color     int
	variables [2]string
}

// hoverPicture returns an image in Markdown, or "". One that is slow to draw is
// left out of this hover, and kept for the next.
func (s *server) hoverPicture(ctx context.Context, st *statement, r *report.CurveResult) string {
	if r.Curve.Components == 0 {
		return ""
	}
	look := thumbnailLook{color: st.ordinal, variables: st.curve.Variables}
	if s.darkTheme.Load() {
		look.theme = plot.Dark
	}
	t := st.thumbnail.Load()
	if t == nil || t.look != look {
		t = &thumbnail{look: look, done: make(chan struct{}), due: time.Now().Add(s.pacing.patience / 2)}
		st.thumbnail.Store(t)
		alive := st.job.Context()
		s.spawn("drawing a hover's picture", func() { t.draw(alive, r) })
	}
	select {
	case <-t.done:
	case <-time.After(time.Until(t.due)):
	case <-ctx.Done():
	}
	select {
	case <-t.done:
		return t.markdown
	default:
		return ""
	}
}

func (t *thumbnail) draw(ctx context.Context, r *report.CurveResult) {
	defer close(t.done)
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	svg, err := render(ctx, plot.Figure{
		Layers:    []plot.Layer{{Curve: r.Curve, Color: t.look.color}},
		Size:      plot.Size{Width: 190, Height: 140},
		Variables: t.look.variables,
	}, (*plot.Scene).WriteSVG, plot.Style{Theme: t.look.theme, Compact: true})
	if err == nil && len(svg) <= mostPictureBytes {
		t.markdown = "![picture of the curve](data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(svg) + ")"
	}
}
