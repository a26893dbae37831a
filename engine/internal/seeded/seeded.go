// Package seeded runs the engine's property tests.
package seeded

import (
	"flag"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"
)

// Check runs a property on the same seeded inputs every time, unless the
// -rapid.seed flag chooses others.
func Check(t *testing.T, property func(t *rapid.T, random *rand.Rand)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		if err := seed.Value.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		// Rapid favours small numbers, so several draws make up one seed.
		var seed uint64
		for range 4 {
			seed = seed*0x9e3779b97f4a7c15 + rapid.Uint64().Draw(t, "seed")
		}
		property(t, rand.New(rand.NewPCG(seed, 0)))
	})
}
