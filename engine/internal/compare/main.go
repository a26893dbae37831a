// Compare times a curvels binary, as whole processes, beside CGAL and PARI/GP
// where they are installed, and shows how its time grows and uses two cores.
// Run it from the root of the repository:
//
//	go run ./engine/internal/compare bin/curvels [cgal] [pari] [growth] [cores]
package main

import (
	"fmt"
	"log"
	"os"
	"slices"
)

const (
	benchmarkSet = "testdata/benchmark"
	scaleSet     = "testdata/benchmark/scale"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: compare BINARY [cgal] [pari] [growth] [cores]")
	}
	if err := run(product(os.Args[1]), os.Args[2:]); err != nil {
		log.Fatal(err)
	}
}

func run(binary product, chosen []string) error {
	for _, part := range []struct {
		name string
		run  func(product) error
	}{{"cgal", againstCGAL}, {"pari", againstPARI}, {"growth", growth}, {"cores", cores}} {
		if len(chosen) > 0 && !slices.Contains(chosen, part.name) {
			continue
		}
		if err := part.run(binary); err != nil {
			return fmt.Errorf("%s: %w", part.name, err)
		}
	}
	return nil
}
