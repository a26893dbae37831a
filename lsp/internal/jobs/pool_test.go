package jobs

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
)

const allowance = 200 * time.Millisecond

// bench is a pool with one slot a lane, on a clock that only waiting moves.
type bench struct {
	*Pool[int, int]
	holder chan struct{}
}

func onBench(t *testing.T, test func(*testing.T, bench)) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		b := bench{NewPool[int, int](ctx, Limits{Slots: 1, Allowance: allowance, CacheBytes: 3 * (1000 + entryOverhead)}), make(chan struct{}, 1)}
		defer b.Wait()
		defer cancel()
		test(t, b)
	})
}

// taking returns a task that takes a while to give 1,000 bytes.
func taking(duration time.Duration, class int) Task[int] {
	return Task[int]{Class: class, Run: func(ctx context.Context) (int, int, error) {
		select {
		case <-time.After(duration):
			return 1, 1000, nil
		case <-ctx.Done():
			return 0, 0, ctx.Err()
		}
	}}
}

func (b bench) start(key int, task Task[int]) *Job[int, int] {
	j := b.Hold(key, b.holder)
	j.Start(task)
	return j
}

// finish returns a job's last state, and how long that took from now.
func finish(j *Job[int, int]) (State, time.Duration) {
	started := time.Now()
	o := j.Wait(context.Background(), func(s State) bool { return s == Quick || s == Slow })
	return o.State, time.Since(started)
}

func assertFinish(t *testing.T, j *Job[int, int], state State, after time.Duration) {
	t.Helper()
	gotState, gotAfter := finish(j)
	assert.Equal(t, state, gotState)
	assert.Equal(t, after, gotAfter)
}

func TestCheapJobNeverWaitsForCostlyOnes(t *testing.T) {
	onBench(t, func(t *testing.T, b bench) {
		for key := range 50 {
			b.start(key, taking(time.Hour, 3))
		}
		assertFinish(t, b.start(100, taking(time.Millisecond, 0)), Done, time.Millisecond)
		assertFinish(t, b.start(101, taking(time.Second, 2)), Done, time.Second)
	})
}

func TestWrongGuessCostsOneAllowance(t *testing.T) {
	onBench(t, func(t *testing.T, b bench) {
		b.start(1, taking(time.Hour, 0))
		assertFinish(t, b.start(2, taking(time.Millisecond, 0)), Done, allowance+time.Millisecond)
	})
}

func TestUrgentJobSkipsTheQueue(t *testing.T) {
	onBench(t, func(t *testing.T, b bench) {
		b.start(1, taking(time.Hour, 0))
		task := taking(time.Millisecond, 0)
		j := b.start(2, task)
		task.Urgent = true
		j.Start(task)
		assertFinish(t, j, Done, time.Millisecond)
	})
}

func TestSlowJobsTakeTurnsWithABudgetEach(t *testing.T) {
	onBench(t, func(t *testing.T, b bench) {
		b.SetBudget(30 * time.Second)
		endless, long := b.start(1, taking(time.Hour, 0)), b.start(2, taking(29*time.Second, 0))
		assertFinish(t, endless, Failed, 30*time.Second)
		assert.ErrorIs(t, endless.Outcome().Err, ErrTimeout)
		assertFinish(t, long, Done, 29*time.Second)
	})
}

func TestTrial(t *testing.T) {
	onBench(t, func(t *testing.T, b bench) {
		full := taking(time.Second, 0)
		trial := full
		trial.Trial = true
		j := b.start(1, trial)
		assertFinish(t, j, Deferred, allowance)
		j.Start(trial)
		assertFinish(t, j, Deferred, 0)
		j.Start(full)
		assertFinish(t, j, Done, time.Second)

		upgraded := b.start(2, trial)
		time.Sleep(allowance / 2)
		upgraded.Start(full)
		assertFinish(t, upgraded, Done, time.Second-allowance/2)
	})
}

func TestLastReleaseCancels(t *testing.T) {
	onBench(t, func(t *testing.T, b bench) {
		running, queued := b.start(1, taking(time.Hour, 0)), b.start(2, taking(time.Hour, 0))
		assert.Same(t, running, b.Hold(1, b.holder))
		running.Release(b.holder)
		assert.NoError(t, running.Context().Err())
		queued.Release(b.holder)
		running.Release(b.holder)
		assertFinish(t, b.start(3, taking(time.Millisecond, 0)), Done, time.Millisecond)
		assert.Equal(t, Idle, b.Hold(1, b.holder).Outcome().State)
	})
}

func TestCacheKeepsTheNewestBytes(t *testing.T) {
	onBench(t, func(t *testing.T, b bench) {
		for key := range 5 {
			j := b.start(key, taking(0, 0))
			finish(j)
			j.Release(b.holder)
		}
		var states []State
		for key := range 5 {
			states = append(states, b.Hold(key, b.holder).Outcome().State)
		}
		assert.Equal(t, []State{Idle, Idle, Done, Done, Done}, states)
		assert.Zero(t, b.cache.used)
	})
}
