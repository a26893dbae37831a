package document

import (
	"crypto/sha256"
	"encoding/binary"
	"hash"
	"math/big"
	"strconv"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/syntax"
)

// Key identifies a computation: equal keys mean equal results. Names, layout
// and position in the file do not enter it.
type Key [sha256.Size]byte

// primitiveBits is the size of coefficients up to which a key is quick to take
// from the primitive polynomial, so that multiples of an equation share it.
const primitiveBits = 4096

// key is taken from the polynomial if that is known, and otherwise from its spelling.
func (m *meaning) key() Key {
	m.keyOnce.Do(func() {
		d := newDigest(int(m.role))
		for _, operand := range m.operands {
			d.key(operand.key())
		}
		if terms, _ := m.value.Terms(); m.value.Known() {
			p := m.value.Polynomial()
			if len(terms) > 0 && terms[0].Coefficient.BitLen() <= primitiveBits {
				p = p.Primitive()
			}
			d.polynomial(p)
		} else if m.role != roleIntersect {
			d.int(-1)
			d.key(m.spelling())
		}
		d.box(m.box)
		m.keyDigest = d.sum()
	})
	return m.keyDigest
}

// spelling identifies the tokens of a statement that has not failed, with each
// name replaced by the spelling of its definition. Renaming leaves it unchanged.
func (m *meaning) spelling() Key {
	m.spellingOnce.Do(func() {
		d := newDigest(int(m.role))
		for _, operand := range m.operands {
			d.key(operand.spelling())
		}
		if m.role != roleIntersect {
			m.spellTokens(d)
		}
		m.spellingHash = d.sum()
	})
	return m.spellingHash
}

func (m *meaning) spellTokens(d *digest) {
	const variableMark, nameMark, swapMark, functionMark = -1, -2, -3, -4
	if m.isFunction() {
		d.int(functionMark)
	}
	afterTimes := false
	for token, pieces := range m.resolver().tokens(Span{Start: m.equation.Start, End: len(m.statement.Text)}) {
		// A product is the same with or without its sign, but "x*-y" is not "x-y".
		if afterTimes && (token.Kind == syntax.Plus || token.Kind == syntax.Minus) {
			d.text("*")
		}
		if afterTimes = token.Kind == syntax.Times; pieces == nil && !afterTimes {
			d.text(token.In(m.statement.Text))
		}
		for _, p := range pieces {
			if p.definition == nil {
				d.int(variableMark, p.variable)
				if p.exponent > 1 { // "x2" is "x^2".
					d.text("^")
					d.text(strconv.Itoa(p.exponent))
				}
				continue
			}
			if isSwapped(p.definition.variables, m.variables) {
				d.int(swapMark)
			}
			d.int(nameMark)
			d.key(p.definition.spelling())
		}
	}
}

// digest hashes a sequence of values, each written so that its end can be told.
type digest struct {
	hash    hash.Hash
	pending []byte
}

func newDigest(kind int) *digest {
	d := &digest{hash: sha256.New()}
	d.int(kind)
	return d
}

func (d *digest) int(values ...int) {
	const flushAt = 4096
	if len(d.pending) > flushAt {
		d.hash.Write(d.pending)
		d.pending = d.pending[:0]
	}
	for _, value := range values {
		d.pending = binary.AppendVarint(d.pending, int64(value))
	}
}

func (d *digest) text(text string) {
	d.int(len(text))
	d.pending = append(d.pending, text...)
}

func (d *digest) key(key Key) { d.pending = append(d.pending, key[:]...) }

func (d *digest) integer(n *big.Int) {
	d.int(n.Sign(), len(n.Bits()))
	for _, word := range n.Bits() {
		d.pending = binary.LittleEndian.AppendUint64(d.pending, uint64(word))
	}
}

func (d *digest) polynomial(p engine.Polynomial) {
	d.int(len(p.Terms()))
	for _, term := range p.Terms() {
		d.int(term.X, term.Y)
		d.integer(term.Coefficient)
	}
}

func (d *digest) box(box *engine.Box) {
	if box == nil {
		return
	}
	for _, bound := range [...]engine.Bound{box.XMin, box.XMax, box.YMin, box.YMax} {
		switch {
		case bound.Value == nil:
			d.text("none")
			continue
		case bound.Open:
			d.text("open")
		default:
			d.text("closed")
		}
		d.integer(bound.Value.Num())
		d.integer(bound.Value.Denom())
	}
}

func (d *digest) sum() (key Key) {
	d.hash.Write(d.pending)
	d.hash.Sum(key[:0])
	return key
}
