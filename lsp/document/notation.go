package document

import (
	"math/big"
	"strconv"
	"strings"
	"unicode"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/lsp/document/internal/expand"
)

// Notation is the way in which another system writes an equation.
type Notation string

// The notations.
const (
	LaTeX       Notation = "LaTeX"
	Sage        Notation = "Sage"
	Mathematica Notation = "Mathematica"
	Singular    Notation = "Singular"
)

// Write returns the equation p = 0 in a notation, with the curve's variables
// where that system can spell them. It leaves out the box.
func (c *Curve) Write(p engine.Polynomial, notation Notation) string {
	variables := c.Variables
	if !notation.canSpell(variables[0]) || !notation.canSpell(variables[1]) {
		variables = [2]string{"x", "y"}
	}
	switch notation {
	case LaTeX:
		variables = [2]string{texName(variables[0]), texName(variables[1])}
		return style{variables, " ", "^{", "}"}.write(p.Terms(), nil) + " = 0"
	case Mathematica:
		return style{variables, "*", "^", ""}.write(p.Terms(), nil) + " == 0"
	case Singular:
		name := "f"
		for name == variables[0] || name == variables[1] {
			name += "f"
		}
		return "ring curveRing = 0, (" + variables[0] + ", " + variables[1] + "), dp;\npoly " + name + " = " + plainStyle(variables).write(p.Terms(), nil) + ";"
	default:
		return "curveRing.<" + variables[0] + ", " + variables[1] + "> = QQ[]\nCurve(" + plainStyle(variables).write(p.Terms(), nil) + ")"
	}
}

// canSpell allows a letter with digits, which is a keyword in no system.
func (n Notation) canSpell(variable string) bool {
	letter, index := rune(variable[0]), variable[1:]
	if n != Mathematica {
		index = strings.TrimPrefix(index, "_")
	}
	isFree := unicode.IsLower(letter) || n != Mathematica && unicode.IsUpper(letter) // Mathematica owns C, D, E, I, N and O.
	return letter <= unicode.MaxASCII && isFree && (len(variable) == 1 || isInteger(index))
}

func texName(variable string) string {
	if len(variable) == 1 {
		return variable
	}
	return variable[:1] + "_{" + strings.TrimPrefix(variable[1:], "_") + "}"
}

// style is a way to write terms.
type style struct {
	variables                         [2]string
	times, openExponent, shutExponent string
}

func plainStyle(variables [2]string) style { return style{variables, "*", "^", ""} }

// write returns the sum of the terms, each over the denominator unless that is nil.
func (s style) write(terms []engine.Term, denominator *big.Int) string {
	if len(terms) == 0 {
		return "0"
	}
	var text strings.Builder
	for i, term := range terms {
		coefficient, negative := strings.CutPrefix(new(big.Rat).SetFrac(term.Coefficient, orOne(denominator)).RatString(), "-")
		switch {
		case i == 0 && negative:
			text.WriteString("-")
		case negative:
			text.WriteString(" - ")
		case i > 0:
			text.WriteString(" + ")
		}
		var factors []string
		if coefficient != "1" || term.X+term.Y == 0 {
			factors = append(factors, coefficient)
		}
		for v, exponent := range [...]int{term.X, term.Y} {
			if exponent == 1 {
				factors = append(factors, s.variables[v])
			} else if exponent > 1 {
				factors = append(factors, s.variables[v]+s.openExponent+strconv.Itoa(exponent)+s.shutExponent)
			}
		}
		text.WriteString(strings.Join(factors, s.times))
	}
	return text.String()
}

func orOne(n *big.Int) *big.Int {
	if n == nil {
		return big.NewInt(1)
	}
	return n
}

// describe returns the text of a value, or words about it if that would be long.
func describe(value expand.Value, variables [2]string) (text string, exact bool) {
	const mostTerms, mostBits = 300, 20_000
	terms, denominator := value.Terms()
	degree := strconv.Itoa(value.Degree())
	switch {
	case value.Known() && len(terms) <= mostTerms && value.Bits() <= mostBits:
		return plainStyle(variables).write(terms, denominator), true
	case value.Degree() == 0:
		return "a number of up to " + strconv.Itoa(int(value.Bits())) + " bits", false
	case value.Known():
		return "a polynomial of degree " + degree + " with " + strconv.Itoa(len(terms)) + " terms", false
	}
	return "a polynomial of degree at most " + degree, false
}
