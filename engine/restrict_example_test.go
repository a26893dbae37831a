package engine_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/curvels/curvels/engine"
)

// The circle x² + y² = 25 in the strip −3 ≤ y < 4.
func ExampleBox() {
	circle := engine.NewPolynomial(
		engine.Term{Coefficient: big.NewInt(1), X: 2},
		engine.Term{Coefficient: big.NewInt(1), Y: 2},
		engine.Term{Coefficient: big.NewInt(-25)},
	)
	strip := engine.Box{
		YMin: engine.Bound{Value: big.NewRat(-3, 1)},
		YMax: engine.Bound{Value: big.NewRat(4, 1), Open: true},
	}
	c, err := engine.Analyze(context.Background(), circle, engine.Options{Box: &strip})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(c.Components, "components,", c.Regions, "regions")
	for _, f := range c.Fibers {
		for _, point := range f.Points {
			if point.Excluded {
				fmt.Printf("an open end at (%s, %s)\n", f.X.Decimal, point.Y.Decimal)
			}
		}
	}
	// Output:
	// 2 components, 3 regions
	// an open end at (-3, 4)
	// an open end at (3, 4)
}

// The elliptic curve y² = x³ − x has an oval and a branch through infinity.
func ExampleCurve_Ovals() {
	ctx := context.Background()
	c, err := engine.Analyze(ctx, engine.NewPolynomial(
		engine.Term{Coefficient: big.NewInt(1), Y: 2},
		engine.Term{Coefficient: big.NewInt(-1), X: 3},
		engine.Term{Coefficient: big.NewInt(1), X: 1},
	), engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	ovals, err := c.Ovals(ctx)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("in the plane:", ovals.Nesting)
	s := ovals.Projective
	fmt.Printf("in the projective plane: %s, %d of at most %d components\n", s.Notation, s.Components, s.HarnackBound)
	// Output:
	// in the plane: ⟨1⟩
	// in the projective plane: ⟨J ⊔ 1⟩, 2 of at most 2 components
}

// Both branches of the cusp y² = x³ lie to its right, by either derivation.
func ExampleCurve_Verify() {
	ctx := context.Background()
	c, err := engine.Analyze(ctx, engine.NewPolynomial(
		engine.Term{Coefficient: big.NewInt(1), Y: 2},
		engine.Term{Coefficient: big.NewInt(-1), X: 3},
	), engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v, verified: %t\n", c.Fibers[0].Points[0].Sides, c.Verify(ctx) == nil)
	// Output: {Left:0 Right:2}, verified: true
}
