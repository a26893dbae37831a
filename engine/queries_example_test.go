package engine_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/curvels/curvels/engine"
)

// sumOf adds terms given as {coefficient, power of x, power of y}.
func sumOf(terms ...[3]int) engine.Polynomial {
	var sum []engine.Term
	for _, t := range terms {
		sum = append(sum, engine.Term{Coefficient: big.NewInt(int64(t[0])), X: t[1], Y: t[2]})
	}
	return engine.NewPolynomial(sum...)
}

// The folium x³ + y³ = 3xy has a double root above each cube root of 4.
func ExampleFibers() {
	folium := sumOf([3]int{1, 3, 0}, [3]int{1, 0, 3}, [3]int{-3, 1, 1})
	condition := sumOf([3]int{1, 3, 0}, [3]int{-4, 0, 0})
	fibers, err := engine.Fibers(context.Background(), folium, condition, engine.Options{Digits: 5})
	if err != nil {
		log.Fatal(err)
	}
	for _, fiber := range fibers {
		fmt.Printf("x = (%s, %s):", fiber.X.Re, fiber.X.Im)
		for _, root := range fiber.Roots {
			fmt.Printf(" %d × (%s, %s)", root.Multiplicity, root.Y.Re, root.Y.Im)
		}
		fmt.Println()
	}
	// Output:
	// x = (1.5874, 0): 1 × (-2.5198, 0) 2 × (1.2599, 0)
	// x = (-0.7937, -1.3747): 2 × (-0.63, 1.0911) 1 × (1.2599, -2.1822)
	// x = (-0.7937, 1.3747): 2 × (-0.63, -1.0911) 1 × (1.2599, 2.1822)
}

// The sign of y − x at the points of y² = 2 above x = ±√2.
func ExampleComplexFiber_Signs() {
	ctx := context.Background()
	fibers, err := engine.Fibers(ctx, sumOf([3]int{1, 0, 2}, [3]int{-2, 0, 0}), sumOf([3]int{1, 2, 0}, [3]int{-2, 0, 0}), engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, fiber := range fibers {
		signs, err := fiber.Signs(ctx, sumOf([3]int{1, 0, 1}, [3]int{-1, 1, 0}))
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(fiber.X.Re, signs)
	}
	// Output:
	// -1.414213562373095 [zero positive]
	// 1.414213562373095 [negative zero]
}

// The parabola y = x² − 1 touches the unit circle once and crosses it twice.
func ExampleIntersect() {
	circle := sumOf([3]int{1, 2, 0}, [3]int{1, 0, 2}, [3]int{-1, 0, 0})
	parabola := sumOf([3]int{1, 2, 0}, [3]int{-1, 0, 1}, [3]int{-1, 0, 0})
	found, err := engine.Intersect(context.Background(), circle, parabola, engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, point := range found.Points {
		fmt.Printf("%s at (%s, %s), multiplicity %d\n", point.Kind, point.X.Decimal, point.Y.Decimal, point.Multiplicity)
	}
	// Output:
	// crossing at (-1, 0), multiplicity 1
	// tangency at (0, -1), multiplicity 2
	// crossing at (1, 0), multiplicity 1
}

// Of the three cusps of x²y² − 4x³ − 4y³ + 18xy − 27, only (3, 3) is real.
func ExampleCurve_NonRealSingularPoints() {
	ctx := context.Background()
	p := sumOf([3]int{1, 2, 2}, [3]int{-4, 3, 0}, [3]int{-4, 0, 3}, [3]int{18, 1, 1}, [3]int{-27, 0, 0})
	curve, err := engine.Analyze(ctx, p, engine.Options{Digits: 5})
	if err != nil {
		log.Fatal(err)
	}
	points, err := curve.NonRealSingularPoints(ctx)
	if err != nil {
		log.Fatal(err)
	}
	for _, point := range points {
		fmt.Printf("x = (%s, %s), y = (%s, %s), multiplicity %d\n", point.X.Re, point.X.Im, point.Y.Re, point.Y.Im, point.Multiplicity)
	}
	// Output:
	// x = (-1.5, -2.5981), y = (-1.5, 2.5981), multiplicity 2
	// x = (-1.5, 2.5981), y = (-1.5, -2.5981), multiplicity 2
}

// The resultant of the folium x³ + y³ = 3xy is 27x⁶ − 108x³.
func ExampleCurve_Measures() {
	ctx := context.Background()
	curve, err := engine.Analyze(ctx, sumOf([3]int{1, 3, 0}, [3]int{1, 0, 3}, [3]int{-3, 1, 1}), engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	measures, err := curve.Measures(ctx)
	if err != nil {
		log.Fatal(err)
	}
	m := measures.Resultant
	fmt.Println(m.Degree, m.LogLength, m.LogMahler, m.LSep, m.LGDisc)
	// Output: 6 7.08 6.75 4.00 49.28
}

// The roots of x²(x − 3) give (0 − 3)²·(3 − 0)².
func ExampleGeneralizedDiscriminant() {
	discriminant, err := engine.GeneralizedDiscriminant(context.Background(), sumOf([3]int{1, 3, 0}, [3]int{-3, 2, 0}))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(discriminant)
	// Output: 81
}
