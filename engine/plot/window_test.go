package plot_test

import (
	"encoding/json"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/curvels/curvels/engine/plot"
)

func window(t tester, text string) plot.Window {
	t.Helper()
	w, err := plot.ParseWindow(text)
	require.NoError(t, err)
	return w
}

func TestParseWindow(t *testing.T) {
	for text, want := range map[string]string{
		"-2,2,-1.5,.5":             "-2,2,-1.5,0.5",
		" −1/3 , +2/4, 1E2, 1e+30": "-1/3,0.5,100,1e30",
		"1-1e-9,1+1e-9,-2e-40,0":   "0.999999999,1.000000001,-2e-40,0",
	} {
		assert.Equal(t, want, window(t, text).String())
	}
	for text, cause := range map[string]string{
		"0,1,0":          "four numbers",
		"1,1,0,1":        "X0 must be less than X1",
		"0,1,2,1":        "Y0 must be less than Y1",
		"0,pi,0,1":       `"pi" is not a number`,
		",1,0,1":         `"" is not a number`,
		"0,1e,0,1":       "is not a number",
		"--1,1,0,1":      "is not a number",
		"0,1/0,0,1":      "divides by zero",
		"0,1e999999,0,1": "exponent beyond",
	} {
		_, err := plot.ParseWindow(text)
		assert.ErrorContains(t, err, cause, text)
	}
}

func TestWindowMoves(t *testing.T) {
	w, size := window(t, "-4,4,-3,3"), plot.Size{Width: 800, Height: 600}
	assert.Equal(t, "-5,3,-2.5,3.5", w.Pan(size, 100, 50).String())
	assert.Equal(t, "-4,0,0,3", w.Zoom(size, 2, plot.Pixel{}).String())
	assert.Equal(t, "0,1,-2,0", w.Crop(size, plot.Pixel{400, 300}, plot.Pixel{500, 500}).String())
	assert.Equal(t, "-2,2,-6,6", w.Resize(size, plot.Size{Width: 400, Height: 1200}).String())
	assert.Equal(t, plot.Pixel{500, 150}, w.Locate(size, rat("1"), rat("1.5")))
	x, y := w.At(size, plot.Pixel{500.3, 143})
	assert.Equal(t, []string{"1", "157/100"}, []string{x.RatString(), y.RatString()})
	assert.Equal(t, w, w.Zoom(size, math.NaN(), plot.Pixel{}))
	assert.Equal(t, w, w.Crop(size, plot.Pixel{9, 9}, plot.Pixel{1, 1}))
}

func TestDeepZoomKeepsItsPointAndStaysShort(t *testing.T) {
	w, size, about := window(t, "0,3,0,3"), plot.Size{Width: 600, Height: 600}, plot.Pixel{123, 456}
	for range 1000 {
		x, y := w.At(size, about)
		w = w.Zoom(size, 1.25, about)
		after := w.Locate(size, x, y)
		require.InDelta(t, 0, math.Hypot(after[0]-about[0], after[1]-about[1]), 0.9)
	}
	assert.Less(t, len(w.String()), 4*110, "1.25^1000 has 97 digits")
}

func TestWindowInJSON(t *testing.T) {
	text, err := json.Marshal([]plot.Window{window(t, "0,1/3,-1e-50,2"), {}})
	require.NoError(t, err)
	assert.JSONEq(t, `["0,1/3,-1e-50,2", ""]`, string(text))
	var back []plot.Window
	require.NoError(t, json.Unmarshal(text, &back))
	assert.Equal(t, "0,1/3,-1e-50,2", back[0].String())
	assert.True(t, back[1].IsZero())
}

func TestTicks(t *testing.T) {
	labels := func(axis plot.Axis) (list []string) {
		for _, tick := range axis.Ticks {
			list = append(list, tick.Label)
		}
		return list
	}
	scene := draw(t, plot.Figure{Window: window(t, "-1.1,1.1,-7.50000021,-7.49999979"), Size: plot.Size{Width: 300, Height: 300}})
	assert.Equal(t, []string{"-1", "-0.5", "0", "0.5", "1"}, labels(scene.X))
	assert.Empty(t, scene.X.Offset)
	assert.Equal(t, new(150.0), scene.X.Zero)
	assert.Equal(t, []string{"-2e-7", "-1e-7", "0", "1e-7", "2e-7"}, labels(scene.Y))
	assert.Equal(t, "-7.5", scene.Y.Offset)
	assert.Nil(t, scene.Y.Zero)
}
