package syntax

import (
	"strings"
	"unicode/utf8"
)

const tabWidth = 8

func isBreak(b byte) bool { return b == '\n' || b == '\r' }

// lineStart returns the start of the line that holds offset.
func lineStart(text string, offset int) int {
	for offset > 0 && !isBreak(text[offset-1]) {
		offset--
	}
	return offset
}

// lineEnd returns the offset of the first line break from offset on, or the end of text.
func lineEnd(text string, offset int) int {
	if i := strings.IndexAny(text[offset:], "\r\n"); i >= 0 {
		return offset + i
	}
	return len(text)
}

// breakLength returns the length of the line break at offset, or 0.
func breakLength(text string, offset int) int {
	switch {
	case strings.HasPrefix(text[offset:], "\r\n"):
		return 2
	case offset < len(text) && isBreak(text[offset]):
		return 1
	}
	return 0
}

// LineBreak returns the first line break in text, or LF if there is none.
func LineBreak(text string) string {
	if i := lineEnd(text, 0); i < len(text) {
		return text[i : i+breakLength(text, i)]
	}
	return "\n"
}

// indentation returns the width of the blank start of the line that holds offset.
func indentation(text string, offset int) int {
	width := 0
	for _, r := range text[lineStart(text, offset):offset] {
		switch {
		case r == '\t':
			width += tabWidth - width%tabWidth
		case isInvisible(r):
		case isSpace(r):
			width++
		default:
			return width
		}
	}
	return width
}

// column returns the number of code points on the line before offset.
func column(text string, offset int) int {
	return utf8.RuneCountInString(text[lineStart(text, offset):offset])
}

func skipBlanks(text string, offset int) int {
	for offset < len(text) && (text[offset] == ' ' || text[offset] == '\t') {
		offset++
	}
	return offset
}
