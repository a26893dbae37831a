package engine_test

import (
	"flag"
	"os"
	"testing"
)

// TestMain seeds the properties. Flags on the command line still take precedence.
func TestMain(m *testing.M) {
	if flag.Set("rapid.seed", "1") != nil || flag.Set("rapid.nofailfile", "true") != nil {
		panic("rapid's flags have changed")
	}
	os.Exit(m.Run())
}
