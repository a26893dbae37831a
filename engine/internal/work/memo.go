package work

import (
	"context"
	"sync"
)

// Lock is a mutex whose waiters give up when their context ends.
// Its zero value is unlocked.
type Lock struct {
	once sync.Once
	held chan struct{}
}

// Acquire takes the lock, or returns the context's error.
func (l *Lock) Acquire(ctx context.Context) error {
	l.once.Do(func() { l.held = make(chan struct{}, 1) })
	select {
	case l.held <- struct{}{}:
		return nil
	default:
	}
	select {
	case l.held <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// Release frees the lock.
func (l *Lock) Release() { <-l.held }

// Lazy holds a value that is computed once. A failed run is not remembered.
type Lazy[V any] struct {
	lock  Lock
	done  bool
	value V
}

// Get returns the value, computing it if no earlier call has.
func (l *Lazy[V]) Get(ctx context.Context, compute func() (V, error)) (value V, err error) {
	if err := l.lock.Acquire(ctx); err != nil {
		return value, err
	}
	defer l.lock.Release()
	if !l.done {
		if value, err = compute(); err != nil {
			return value, err
		}
		l.value, l.done = value, true
	}
	return l.value, nil
}

// Memo is a table of [Lazy] values. Its zero value is empty.
type Memo[K comparable, V any] struct {
	mu      sync.Mutex
	entries map[K]*Lazy[V]
}

// Get returns the value for key, computing it if no earlier call has.
func (m *Memo[K, V]) Get(ctx context.Context, key K, compute func() (V, error)) (V, error) {
	m.mu.Lock()
	entry := m.entries[key]
	if entry == nil {
		if m.entries == nil {
			m.entries = map[K]*Lazy[V]{}
		}
		entry = new(Lazy[V])
		m.entries[key] = entry
	}
	m.mu.Unlock()
	return entry.Get(ctx, compute)
}
