package jobs

import "container/list"

// entryOverhead stands for the bookkeeping of one entry, so that many tiny
// values are bounded too.
const entryOverhead = 256

// cache keeps the values put last, up to a number of bytes.
type cache[K comparable, V any] struct {
	limit, used int
	byKey       map[K]*list.Element
	byAge       list.List
}

type cached[K comparable, V any] struct {
	key   K
	value V
	size  int
}

// take removes a value and returns it with its size.
func (c *cache[K, V]) take(key K) (value V, size int, ok bool) {
	element, ok := c.byKey[key]
	if !ok {
		return value, 0, false
	}
	entry := c.byAge.Remove(element).(cached[K, V])
	delete(c.byKey, key)
	c.used -= entry.size + entryOverhead
	return entry.value, entry.size, true
}

// put adds a value whose key is not in the cache.
func (c *cache[K, V]) put(key K, value V, size int) {
	if size+entryOverhead > c.limit {
		return
	}
	c.byKey[key] = c.byAge.PushBack(cached[K, V]{key, value, size})
	c.used += size + entryOverhead
	for c.used > c.limit {
		c.take(c.byAge.Front().Value.(cached[K, V]).key)
	}
}
