package syntax

// MaxNesting is the greatest depth of brackets, signs and exponents.
const MaxNesting = 1000

// NodeKind is the form of an expression.
type NodeKind uint8

// The kinds of node, with their children.
const (
	Number   NodeKind = iota // none: a numeral or a superscript
	Word                     // none: a name, or a product such as "xy"
	Sum                      // two or more terms, each with Op Plus or Minus
	Product                  // two or more factors, each with Op Times or Divide
	Power                    // the base and the exponent
	Signed                   // the operand, with Op Plus or Minus
	Group                    // what stands between the brackets
	Fraction                 // the numerator and the denominator of \frac
	Call                     // a Word and its arguments; "a(x + 1)" may well be a product
)

// Node is an expression. Sums and products are flat, so a long polynomial makes a shallow tree.
type Node struct {
	Kind NodeKind
	// Op joins the node to its parent, and Implied says that it is not written.
	Op      TokenKind
	Implied bool

	start, end int32
	// Child is the first child, and Next the following child of the same parent.
	Child, Next *Node
}

// Span returns the node's place in its statement.
func (n *Node) Span() Span { return Span{int(n.start), int(n.end)} }

// StatementKind is the form of a statement.
type StatementKind uint8

// The kinds of statement.
const (
	// Curve is an equation, bare or after "curve NAME:" or "NAME:".
	Curve StatementKind = iota
	// Let is "let NAME = ...".
	Let
	// Definition is "NAME := ..." or "poly NAME = ...".
	Definition
	// Assignment is "NAME = ...", which is an equation unless the name is new.
	Assignment
	// Fiber is "fiber NAME at ...".
	Fiber
	// Intersect is "intersect NAME, NAME".
	Intersect
)

// Doubt is a reason to think that the next statement was meant as part of this one.
type Doubt uint8

// The doubts.
const (
	NoDoubt    Doubt = iota
	MinusBelow       // the next line starts with a minus sign
	DigitBelow       // a long line ends in a digit, and the next starts with one
)

// Statement is one immutable statement. Its spans count from the start of Text.
// A span for a part that it lacks is empty. With a Problem, only the header is to be trusted.
type Statement struct {
	Kind StatementKind
	Text string

	Keyword, Name Span
	// Variables are those that the header declares.
	Variables []Span
	// Binder is the ":", "=", ":=" or "at" that ends the header.
	Binder Span
	// Target is the header of an Assignment, read as an expression.
	Target *Node
	// Operands are the curves that a Fiber or an Intersect names.
	Operands []Span

	// Equation covers Left and Right. Right is nil if there is no second side.
	Equation    Span
	Left, Right *Node
	// Conditions are those after "where". A chain gives one for each sign.
	Conditions []Condition

	Doubt   Doubt
	Problem *Problem
}

// Condition is an inequality.
type Condition struct {
	Left, Right *Node
	Relation    TokenKind
}

// ProblemKind sorts the reasons why a statement cannot be read.
type ProblemKind uint8

// The kinds of problem.
const (
	Malformed ProblemKind = iota
	TooDeep
	NotPolynomial
)

// Problem is the first thing in a statement that cannot be read.
type Problem struct {
	Kind    ProblemKind
	Span    Span
	Message string
	Fixes   []Fix
}
