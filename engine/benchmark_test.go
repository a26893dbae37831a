package engine_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/engine/internal/sample"
)

func BenchmarkAnalyze(b *testing.B) { benchmarkFolder(b, "../testdata/benchmark") }
func BenchmarkScale(b *testing.B)   { benchmarkFolder(b, "../testdata/benchmark/scale") }

func benchmarkFolder(b *testing.B, folder string) {
	paths, err := filepath.Glob(filepath.Join(folder, "*.curve"))
	require.NoError(b, err)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		require.NoError(b, err)
		p := fromRows(sample.Expanded(string(text)))
		b.Run(strings.TrimSuffix(filepath.Base(path), ".curve"), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				_, err := engine.Analyze(b.Context(), p, engine.Options{})
				require.NoError(b, err)
			}
		})
	}
}
