package clip

import (
	"context"
	"math/big"
	"slices"

	"github.com/curvels/curvels/engine/internal/algebraic"
	"github.com/curvels/curvels/engine/internal/axis"
	"github.com/curvels/curvels/engine/internal/topology"
)

func (p *Part) countFollowers(ctx context.Context) error {
	p.Followers = make([]topology.Sides, len(p.whole.Asymptotes))
	for i, asymptote := range p.whole.Asymptotes {
		sides, err := p.followersBetweenEdges(ctx, asymptote)
		if err != nil {
			return err
		}
		if p.X.Lo.Value == nil {
			p.Followers[i].Left = sides.Left
		}
		if p.X.Hi.Value == nil {
			p.Followers[i].Right = sides.Right
		}
	}
	return nil
}

// followersBetweenEdges counts the branches that approach an asymptote between
// the box's bottom and top.
func (p *Part) followersBetweenEdges(ctx context.Context, a topology.Asymptote) (topology.Sides, error) {
	slope, err := axis.Compare(ctx, a.Slope, new(big.Rat))
	if err != nil {
		return topology.Sides{}, err
	}
	if slope != 0 {
		falling, rising := &a.Left, &a.Right
		if slope < 0 {
			falling, rising = rising, falling
		}
		if p.Y.Lo.Value != nil {
			*falling = 0
		}
		if p.Y.Hi.Value != nil {
			*rising = 0
		}
		return a.Sides, nil
	}
	switch place, err := p.Y.Place(ctx, a.Intercept); {
	case err != nil || !place.Near || p.Y.IsPoint():
		return topology.Sides{}, err
	case place.AtLo:
		return p.followersOfEdge(ctx, p.Y.Lo.Value, true)
	case place.AtHi:
		return p.followersOfEdge(ctx, p.Y.Hi.Value, false)
	}
	return a.Sides, nil
}

// followersOfEdge counts the branches that approach y = edge from one side. It
// draws a parallel nearer than any other horizontal asymptote, goes beyond the
// curve's last crossing of either line, and counts the arcs between the two.
func (p *Part) followersOfEdge(ctx context.Context, edge *big.Rat, above bool) (sides topology.Sides, err error) {
	q := p.whole.Q.Poly
	limits, err := axis.Roots(ctx, q.Swap().Lead())
	if err != nil {
		return sides, err
	}
	parallels, err := algebraic.Separators(ctx, limits)
	if err != nil {
		return sides, err
	}
	next, _ := slices.BinarySearchFunc(parallels, edge, (*big.Rat).Cmp)
	parallel := parallels[next-1]
	lane := axis.Range{Lo: axis.Bound{Value: parallel}, Hi: axis.Bound{Value: edge}}
	if above {
		parallel = parallels[next]
		lane = axis.Range{Lo: axis.Bound{Value: edge}, Hi: axis.Bound{Value: parallel}}
	}
	crossings, err := axis.Roots(ctx, q.AtY(edge), q.AtY(parallel))
	if err != nil {
		return sides, err
	}
	far, err := algebraic.Separators(ctx, crossings)
	if err != nil {
		return sides, err
	}
	far = append(far, p.whole.Samples...)
	left, err := p.tallyAt(ctx, slices.MinFunc(far, (*big.Rat).Cmp), lane)
	if err != nil {
		return sides, err
	}
	right, err := p.tallyAt(ctx, slices.MaxFunc(far, (*big.Rat).Cmp), lane)
	return topology.Sides{Left: left.within, Right: right.within}, err
}
