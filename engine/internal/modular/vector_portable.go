//go:build !amd64 || purego

package modular

// lanes is the width of the widest kernels in use. There are none here, so
// vectorPart keeps the functions below from being called.
var lanes = 0

func vectorPart(int) int { return lanes }

func mulRows(*Field, int, *float64, *float64, *float64)                         {}
func subProducts(*Field, int, *float64, *float64, *float64, *float64, *float64) {}
func addScaled(*Field, int, *float64, *float64, *float64, float64, float64)     {}
func scale(*Field, int, *float64, *float64, float64)                            {}
