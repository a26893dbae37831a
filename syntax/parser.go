package syntax

import "strings"

// parser reads one statement. Its scanner's text starts where the statement does.
type parser struct {
	scanner
	statement *Statement
	nodes     *arena

	// file and offset place the statement, for the sake of indentation.
	file   string
	offset int

	// kind is the current token's, or end once the statement is over or has failed.
	kind     TokenKind
	previous Token
	// awaiting says that previous needs something after it, though its kind need not.
	awaiting  bool
	hasEquals bool
	brackets  int
	nesting   int
	indent    int
	reach     int
	// over says that the current token lies outside the statement.
	over bool
}

// arena hands out nodes from blocks, to spare the allocator.
type arena struct {
	block []Node
}

func (a *arena) node() *Node {
	const smallestBlock, largestBlock = 16, 1024
	if len(a.block) == cap(a.block) {
		a.block = make([]Node, 0, min(max(2*cap(a.block), smallestBlock), largestBlock))
	}
	a.block = a.block[:len(a.block)+1]
	return &a.block[len(a.block)-1]
}

// parseStatement reads the statement whose first token starts at offset.
func parseStatement(file string, offset int, nodes *arena) Placed {
	statement := new(Statement)
	p := parser{scanner: scanner{text: file[offset:]}, statement: statement, nodes: nodes, file: file, offset: offset, indent: -1}
	p.next()
	p.kind = p.token.Kind

	if !p.exponentLine() {
		if !p.foreignStart() {
			p.header()
			p.body()
		}
		p.finish()
	}
	// The copy lets go of the file, of which each edit makes another.
	statement.Text = strings.Clone(p.text[:p.previous.End])
	if problem := statement.Problem; problem != nil && problem.Kind == Malformed {
		explainDeclaration(statement)
	}
	return Placed{statement, offset, offset + max(p.reach, p.token.End)}
}

// advance moves on by one token, and decides whether that belongs to the statement.
func (p *parser) advance() {
	if p.kind != end {
		p.step()
	}
}

func (p *parser) step() {
	switch p.token.Kind {
	case Open:
		p.brackets++
	case Close:
		p.brackets = max(p.brackets-1, 0)
	case Equals:
		p.hasEquals = true
	default:
	}
	p.previous = p.token
	p.next()
	p.kind = p.token.Kind
	if p.kind == end || p.previous.Kind == semicolon || p.token.afterBreak && !p.goesOn() {
		p.kind, p.over = end, true
	}
	p.awaiting = false
}

// take passes the current token and returns its span.
func (p *parser) take() Span {
	span := p.token.Span
	p.advance()
	return span
}

// takeAwaiting is take for a word or colon after which the statement may go on to the next line.
func (p *parser) takeAwaiting() Span {
	p.awaiting = true
	return p.take()
}

// peek moves a copy of the scanner on, and remembers how far the statement's reading depends.
func (p *parser) peek(ahead *scanner) Token {
	ahead.next()
	p.reach = max(p.reach, ahead.token.End)
	return ahead.token
}

func (p *parser) spelling() string { return p.token.In(p.text) }

// fail records the first problem, and hides the remaining tokens so that every loop ends.
func (p *parser) fail(span Span, message string, fixes ...Fix) {
	p.failAs(Malformed, span, message, fixes...)
}

func (p *parser) failAs(kind ProblemKind, span Span, message string, fixes ...Fix) {
	if p.statement.Problem == nil {
		p.statement.Problem = &Problem{kind, span, message, fixes}
	}
	p.kind = end
}

func (p *parser) body() {
	if p.statement.Kind == Intersect || p.statement.Problem != nil {
		return
	}
	start := p.token.Start
	if strings.HasPrefix(p.text[start:], `{\displaystyle`) { // Wikipedia wraps each formula so.
		open := p.take()
		if p.equation(); p.kind == period || p.kind == Comma {
			p.advance()
		}
		p.close(open)
	} else {
		p.equation()
	}
	p.statement.Equation = Span{start, p.previous.End}
	if p.kind != Where {
		return
	}
	if kind := p.statement.Kind; kind == Let || kind == Fiber {
		p.fail(p.token.Span, `only a curve can have a "where" clause`)
	}
	for more := true; more; more = p.kind == Comma || p.kind == And {
		p.advance()
		p.conditions()
	}
}

func (p *parser) equation() {
	if p.kind == Identifier && p.spelling() == "Eq" && p.isTwoArgumentCall() {
		p.advance()
		open := p.take()
		p.statement.Left = p.sum()
		if p.kind != Comma {
			p.unexpected()
		}
		p.advance()
		p.statement.Right = p.sum()
		p.close(open)
		return
	}
	p.statement.Left = p.sum()
	if p.kind != Equals {
		return
	}
	if p.statement.Kind == Let {
		p.fail(p.token.Span, `a "let" names an expression; write "curve NAME: ..." to name an equation`)
	}
	p.advance()
	p.statement.Right = p.sum()
}

// isTwoArgumentCall tells SymPy's Eq(a, b) from the product E·q·(a).
func (p *parser) isTwoArgumentCall() bool {
	ahead := p.scanner
	for depth := 0; ; {
		switch token := p.peek(&ahead); {
		case token.Kind == Open:
			depth++
		case depth == 0 || token.Kind == end || token.Kind == Equals || token.Kind == Identifier && token.In(p.text) == "Eq":
			return false
		case token.Kind == Close:
			depth--
		case token.Kind == Comma && depth == 1:
			return true
		}
	}
}

// conditions reads a chain such as "0 <= x < 1".
func (p *parser) conditions() {
	left := p.sum()
	if !p.kind.isComparison() {
		p.fail(left.Span(), `a condition needs <, <=, > or >=, as in "where 0 <= x <= 1, y > 0"`)
	}
	for p.kind.isComparison() {
		relation := p.kind
		p.advance()
		right := p.sum()
		p.statement.Conditions = append(p.statement.Conditions, Condition{left, right, relation})
		left = right
	}
}

// finish passes the closing mark, or all that is left of a broken statement.
func (p *parser) finish() {
	switch {
	case p.kind == end:
		if p.statement.Problem == nil {
			p.statement.Doubt = p.doubt()
		}
	case p.kind == semicolon || (p.kind == colon || p.kind == period || p.kind == Comma) && p.closesStatement():
		p.previous, p.over = p.token, true
	default:
		p.unexpected()
	}
	for !p.over {
		p.step()
	}
}

// closesStatement reports whether the current colon, full stop or comma is no part of something longer.
func (p *parser) closesStatement() bool {
	ahead := p.scanner
	following := p.peek(&ahead)
	if p.kind == Comma && !following.afterFence {
		return false // Only a comma that ends a LaTeX formula closes it.
	}
	return following.Kind == end || following.afterBreak || p.kind == colon && p.startsHeader(ahead)
}
