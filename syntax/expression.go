package syntax

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// node makes a node from start to the end of the last token passed.
func (p *parser) node(kind NodeKind, start int, child *Node) *Node {
	n := p.nodes.node()
	n.Kind, n.start, n.end, n.Child = kind, int32(start), int32(max(start, p.previous.End)), child
	return n
}

func (p *parser) leaf(kind NodeKind) *Node { return p.node(kind, p.take().Start, nil) }

func (p *parser) sum() *Node {
	first := p.product()
	if p.kind != Plus && p.kind != Minus {
		return first
	}
	first.Op = Plus
	for last := first; p.kind == Plus || p.kind == Minus; last = last.Next {
		op := p.kind
		p.advance()
		last.Next = p.product()
		last.Next.Op = op
	}
	return p.node(Sum, int(first.start), first)
}

func (p *parser) product() *Node {
	first := p.signed(p.power)
	last := first
	for {
		op, implied := p.kind, false
		switch p.kind {
		case Times, Divide:
			p.advance()
		case Numeral, Identifier, Open, frac:
			op, implied = Times, true
			p.checkImpliedProduct(last)
		default:
			if last == first {
				return first
			}
			first.Op = Times
			return p.node(Product, int(first.start), first)
		}
		last.Next = p.signed(p.power)
		last = last.Next
		last.Op, last.Implied = op, implied
	}
}

// signed reads any number of signs and then an operand.
func (p *parser) signed(operand func() *Node) *Node {
	if p.kind != Plus && p.kind != Minus {
		return operand()
	}
	start, op := p.token.Start, p.kind
	p.enter()
	p.advance()
	child := p.signed(operand)
	child.Op = op
	p.nesting--
	return p.node(Signed, start, child)
}

func (p *parser) enter() {
	if p.nesting++; p.nesting > MaxNesting {
		p.failAs(TooDeep, p.token.Span, "brackets, signs and exponents nest more than "+strconv.Itoa(MaxNesting)+" deep")
	}
}

func (p *parser) power() *Node {
	base := p.primary()
	nesting := p.nesting
	for p.kind == Caret && p.text[p.token.Start] == '.' { // MATLAB's powers group to the left.
		p.enter()
		p.advance()
		base.Next = p.signed(p.primary)
		base = p.node(Power, int(base.start), base)
	}
	switch p.kind {
	case Caret:
		p.enter()
		p.advance()
		base.Next = p.signed(p.power)
		base = p.node(Power, int(base.start), base)
	case Superscript:
		base.Next = p.leaf(Number)
		base = p.node(Power, int(base.start), base)
	default:
	}
	p.nesting = nesting
	return base
}

func (p *parser) primary() *Node {
	switch p.kind {
	case Numeral:
		return p.leaf(Number)
	case Identifier:
		word := p.leaf(Word)
		if p.kind == Open && !p.token.afterBreak && !p.token.afterFence && p.text[p.token.End-1] != '{' {
			return p.call(word)
		}
		return word
	case Open:
		return p.group()
	case frac:
		start := p.take().Start
		numerator := p.argument()
		numerator.Next = p.argument()
		return p.node(Fraction, start, numerator)
	default:
		p.missingOperand()
		return p.node(Number, p.previous.End, nil)
	}
}

func (p *parser) group() *Node {
	p.enter()
	open := p.take()
	inner := p.sum()
	p.close(open)
	p.nesting--
	return p.node(Group, open.Start, inner)
}

func (p *parser) call(word *Node) *Node {
	p.enter()
	open := p.take()
	word.Next = p.sum()
	for last := word.Next; p.kind == Comma; last = last.Next {
		p.advance()
		last.Next = p.sum()
	}
	p.close(open)
	p.nesting--
	return p.node(Call, int(word.start), word)
}

// argument reads one argument of \frac: a group, or one character as in \frac12.
func (p *parser) argument() *Node {
	first := p.byteAt(p.token.Start)
	switch {
	case p.kind == Open && first == '{':
		return p.group()
	case p.kind == Numeral && isDigit(first):
		p.token.End = p.token.Start + 1
		return p.leaf(Number)
	case p.kind == Identifier && isASCIILetter(first):
		p.token.End = p.token.Start + 1
		return p.leaf(Word)
	}
	p.fail(p.previous.Span, `\frac needs two arguments, as in \frac{x}{2}`)
	return p.node(Number, p.previous.End, nil)
}

// close passes the bracket that matches the one at open.
func (p *parser) close(open Span) {
	opening := open.In(p.text)
	closing := closingBracket(opening)
	switch {
	case p.kind == Close && lastRune(p.spelling()) == closing:
		p.advance()
	case p.kind == Close:
		p.fail(p.token.Span, quote(opening)+" is closed by "+quote(p.spelling()))
	case p.kind == end || p.kind == semicolon || p.kind == Equals || p.kind == Where:
		p.fail(open, quote(opening)+" is never closed")
	default:
		p.unexpected()
	}
}

func closingBracket(opening string) rune {
	return rune(")]}"[max(strings.IndexRune("([{", lastRune(opening)), 0)])
}

func lastRune(text string) rune {
	r, _ := utf8.DecodeLastRuneInString(text)
	return plain(r)
}
