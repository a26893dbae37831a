package engine_test

import (
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/curvels/curvels/engine"
)

// BenchmarkIntersect takes turns at intersecting a dense pair and analysing its
// first curve, over eight pairs, and reports the ratio of the two times.
func BenchmarkIntersect(b *testing.B) {
	for _, degree := range []int{8, 15, 25} {
		b.Run("dense_"+strconv.Itoa(degree), func(b *testing.B) {
			var pairs [8][2]engine.Polynomial
			for i := range 2 * len(pairs) {
				pairs[i/2][i%2] = seededDense(uint64(i), degree, 10)
			}
			var analysing, intersecting time.Duration
			for b.Loop() {
				for _, pair := range pairs {
					start := time.Now()
					_, err := engine.Analyze(b.Context(), pair[0], engine.Options{})
					require.NoError(b, err)
					middle := time.Now()
					found, err := engine.Intersect(b.Context(), pair[0], pair[1], engine.Options{})
					analysing, intersecting = analysing+middle.Sub(start), intersecting+time.Since(middle)
					require.NoError(b, err)
					require.Equal(b, degree*degree, found.TotalMultiplicity)
				}
			}
			runs := float64(b.N * len(pairs))
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(1000*analysing.Seconds()/runs, "ms/analysis")
			b.ReportMetric(1000*intersecting.Seconds()/runs, "ms/intersection")
			b.ReportMetric(intersecting.Seconds()/analysing.Seconds(), "ratio")
		})
	}
}
