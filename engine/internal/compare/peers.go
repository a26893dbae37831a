package main

import (
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/curvels/curvels/engine/internal/sample"
)

//go:embed cgal/topology.cpp
var cgalSource string

func againstCGAL(binary product) error {
	folder, err := os.MkdirTemp("", "curvels-compare-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	driver := filepath.Join(folder, "cgal")
	build := exec.Command("g++", "-O2", "-std=c++17", "-DNDEBUG", "-DCGAL_USE_MPFI", "-x", "c++", "-", "-o", driver, "-lmpfi", "-lmpfr", "-lgmp")
	if build.Stdin = strings.NewReader(cgalSource); build.Run() != nil {
		fmt.Print("CGAL is left out: its driver does not build (Debian: apt-get install g++ libcgal-dev libmpfi-dev)\n\n")
		return nil
	}
	return race(binary, "CGAL", benchmarkSet, func(c curve) (timed, error) {
		var terms strings.Builder
		for j, row := range sample.Expanded(c.text) {
			for i, coefficient := range row {
				if coefficient.Sign() != 0 {
					fmt.Fprintln(&terms, coefficient, i, j)
				}
			}
		}
		return timeProcess(terms.String(), nil, driver)
	})
}

func againstPARI(binary product) error {
	if _, err := exec.LookPath("gp"); err != nil {
		fmt.Print("PARI/GP is left out: gp is not on the PATH (Debian: apt-get install pari-gp)\n\n")
		return nil
	}
	return race(binary, "PARI/GP", scaleSet, func(c curve) (timed, error) {
		_, polynomial, _ := strings.Cut(strings.TrimSpace(c.text), ":")
		script := "x; y; f = " + polynomial + "; R = polresultant(f, deriv(f, y), y); print(#polrootsreal(R / gcd(R, R')))\n"
		return timeProcess(script, nil, "gp", "-q", "-f", "-D", "parisize=1G", "-D", "parisizemax=4G", "-D", "realprecision=19")
	})
}

// race times a set beside a peer that prints the number of special fibers.
func race(binary product, peerName, folder string, peer func(curve) (timed, error)) error {
	curves, err := readSet(folder)
	if err != nil {
		return err
	}
	var ratios []float64
	for _, c := range curves {
		ours, err := binary.analyze(c)
		if err != nil {
			return err
		}
		fibers, err := countFibers(ours.output)
		if err != nil {
			return err
		}
		theirs, err := peer(c)
		if err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		note := ""
		if answer := strings.TrimSpace(string(theirs.output)); theirs.gaveUp {
			note = " or more: no answer"
		} else if answer != strconv.Itoa(fibers) {
			return fmt.Errorf("%s: we find %d special fibers, and %s finds %q", c.name, fibers, peerName, answer)
		}
		ratios = append(ratios, theirs.seconds/ours.seconds)
		fmt.Printf("%-20s curvels %8.4f s   %s %8.3f s %7.0f×%s\n", c.name, ours.seconds, peerName, theirs.seconds, theirs.seconds/ours.seconds, note)
	}
	summarise(ratios)
	return nil
}
