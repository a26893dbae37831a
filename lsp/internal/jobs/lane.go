package jobs

import "container/list"

// Classes is the number of cost classes.
const Classes = 6

// lane limits how many jobs run at once. A job waits only for jobs of its own
// class or a cheaper one.
type lane[K comparable, V any] struct {
	slots   int
	running [Classes]int
	queues  [Classes]list.List
}

func (l *lane[K, V]) hasRoom(class int) bool {
	busy := 0
	for _, count := range l.running[:class+1] {
		busy += count
	}
	return busy < l.slots
}

// next returns a queued job that may run now, or nil.
func (l *lane[K, V]) next() *Job[K, V] {
	for class := range l.queues {
		if first := l.queues[class].Front(); first != nil && l.hasRoom(class) {
			return first.Value.(*Job[K, V])
		}
	}
	return nil
}

// enqueue puts trials first: they come from typing, the others in bulk.
func (l *lane[K, V]) enqueue(j *Job[K, V]) {
	j.lane = l
	if queue := &l.queues[j.task.Class]; j.task.Trial {
		j.ticket = queue.PushFront(j)
	} else {
		j.ticket = queue.PushBack(j)
	}
}

func (l *lane[K, V]) enter(j *Job[K, V]) {
	j.lane = l
	l.running[j.task.Class]++
}

// leave takes the job out of its lane, whether it runs or queues there.
func (j *Job[K, V]) leave() {
	if j.ticket != nil {
		j.lane.queues[j.task.Class].Remove(j.ticket)
	} else {
		j.lane.running[j.task.Class]--
	}
	j.lane, j.ticket = nil, nil
}
