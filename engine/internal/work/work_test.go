package work

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEachRunsEveryStepOnce(t *testing.T) {
	counts := make([]atomic.Int32, 500)
	require.NoError(t, Each(t.Context(), len(counts), func(i int) error { counts[i].Add(1); return nil }))
	for i := range counts {
		assert.EqualValues(t, 1, counts[i].Load())
	}
}

func TestEachReturnsTheLowestFailure(t *testing.T) {
	err := Each(t.Context(), 100, func(i int) error {
		if i >= 40 {
			return fmt.Errorf("step %d", i)
		}
		return nil
	})
	require.EqualError(t, err, "step 40")
}

func TestEachRaisesAPanicOnTheCaller(t *testing.T) {
	defer func() { assert.Contains(t, recover(), "spoilt") }()
	_ = Each(t.Context(), 8, func(int) error { panic("spoilt") })
}

func TestEachStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	require.ErrorIs(t, Each(ctx, 1<<40, func(int) error { cancel(); return nil }), context.Canceled)
}

func TestMemoForgetsFailures(t *testing.T) {
	var memo Memo[string, int]
	_, err := memo.Get(t.Context(), "k", func() (int, error) { return 0, errors.New("cancelled") })
	require.Error(t, err)
	for _, offered := range []int{1, 2} {
		value, err := memo.Get(t.Context(), "k", func() (int, error) { return offered, nil })
		require.NoError(t, err)
		assert.Equal(t, 1, value)
	}
}

func TestAWaiterGivesUp(t *testing.T) {
	var lock Lock
	require.NoError(t, lock.Acquire(t.Context()))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	require.ErrorIs(t, lock.Acquire(ctx), context.Canceled)
}
