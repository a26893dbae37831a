package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// patience is how long any one process may take.
const patience = 2 * time.Minute

type curve struct{ name, text string }

func readSet(folder string) (curves []curve, err error) {
	paths, err := filepath.Glob(filepath.Join(folder, "*.curve"))
	if err != nil || len(paths) == 0 {
		return nil, fmt.Errorf("no curves in %s; run from the root of the repository", folder)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		curves = append(curves, curve{strings.TrimSuffix(filepath.Base(path), ".curve"), string(text)})
	}
	return curves, nil
}

// timed is what a process printed, and how long it took.
type timed struct {
	output  []byte
	seconds float64
	gaveUp  bool
}

func timeProcess(input string, env []string, command ...string) (timed, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	var output bytes.Buffer
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Stdin, process.Stdout, process.Env = strings.NewReader(input), &output, append(os.Environ(), env...)
	start := time.Now()
	err := process.Run()
	if ctx.Err() != nil {
		return timed{seconds: patience.Seconds(), gaveUp: true}, nil
	}
	return timed{output: output.Bytes(), seconds: time.Since(start).Seconds()}, err
}

// product is the path of a curvels binary.
type product string

// analyze returns the median of five runs.
func (p product) analyze(c curve, env ...string) (timed, error) {
	runs := make([]timed, 5)
	for i := range runs {
		var err error
		if runs[i], err = timeProcess(c.text, env, string(p), "analyze", "--json", "-"); err != nil {
			return timed{}, fmt.Errorf("%s: %w", c.name, err)
		}
		if runs[i].gaveUp {
			return timed{}, fmt.Errorf("%s: no answer in %v", c.name, patience)
		}
	}
	slices.SortFunc(runs, func(a, b timed) int { return int(math.Copysign(1, a.seconds-b.seconds)) })
	return runs[len(runs)/2], nil
}

func countFibers(report []byte) (int, error) {
	var parsed struct{ Curves []struct{ Fibers []struct{} } }
	if err := json.Unmarshal(report, &parsed); err != nil || len(parsed.Curves) != 1 {
		return 0, fmt.Errorf("not a report on one curve: %.80s", report)
	}
	return len(parsed.Curves[0].Fibers), nil
}

func summarise(ratios []float64) {
	sum := 0.0
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	fmt.Printf("geometric mean %.2f×, least %.2f×\n\n", math.Exp(sum/float64(len(ratios))), slices.Min(ratios))
}
