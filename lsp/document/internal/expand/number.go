package expand

import (
	"math"
	"math/big"
	"math/bits"
	"strings"

	"github.com/curvels/curvels/engine"
)

// ShortInteger is the most digits that [Sum.AddTerm] takes.
const ShortInteger = 2000

// Decimal returns digits·10^exponent.
func (c *Calculator) Decimal(digits string, exponent int64) (Value, error) {
	digits = strings.TrimLeft(digits, "0")
	significant := strings.TrimRight(digits, "0")
	if significant == "" {
		return newValue(nil, nil), nil
	}
	exponent += int64(len(digits) - len(significant))

	lead := significant[:min(len(significant), 9)]
	var numbers numberPool
	leadBits := log2(numbers.parse(lead))
	if len(lead) < len(significant) {
		leadBits += 1e-7 // The digits after the first nine add less than this.
	}
	normBits := leadBits + float64(int64(len(significant)-len(lead))+max(exponent, 0))*math.Log2(10)
	s := size{terms: 1, normBits: normBits, denominatorBits: float64(max(-exponent, 0)) * math.Log2(10), totalBits: normBits + 1}
	if err := s.check(); err != nil {
		return Value{}, err
	}
	allBits := s.normBits + s.denominatorBits
	if !c.affords(productCost(allBits, allBits), true) {
		return Value{size: s}, nil
	}

	n, denominator := parseLong(significant), (*big.Int)(nil)
	if exponent > 0 {
		n.Mul(n, powerOfTen(exponent))
	} else if exponent < 0 {
		denominator = powerOfTen(-exponent)
	}
	return reduced([]engine.Term{{Coefficient: n}}, denominator), c.poll(productCost(allBits, allBits))
}

func powerOfTen(exponent int64) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(exponent), nil)
}

// parseLong halves long numbers, since reading digit by digit takes quadratic time.
func parseLong(digits string) *big.Int {
	if len(digits) <= ShortInteger {
		var numbers numberPool
		return numbers.parse(digits)
	}
	half := len(digits) / 2
	high := parseLong(digits[:len(digits)-half])
	high.Mul(high, powerOfTen(int64(half)))
	return high.Add(high, parseLong(digits[len(digits)-half:]))
}

// numberPool makes integers from blocks of growing size. A long sum then costs
// few allocations, and a short one little memory.
type numberPool struct {
	integers []big.Int
	words    []big.Word
	made     int
}

// parse reads decimal digits, a machine word at a time.
func (p *numberPool) parse(digits string) *big.Int {
	const wordDigits = 9 + 10*(bits.UintSize/64)
	const largestBlock = 512
	block, needed := min(p.made+1, largestBlock), len(digits)/wordDigits+1
	p.made++
	if len(p.integers) == 0 {
		p.integers = make([]big.Int, block)
	}
	if len(p.words) < needed {
		p.words = make([]big.Word, max(needed, block))
	}
	n, words := &p.integers[0], p.words[:0:needed]
	p.integers, p.words = p.integers[1:], p.words[needed:]

	for len(digits) > 0 {
		chunk := digits[:min(len(digits), wordDigits)]
		digits = digits[len(chunk):]
		scale, carry := uint(1), uint(0)
		for i := range len(chunk) {
			scale, carry = scale*10, carry*10+uint(chunk[i]-'0')
		}
		for i, word := range words {
			high, low := bits.Mul(uint(word), scale)
			low, overflow := bits.Add(low, carry, 0)
			words[i], carry = big.Word(low), high+overflow
		}
		if carry != 0 {
			words = append(words, big.Word(carry))
		}
	}
	return n.SetBits(words)
}
