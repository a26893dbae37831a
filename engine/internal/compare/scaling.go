package main

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/curvels/curvels/engine/internal/sample"
)

func growth(binary product) error {
	scale, err := readSet(scaleSet)
	if err != nil {
		return err
	}
	named := func(name string) curve {
		return scale[slices.IndexFunc(scale, func(c curve) bool { return c.name == name })]
	}
	dense := func(degree, bits int) curve {
		rows := sample.Dense(rand.New(rand.NewPCG(1, 1)), degree, bits)
		return curve{fmt.Sprintf("degree %d, %d bits", degree, bits), sample.Text(rows)}
	}
	for _, pair := range [][2]curve{
		{named("dense_30"), named("dense_60")},
		{dense(30, 10), dense(30, 100)},
		{dense(9, 1024), dense(9, 10240)},
		{dense(15, 205), dense(15, 2048)},
		{dense(15, 2048), dense(15, 20480)},
	} {
		small, err := binary.analyze(pair[0])
		if err != nil {
			return err
		}
		large, err := binary.analyze(pair[1])
		if err != nil {
			return err
		}
		fmt.Printf("%-22s %8.4f s   %-22s %8.4f s %7.1f×\n", pair[0].name, small.seconds, pair[1].name, large.seconds, large.seconds/small.seconds)
	}
	fmt.Println()
	return nil
}

func cores(binary product) error {
	curves, err := readSet(scaleSet)
	if err != nil {
		return err
	}
	var ratios []float64
	for _, c := range curves {
		one, err := binary.analyze(c, "GOMAXPROCS=1")
		if err != nil {
			return err
		}
		two, err := binary.analyze(c, "GOMAXPROCS=2")
		if err != nil {
			return err
		}
		if !bytes.Equal(one.output, two.output) {
			return fmt.Errorf("%s: the reports on one core and on two differ", c.name)
		}
		ratios = append(ratios, one.seconds/two.seconds)
		fmt.Printf("%-20s one core %8.4f s   two %8.4f s %7.2f×\n", c.name, one.seconds, two.seconds, one.seconds/two.seconds)
	}
	summarise(ratios)
	return nil
}
