package syntax

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// shape writes a tree with every inner node in brackets.
func shape(n *Node, text string) string {
	if n.Child == nil {
		return n.Span().In(text)
	}
	parts := []string{[...]string{Sum: "sum", Product: "product", Power: "power", Signed: "signed", Group: "group", Fraction: "fraction", Call: "call"}[n.Kind]}
	for child := n.Child; child != nil; child = child.Next {
		parts = append(parts, map[TokenKind]string{Minus: "-", Divide: "/"}[child.Op]+shape(child, text))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func TestTrees(t *testing.T) {
	for text, want := range map[string]string{
		"a - b + c":         "(sum a -b c)",
		"-x^2":              "(signed -(power x 2))",
		"x^2^3":             "(power x (power 2 3))",
		"x.^2.^3":           "(power (power x 2) 3)",
		"1/2xy":             "(product 1 /2 xy)",
		"2^-1x":             "(product (power 2 (signed -1)) x)",
		"2e3e - 3":          "(sum (product 2e3 e) -3)",
		`\frac12x²`:         "(product (fraction 1 2) (power x ²))",
		"f(x, y)(a)":        "(product (call f x y) (group a))",
		`\left[x\right]\,y`: "(product (group x) y)",
	} {
		statement := Parse(text).Statements[0]
		require.Nil(t, statement.Problem, text)
		assert.Equal(t, want, shape(statement.Left, text))
	}
}

func TestWhereStatementsEnd(t *testing.T) {
	for text, want := range map[string][]string{
		"a\nb; c":                  {"a", "b;", "c"},
		"a +\n\nb\n* c\nwhere x>0": {"a +\n\nb\n* c\nwhere x>0"},
		"a\n - b\n- c":             {"a\n - b", "- c"},
		"a;\n + b":                 {"a;", "+ b"},
		"(a\n- b)\n(c)":            {"(a\n- b)", "(c)"},
		"a + \nlet b = (\nc := 1":  {"a +", "let b = (", "c := 1"},
		"a ? b +\nc\nd":            {"a ? b +\nc", "d"},
	} {
		var got []string
		for _, statement := range Parse(text).Statements {
			got = append(got, statement.Text)
		}
		assert.Equal(t, want, got)
	}
}

// FuzzParse checks that tokens and statements tile the text, and that trees nest.
func FuzzParse(f *testing.F) {
	for _, text := range []string{
		"let a = 3/2 # c\r\ncurve f(p, q): p^3 = 3apq where 0 <= p < 1\nfiber f at p = 1;intersect f, f",
		`$\frac12\left(x_{1}\right)^{2}\cdot\alpha \le 1$`, "3·𝑥²𝑦⁻³ − 1\\\n2.5*^-8`", "f = @(x,y) x.^2 ...\n- [y", " 2  2\nx + y", "Eq(x, y):\n-\xff",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		done := 0
		for token := range Tokens(text) {
			require.True(t, done <= token.Start && token.Start < token.End && token.End <= len(text))
			done = token.End
		}
		onlyGap := func(gap string) {
			for token := range Tokens(gap) {
				require.Equal(t, semicolon, token.Kind, "%q lies between statements", gap)
			}
		}
		done = 0
		for _, statement := range Parse(text).Statements {
			onlyGap(text[done:statement.Offset])
			require.NotEmpty(t, statement.Text)
			require.Equal(t, statement.Text, statement.Span().In(text))
			if done = statement.Span().End; statement.Problem != nil {
				require.LessOrEqual(t, statement.Problem.Span.End, len(statement.Text))
				continue
			}
			requireNested(t, statement.Left, statement.Equation)
			requireNested(t, statement.Right, statement.Equation)
		}
		onlyGap(text[done:])
	})
}

func requireNested(t *testing.T, n *Node, within Span) {
	for ; n != nil; n = n.Next {
		span := n.Span()
		require.True(t, within.Start <= span.Start && span.Start < span.End && span.End <= within.End, "%v in %v", span, within)
		requireNested(t, n.Child, span)
		within.Start = span.End
	}
}
