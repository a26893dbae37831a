package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/curvels/curvels/engine/plot"
	"github.com/curvels/curvels/lsp/report"
)

const plotUsage = `Usage: curvels plot [flags] -o OUT FILE

Draw the curves of a file, with the real points of its fiber and intersect statements.
` + sourcesUsage + `
  -o OUT                 a name that ends in .svg, .png or .tex (TikZ), or - for
                         SVG on standard output
  --curve NAME           draw only this curve; may be repeated
  --window X0,X1,Y0,Y1   the part of the plane to show; a side may be a decimal,
                         a fraction or a sum, such as 1-5e-40
  --size WxH             the size of the window in pixels (default 640x480)
  --graph                draw the graph of each curve in its combinatorial layout
  --on-curve             with --graph, put its vertices on the curve instead
  --fibers               draw a line at each special fiber
  --dark                 use colours for a dark page
  --timeout D            give each statement, and the drawing, at most this long
`

// picture is what a call of plot asks for.
type picture struct {
	source                 source
	file                   report.File
	output                 string
	write                  func(*plot.Scene, io.Writer, plot.Style) error
	window                 plot.Window
	size                   plot.Size
	style                  plot.Style
	graph, onCurve, fibers bool
}

func parsePicture(args []string) (*picture, error) {
	p := &picture{}
	flags := newFlags()
	flags.Func("o", "", p.setOutput)
	flags.Func("curve", "", func(name string) error {
		p.file.Only = append(p.file.Only, name)
		return nil
	})
	flags.Func("window", "", func(text string) (err error) {
		p.window, err = plot.ParseWindow(text)
		return err
	})
	flags.Func("size", "", p.setSize)
	flags.BoolVar(&p.graph, "graph", false, "")
	flags.BoolVar(&p.onCurve, "on-curve", false, "")
	flags.BoolVar(&p.fibers, "fibers", false, "")
	dark := flags.Bool("dark", false, "")
	flags.timeoutVar(&p.file.Timeout)
	sources, err := flags.parseSources(args)
	switch {
	case err != nil:
		return nil, err
	case len(sources) > 1:
		return nil, usagef("a picture shows one file, not %d", len(sources))
	case p.write == nil:
		return nil, usagef("name the picture with -o, such as -o curve.svg")
	case p.onCurve && !p.graph:
		return nil, usagef("--on-curve needs --graph")
	case p.graph && !p.onCurve && !p.window.IsZero():
		return nil, usagef("the layout of --graph has no coordinates; add --on-curve or drop --window")
	case sources[0].kind == onDisk && sameFile(sources[0].value, p.output):
		return nil, usagef("the picture would overwrite its own source, %s", p.output)
	}
	if *dark {
		p.style.Theme = plot.Dark
	}
	p.source = sources[0]
	return p, nil
}

func (p *picture) setOutput(path string) error {
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case extension == ".svg" || path == "-":
		p.write = (*plot.Scene).WriteSVG
	case extension == ".png":
		p.write = (*plot.Scene).WritePNG
	case extension == ".tex":
		p.write = (*plot.Scene).WriteTikZ
	default:
		return errors.New("want a name that ends in .svg, .png or .tex")
	}
	p.output = path
	return nil
}

func (p *picture) setSize(text string) error {
	const least, most = 64, 4096
	width, height, _ := strings.Cut(text, "x")
	var widthErr, heightErr error
	p.size.Width, widthErr = wholeNumber(width, least, most)
	p.size.Height, heightErr = wholeNumber(height, least, most)
	if widthErr != nil || heightErr != nil {
		return fmt.Errorf("want a size such as 640x480, with sides from %d to %d", least, most)
	}
	return nil
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

func drawPlot(ctx context.Context, args []string) (int, error) {
	p, err := parsePicture(args)
	if err != nil {
		return 0, err
	}
	tuneCollector()
	in, err := p.source.read(ctx)
	if err != nil {
		return 0, err
	}
	p.file.Name, p.file.Document = in.name(), in.document
	if err := p.checkNames(); err != nil {
		// The curve may be missing because its statement is broken.
		printErrors(in)
		return 0, err
	}
	line := startProgress(&p.file)
	defer line.stop()
	figure, failed, err := p.file.Figure(ctx, line.above(os.Stderr))
	line.rest()
	switch {
	case err != nil:
		return 0, err
	case len(figure.Layers) == 0 && failed:
		return exitDiagnostic, nil
	case len(figure.Layers) == 0:
		return 0, fmt.Errorf("%s has no curve to draw", in.name())
	}
	line.begin("picture")
	data, err := p.render(ctx, figure)
	line.rest()
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		complain(fmt.Errorf("the drawing did not finish in %v; raise --timeout to give it longer", p.file.Timeout))
		return exitDiagnostic, nil
	case err != nil:
		return 0, err
	case p.output == "-":
		_, err = os.Stdout.Write(data)
		return statusOf(failed), err
	}
	return statusOf(failed), replaceFile(p.output, data)
}

func (p *picture) checkNames() error {
	var names []string
	for _, c := range p.file.Document.Curves() {
		if c.Name != "" {
			names = append(names, c.Name)
		}
	}
	const mostListed = 10
	for _, name := range p.file.Only {
		switch {
		case slices.Contains(names, name):
		case len(names) == 0 || len(names) > mostListed:
			return fmt.Errorf("%s has no curve %q to draw", p.file.Name, name)
		default:
			return fmt.Errorf("%s has no curve %q to draw; it has %s", p.file.Name, name, strings.Join(names, ", "))
		}
	}
	return nil
}

func (p *picture) render(ctx context.Context, figure plot.Figure) ([]byte, error) {
	if p.file.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, p.file.Timeout)
		defer cancel()
	}
	figure.Window, figure.Size, figure.FiberLines = p.window, p.size, p.fibers
	figure.Graph, figure.GraphOnCurve = p.graph, p.onCurve
	scene, err := plot.Draw(ctx, figure)
	if err != nil {
		return nil, err
	}
	var data bytes.Buffer
	err = p.write(scene, &data, p.style)
	return data.Bytes(), err
}
