package document

import (
	"iter"
	"slices"

	"github.com/curvels/curvels/syntax"
)

// Lexeme is a piece of text with a known role. Only a number can span lines.
type Lexeme struct {
	Span Span
	Kind Kind
	// Defines is as in [Occurrence].
	Defines bool
}

// Lexemes returns in order at least those that touch span. Brackets and undefined words have none.
func (d *Document) Lexemes(span Span) []Lexeme {
	if d.refusal != "" {
		return nil
	}
	var lexemes []Lexeme
	for i := max(d.statementAt(span.Start), 0); i < len(d.meanings) && d.statements[i].Span.Start <= span.End; i++ {
		for occurrence := range d.occurrences(i) {
			lexemes = append(lexemes, Lexeme{occurrence.Span, occurrence.Kind, occurrence.Defines})
		}
		lexemes = slices.AppendSeq(lexemes, plainLexemes(d.file.Statements[i]))
	}
	start := d.lineStart(min(span.Start, len(d.text)))
	for comment := range syntax.Comments(d.text[start:]) {
		if comment = comment.Shift(start); comment.Start > span.End {
			break
		}
		lexemes = append(lexemes, Lexeme{Span: comment, Kind: CommentKind})
	}
	slices.SortFunc(lexemes, func(a, b Lexeme) int { return a.Span.Start - b.Span.Start })
	return lexemes
}

// plainLexemes yields the keywords, numbers and operators of a statement.
func plainLexemes(s syntax.Placed) iter.Seq[Lexeme] {
	return func(yield func(Lexeme) bool) {
		for token := range syntax.Tokens(s.Text) {
			lexeme := Lexeme{Span: token.Shift(s.Offset)}
			switch kind := token.Kind; {
			case kind == syntax.Where || kind == syntax.And || token.Span == s.Keyword || token.Span == s.Binder && s.Kind == syntax.Fiber:
				lexeme.Kind = KeywordKind
			case kind == syntax.Numeral || kind == syntax.Superscript:
				lexeme.Kind = NumberKind
			case syntax.Plus <= kind && kind <= syntax.GreaterOrEqual:
				lexeme.Kind = OperatorKind
			default:
				continue
			}
			if !yield(lexeme) {
				return
			}
		}
	}
}
