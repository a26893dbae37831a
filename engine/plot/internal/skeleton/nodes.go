package skeleton

import "github.com/curvels/curvels/engine"

// Forest is a union-find structure.
type Forest []int

// NewForest returns so many sets of one member each.
func NewForest(count int) Forest {
	parents := make(Forest, count)
	for i := range parents {
		parents[i] = i
	}
	return parents
}

// Join unites the sets of two members.
func (f Forest) Join(a, b int) { f[f.Find(a)] = f.Find(b) }

// Find returns the member that stands for another's set.
func (f Forest) Find(member int) int {
	for f[member] != member {
		f[member] = f[f[member]]
		member = f[member]
	}
	return member
}

// nodes joins the chains, then each fiber's line and points.
type nodes struct {
	Forest
	first []int
}

func newNodes(c *engine.Curve, chains []Chain) nodes {
	n := nodes{first: make([]int, len(c.Fibers))}
	count := len(chains)
	for i := range c.Fibers {
		n.first[i] = count
		count += 1 + len(c.Fibers[i].Points)
	}
	n.Forest = NewForest(count)
	attach := func(node int, end End) {
		if end.Finite() && !excluded(c, end) {
			n.Join(node, n.point(end))
		}
	}
	for i, chain := range chains {
		attach(i, chain.Left)
		attach(i, chain.Right)
	}
	for i := range c.Fibers {
		for j := 0; c.Fibers[i].VerticalLine && j < len(c.Fibers[i].Points); j++ {
			attach(n.line(i), End{i, j})
		}
	}
	return n
}

func (n nodes) line(fiber int) int { return n.first[fiber] }
func (n nodes) point(end End) int  { return n.first[end.Fiber] + 1 + end.Point }
