package graph

import "github.com/curvels/curvels/engine/plot/internal/skeleton"

// Components numbers the connected component of each edge, from 0.
func (g *Graph) Components() []int {
	forest := skeleton.NewForest(len(g.Edges) + len(g.Vertices))
	for i, edge := range g.Edges {
		for _, vertex := range edge {
			if g.Vertices[vertex].Kind != Excluded {
				forest.Join(i, len(g.Edges)+vertex)
			}
		}
	}
	components, numbers := make([]int, len(g.Edges)), map[int]int{}
	for i := range components {
		root := forest.Find(i)
		if _, seen := numbers[root]; !seen {
			numbers[root] = len(numbers)
		}
		components[i] = numbers[root]
	}
	return components
}
