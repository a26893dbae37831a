package document

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// blockSize bounds the bytes that are counted to find a column, however long its line is.
const blockSize = 1024

type lineIndex struct {
	starts []int32
	// characters counts the code points before each block.
	characters []int32
}

func (d *Document) indexLines() *lineIndex {
	index := &lineIndex{starts: make([]int32, 1, strings.Count(d.text, "\n")+1)}
	var characters int32
	for i := range len(d.text) {
		if i%blockSize == 0 {
			index.characters = append(index.characters, characters)
		}
		b := d.text[i]
		if utf8.RuneStart(b) {
			characters++
		}
		if b == '\n' || b == '\r' && !strings.HasPrefix(d.text[i:], "\r\n") {
			index.starts = append(index.starts, int32(i+1))
		}
	}
	index.characters = append(index.characters, characters)
	return index
}

// Position returns the line and column of an offset, both from 1. Columns count
// code points, and a line ends at LF, CRLF or CR.
func (d *Document) Position(offset int) (line, column int) {
	offset = min(max(offset, 0), len(d.text))
	line, start := d.lineOf(offset)
	return line, d.charactersBefore(offset) - d.charactersBefore(start) + 1
}

func (d *Document) charactersBefore(offset int) int {
	count := int(d.lines().characters[offset/blockSize])
	for i := offset - offset%blockSize; i < offset; i++ {
		if utf8.RuneStart(d.text[i]) {
			count++
		}
	}
	return count
}

// lineOf returns the number, from 1, and the start of the line that holds offset.
func (d *Document) lineOf(offset int) (line, start int) {
	starts := d.lines().starts
	line, _ = slices.BinarySearch(starts, int32(offset+1))
	return line, int(starts[line-1])
}

func (d *Document) lineStart(offset int) int {
	_, start := d.lineOf(offset)
	return start
}

// indentAt returns the blanks that start the line of offset.
func (d *Document) indentAt(offset int) string {
	line := d.text[d.lineStart(offset):offset]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}
