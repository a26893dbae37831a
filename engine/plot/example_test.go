package plot_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/plot"
)

func folium() *engine.Curve {
	c, err := engine.Analyze(context.Background(), engine.NewPolynomial(
		engine.Term{Coefficient: big.NewInt(1), X: 3},
		engine.Term{Coefficient: big.NewInt(1), Y: 3},
		engine.Term{Coefficient: big.NewInt(-3), X: 1, Y: 1},
	), engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	return c
}

func ExampleDraw() {
	window, err := plot.ParseWindow("-4,4,-3,3")
	if err != nil {
		log.Fatal(err)
	}
	scene, err := plot.Draw(context.Background(), plot.Figure{Layers: []plot.Layer{{Name: "folium", Curve: folium()}}, Window: window})
	if err != nil {
		log.Fatal(err)
	}
	drawing := scene.Drawings[0]
	fmt.Println(drawing.Spots[0].Label, "at", drawing.Spots[0].At)
	fmt.Println("asymptote", drawing.Asymptotes[0])
	// Output:
	// node at [320 240]
	// asymptote [[0 0] [480 480]]
}

func ExampleNewGraph() {
	graph, err := plot.NewGraph(context.Background(), folium())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(graph.Vertices), "vertices,", len(graph.Edges), "edges")
	// Output: 10 vertices, 10 edges
}
