package document

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

type charset uint8

const (
	utf8Charset charset = iota
	utf16Little
	utf16Big
	windows1252
)

const byteOrderMark = "\uFEFF"

// Encoding is the way a file's text is stored. Its zero value is plain UTF-8.
type Encoding struct {
	charset charset
	marked  bool
	// lossy says that some bytes were not text in the charset.
	lossy bool
}

// decode returns the text of a file without its byte-order mark. Stray bytes in
// UTF-8 stay as they are: the parser reports those that are outside comments.
func decode(data []byte) (string, Encoding) {
	encoding := Encoding{charset: detectCharset(data)}
	var text string
	switch encoding.charset {
	case utf8Charset:
		text = string(data)
	case utf16Little, utf16Big:
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = encoding.byteOrder().Uint16(data[2*i:])
		}
		text = string(utf16.Decode(units)) + strings.Repeat(string(utf8.RuneError), len(data)%2)
	case windows1252:
		var decoded strings.Builder
		for _, b := range data {
			decoded.WriteRune(charmap.Windows1252.DecodeByte(b))
		}
		text = decoded.String()
	}
	text, encoding.marked = strings.CutPrefix(text, byteOrderMark)
	if encoding.charset != utf8Charset {
		again, err := encoding.Encode(text)
		encoding.lossy = err != nil || !bytes.Equal(again, data)
	}
	return text, encoding
}

func detectCharset(data []byte) charset {
	switch {
	case bytes.HasPrefix(data, []byte(byteOrderMark)):
		return utf8Charset
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}):
		return utf16Little
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}):
		return utf16Big
	}
	// In UTF-16 each ASCII character has a zero byte, always on the same side.
	var zeros [2]int
	for i, b := range data[:min(len(data), 4096)] {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch least := min(len(data), 4096) / 16; {
	case zeros[1] > max(2*zeros[0], least):
		return utf16Little
	case zeros[0] > max(2*zeros[1], least):
		return utf16Big
	case isMostlyUTF8(data):
		return utf8Charset
	}
	return windows1252
}

// isMostlyUTF8 reports whether data has no more stray bytes than well-formed sequences of several.
func isMostlyUTF8(data []byte) bool {
	if utf8.Valid(data) {
		return true
	}
	balance := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			balance++
		} else if r == utf8.RuneError {
			balance--
		}
		data = data[size:]
	}
	return balance >= 0
}

type byteOrder interface {
	binary.ByteOrder
	binary.AppendByteOrder
}

func (e Encoding) byteOrder() byteOrder {
	if e.charset == utf16Big {
		return binary.BigEndian
	}
	return binary.LittleEndian
}

// Encode returns text as the bytes of a file, with the byte-order mark it had.
// It fails if the encoding lacks a character, or if decoding lost any bytes.
func (e Encoding) Encode(text string) ([]byte, error) {
	if e.lossy {
		return nil, errors.New("some bytes of the file are not text in its encoding, and rewriting it would lose them")
	}
	if e.marked {
		text = byteOrderMark + text
	}
	data := make([]byte, 0, len(text))
	switch e.charset {
	case utf8Charset:
		data = append(data, text...)
	case utf16Little, utf16Big:
		for _, unit := range utf16.Encode([]rune(text)) {
			data = e.byteOrder().AppendUint16(data, unit)
		}
	case windows1252:
		for _, r := range text {
			b, ok := charmap.Windows1252.EncodeRune(r)
			if !ok {
				return nil, fmt.Errorf("the file's encoding, Windows-1252, lacks %#U", r)
			}
			data = append(data, b)
		}
	}
	return data, nil
}
