//go:build !purego

package modular

import "golang.org/x/sys/cpu"

// lanes is the width of the widest kernels in use: 8, 4, or 0 for none.
var lanes = widestLanes()

func widestLanes() int {
	switch {
	case !cpu.X86.HasAVX2 || !cpu.X86.HasFMA:
		return 0
	case cpu.X86.HasAVX512F:
		return 8
	}
	return 4
}

func vectorPart(n int) int {
	if lanes == 0 {
		return 0
	}
	return n &^ 3
}

//go:noescape
func mulRows(f *Field, n int, z, a, b *float64)

//go:noescape
func subProducts(f *Field, n int, z, u, a, v, b *float64)

//go:noescape
func addScaled(f *Field, n int, z, a, b *float64, u, v float64)

//go:noescape
func scale(f *Field, n int, z, a *float64, u float64)
