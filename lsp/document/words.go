package document

// This file reads a word as a name or as a product such as "3axy" or "x2y3".

import (
	"iter"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/curvels/curvels/lsp/document/internal/expand"
	"github.com/curvels/curvels/syntax"
)

// longestProduct is the most bytes in a word that is tried as a product.
const longestProduct = 4 * expand.MaxDegree

// piece is a name or a variable in a word.
type piece struct {
	// span leaves out the digits of an exponent.
	span Span
	// definition is nil for a variable, which is 0 or 1 and has an exponent.
	definition         *meaning
	variable, exponent int
}

// resolver knows what the words of one statement refer to.
type resolver struct {
	meaning *meaning
	text    string
	names   scope
}

// resolve returns what a whole name refers to. A variable hides a definition.
func (r *resolver) resolve(name string, span Span) (piece, bool) {
	variables := r.meaning.variables
	for i, variable := range variables {
		if name == variable {
			return piece{span: span, variable: i, exponent: 1}, true
		}
	}
	if definition := r.names(name); definition != nil {
		return piece{span: span, definition: definition}, true
	}
	for i, variable := range variables {
		if name == "X" && variable == "x" || name == "Y" && variable == "y" {
			return piece{span: span, variable: i, exponent: 1}, true
		}
	}
	// Whatever a curve calls its variables, its fibers lie above the x of the reports.
	return piece{span: span, exponent: 1}, name == "x" && r.meaning.role == roleFiber
}

// split appends the pieces of the word at span, and reports whether it has a
// meaning. A raised word has an exponent after it, as in "x2^2".
func (r *resolver) split(span Span, raised bool, pieces []piece) ([]piece, bool) {
	word := span.In(r.text)
	name := syntax.Name(word)
	if whole, ok := r.resolve(name, span); ok {
		return append(pieces, whole), true
	}
	if isBuiltIn(name) || len(word) > longestProduct || r.continuesSeries(name) {
		return pieces, false
	}
	for start := span.Start; start < span.End; {
		atom := Span{Start: start, End: start + r.atomLength(r.text[start:span.End])}
		next, ok := r.resolve(syntax.Name(atom.In(r.text)), atom)
		digits := leadingDigits(r.text[atom.End:span.End])
		start = atom.End + len(digits)
		if digits != "" {
			// No system prints an exponent of 0 or 1, so these digits number a variable.
			ok = ok && next.definition == nil && digits != "1" && digits[0] != '0' && (!raised || start < span.End)
			exponent, _ := strconv.ParseInt(digits, 10, 16) // Out of range gives the largest value.
			next.exponent = int(exponent)
		}
		if !ok {
			return pieces, false
		}
		pieces = append(pieces, next)
	}
	return pieces, true
}

// continuesSeries reports whether name is like "x2" where "x1" is a defined name.
func (r *resolver) continuesSeries(name string) bool {
	letter, digits := name[:1], name[1:]
	return isInteger(digits) && (r.names(letter+"1") != nil || r.names(letter+"0") != nil)
}

// atomLength returns the length of the variable, or else of the letter with its subscript, that starts word.
func (r *resolver) atomLength(word string) int {
	length := letterLength(word)
	for _, variable := range r.meaning.variables {
		rest, ok := strings.CutPrefix(word, variable)
		if ok && len(variable) > length && (leadingDigits(rest) == "" || !isInteger(variable[len(variable)-1:])) {
			length = len(variable)
		}
	}
	return length
}

func letterLength(word string) int {
	_, length := utf8.DecodeRuneInString(word)
	switch rest := word[length:]; {
	case word[0] == '\\' || strings.HasPrefix(rest, "_{"):
		return len(word)
	case strings.HasPrefix(rest, "_"):
		return length + 1 + len(leadingDigits(rest[1:]))
	default:
		return len(word) - len(strings.TrimLeft(rest, "₀₁₂₃₄₅₆₇₈₉"))
	}
}

func leadingDigits(text string) string {
	n := 0
	for n < len(text) && '0' <= text[n] && text[n] <= '9' {
		n++
	}
	return text[:n]
}

// isBuiltIn reports whether name is a function or an irrational constant in other systems.
func isBuiltIn(name string) bool { return isPi(name) || syntax.IsFunction(name) }

func isPi(name string) bool { return name == "π" || strings.EqualFold(name, "pi") }

func isLetter(name string) bool {
	r, size := utf8.DecodeRuneInString(name)
	return size == len(name) && unicode.IsLetter(r)
}

// tokens yields the tokens in span, each with the pieces of its word. These are
// nil if it is no word or has no meaning, and are valid only until the next token.
func (r *resolver) tokens(span Span) iter.Seq2[syntax.Token, []piece] {
	return func(yield func(syntax.Token, []piece) bool) {
		var held syntax.Token
		var buffer []piece
		release := func(raised bool) bool {
			if held.Kind != syntax.Identifier {
				return held.End == 0 || yield(held, nil)
			}
			var known bool
			if buffer, known = r.split(held.Span, raised, buffer[:0]); !known {
				return yield(held, nil)
			}
			return yield(held, buffer)
		}
		for token := range syntax.Tokens(span.In(r.text)) {
			if !release(token.Kind == syntax.Caret || token.Kind == syntax.Superscript) {
				return
			}
			held = token
			held.Span = token.Shift(span.Start)
		}
		release(false)
	}
}

// mentionsOwnVariable reports whether a variable is written out in span.
func (r *resolver) mentionsOwnVariable(span Span) bool {
	for _, pieces := range r.tokens(span) {
		for _, p := range pieces {
			if p.definition == nil {
				return true
			}
		}
	}
	return false
}

// mentionsVariable is mentionsOwnVariable that also looks into names.
func (r *resolver) mentionsVariable(span Span) bool {
	for _, pieces := range r.tokens(span) {
		for _, p := range pieces {
			if p.definition == nil || p.definition.hasVariable {
				return true
			}
		}
	}
	return false
}

// resolver returns the resolver by which m was read.
func (m *meaning) resolver() *resolver {
	return &resolver{m, m.statement.Text, func(name string) *meaning { return m.lookups[name] }}
}
