package transversal

import (
	"context"
	"math"
	"math/cmplx"
	"slices"

	"github.com/curvels/curvels/engine/internal/ball"
	"github.com/curvels/curvels/engine/internal/poly"
)

// Nothing in this file is trusted. It is Aberth's iteration for a polynomial with
// real coefficients, which moves conjugate points together for half the work.

// guess is near a root that is real or above the real axis.
type guess struct {
	x complex128
	// room is somewhat less than the distance to the nearest other root.
	room float64
}

type swarm struct {
	falling, rising []float64 // the coefficients, in both orders
	points          []complex128
	states          []state
}

type state struct {
	// twinned says that the next point is kept at the conjugate of this one.
	twinned, settled bool
}

const (
	// twinnedRounds is when the pairs that are left get to part, to find real roots.
	twinnedRounds = 12
	mostRounds    = 80
)

// guessRoots returns nil if floats do not separate the roots of p.
func guessRoots(ctx context.Context, p poly.Poly) []guess {
	s := newSwarm(p)
	if s == nil {
		return nil
	}
	for round, moving := 0, true; moving; round++ {
		moving = false
		for i := range s.points {
			if s.states[i].settled {
				continue
			}
			if round == mostRounds || i%64 == 0 && ctx.Err() != nil {
				return nil
			}
			s.move(i, round < twinnedRounds)
			moving = true
		}
	}
	return s.guesses()
}

func (s *swarm) guesses() (guesses []guess) {
	for i, x := range s.points {
		_, crowding := s.repulsion(i)
		if room := 1 / math.Sqrt(crowding); math.Abs(imag(x)) < room/8 {
			guesses = append(guesses, guess{complex(real(x), 0), room})
		} else if imag(x) > 0 {
			guesses = append(guesses, guess{x, room})
		}
	}
	return guesses
}

// newSwarm returns nil if floats lack the range, or if 0 is a multiple root.
func newSwarm(p poly.Poly) *swarm {
	s, top := &swarm{rising: make([]float64, len(p))}, p.Bits()
	for i, c := range p {
		z, exp := ball.Int(c).Approx()
		s.rising[i] = math.Ldexp(real(z), exp-top)
	}
	s.falling = slices.Clone(s.rising)
	slices.Reverse(s.falling)
	if lowest := max(math.Abs(s.rising[0]), math.Abs(s.rising[1])); min(lowest, math.Abs(s.falling[0])) < 0x1p-900 {
		return nil
	}
	s.spread()
	return s
}

// spread starts from the sizes of the roots that the Newton polygon suggests.
// Steps of the golden angle keep neighbouring circles from lining up.
func (s *swarm) spread() {
	logs := make([]float64, len(s.rising))
	var hull []int
	slope := func(i, j int) float64 { return (logs[j] - logs[i]) / float64(j-i) }
	for i, c := range s.rising {
		logs[i] = math.Log2(math.Abs(c) + 0x1p-1000)
		for len(hull) > 1 && slope(hull[len(hull)-2], hull[len(hull)-1]) <= slope(hull[len(hull)-1], i) {
			hull = hull[:len(hull)-1]
		}
		hull = append(hull, i)
	}
	var radii []float64
	for edge, to := range hull[1:] {
		radius := math.Exp2(max(-slope(hull[edge], to), -200))
		radii = append(radii, slices.Repeat([]float64{radius}, to-hull[edge])...)
	}
	for i := 0; i < len(radii); i++ {
		_, turn := math.Modf(0.3 + float64(i)*math.Phi/2)
		z := cmplx.Rect(radii[i], math.Pi*(0.002+0.996*turn))
		if i+1 == len(radii) || radii[i+1] > 2*radii[i] {
			s.points, s.states = append(s.points, z), append(s.states, state{})
			continue
		}
		s.points = append(s.points, z, cmplx.Conj(z))
		s.states = append(s.states, state{twinned: true}, state{settled: true})
		i++
	}
}

func (s *swarm) move(i int, keepTwin bool) {
	z, st := s.points[i], &s.states[i]
	push, crowding := s.repulsion(i)
	var step complex128
	if pull, clear := s.logDerivative(z); clear {
		step = inverse(pull - push)
	}
	s.points[i], st.settled = z-step, norm(step)*crowding < 0x1p-24
	if !st.twinned {
		return
	}
	if st.twinned = st.settled || keepTwin && imag(z)*imag(z-step) > 0; st.twinned {
		s.points[i+1] = cmplx.Conj(z - step)
	}
	s.states[i+1].settled = st.twinned
	if !st.settled {
		return
	}
	// The twin may have been dragged to a root that a single point holds already.
	if _, atTwin := s.repulsion(i + 1); !(atTwin < 64*crowding) {
		s.points[i+1] += scale(0.3+0.4i, 1/math.Sqrt(crowding))
		s.states[i+1].settled = false
	}
}

// repulsion returns Σ 1/(z − w) and Σ 1/|z − w|², for point i as z and the others as w.
func (s *swarm) repulsion(i int) (sum complex128, crowding float64) {
	z, crowding := s.points[i], 0x1p-100
	var re, im float64
	for _, others := range [2][]complex128{s.points[:i], s.points[i+1:]} {
		for _, w := range others {
			gap := z - w
			k := 1 / norm(gap)
			re, im, crowding = re+k*real(gap), im-k*imag(gap), crowding+k
		}
	}
	return complex(re, im), crowding
}

// logDerivative returns p′(z)/p(z), or false if p(z) is lost in the noise.
// Outside the unit circle it takes the reversed polynomial, which cannot overflow.
func (s *swarm) logDerivative(z complex128) (complex128, bool) {
	coefficients, outside := s.falling, norm(z) > 1
	if outside {
		coefficients, z = s.rising, inverse(z)
	}
	var value, slope complex128
	noise, radius := 0.0, math.Sqrt(norm(z))
	for _, c := range coefficients {
		slope = slope*z + value
		value = complex(real(value)*real(z)+(c-imag(value)*imag(z)), real(value)*imag(z)+imag(value)*real(z))
		noise = noise*radius + math.Abs(c)
	}
	if size(value) <= 0x1p-51*noise {
		return 0, false
	}
	if outside {
		return z * (complex(float64(len(coefficients)-1), 0) - z*slope/value), true
	}
	return slope / value, true
}

func norm(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

func inverse(z complex128) complex128 { return scale(cmplx.Conj(z), 1/norm(z)) }

func scale(z complex128, k float64) complex128 { return complex(real(z)*k, imag(z)*k) }
