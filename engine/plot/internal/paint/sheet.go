// Package paint writes lines, dots and text as SVG, PNG or TikZ. It knows no curve.
package paint

import (
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Point is a place in pixels, from the top left of the sheet.
type Point = [2]float64

// Sheet is a picture to be written. Colours are "#rrggbb".
type Sheet struct {
	Width, Height float64
	Background    string
	// Title describes the picture to those who cannot see it.
	Title string
	// Under, Texts and Shapes are painted in that order, so no text hides a shape.
	Under, Shapes []Shape
	Texts         []Text
}

func (s *Sheet) paint(shape func(Shape), text func(Text)) {
	for _, each := range s.Under {
		shape(each)
	}
	for _, each := range s.Texts {
		text(each)
	}
	for _, each := range s.Shapes {
		shape(each)
	}
}

// Shape is some polylines, and some circles of one radius, painted alike.
type Shape struct {
	Lines   [][]Point
	Centres []Point
	Radius  float64
	// Stroke and Fill are colours, or empty for none.
	Stroke, Fill string
	Width        float64
	// Dash is the length of a dash and of a gap. Its zero value is a solid line.
	Dash [2]float64
}

// Align is the fraction of a text that lies to the left of its place.
type Align float64

// The alignments.
const (
	Start  Align = 0
	Middle Align = 0.5
	End    Align = 1
)

// Text is one line of text, vertically centred on At.
type Text struct {
	At    Point
	Runs  []Run
	Align Align
	Size  float64
	Color string
	// Halo clears a little of [Sheet.Under] around the letters.
	Halo bool
}

// Run is a stretch of text in one style. It is never read as markup.
type Run struct {
	Text           string
	Raised, Italic bool
}

const (
	// baseline is how far below its centre a line of text sits, in its own size.
	baseline = 0.35
	// raisedSize and raisedBy shape an exponent.
	raisedSize, raisedBy = 0.75, 0.4
)

// Width estimates the width of some text in a sans-serif type.
func Width(text string, size float64) float64 {
	width := 0.0
	for _, r := range text {
		switch {
		case strings.ContainsRune(" .,:;'()ijlft", r):
			width += 0.32
		case r >= 0x2e80 || strings.ContainsRune("mwMW@%…", r):
			width += 0.95
		case unicode.IsUpper(r) || unicode.Is(unicode.Sm, r):
			width += 0.7
		default:
			width += 0.58
		}
	}
	return width * size
}

// Width estimates the width of the text.
func (t Text) Width() float64 {
	width := 0.0
	for _, run := range t.Runs {
		width += Width(run.Text, run.size(t.Size))
	}
	return width
}

func (r Run) size(full float64) float64 {
	if r.Raised {
		return full * raisedSize
	}
	return full
}

// printable replaces control characters and invalid bytes, which no format can hold.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func number(v float64) string { return strconv.FormatFloat(math.Round(v*100)/100+0, 'f', -1, 64) }
