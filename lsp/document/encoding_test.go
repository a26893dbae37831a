package document

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEncodings(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8":               "x²–y",
		"UTF-8 with mark":     "\xef\xbb\xbfx²–y",
		"UTF-16LE with mark":  "\xff\xfex\x00\xb2\x00\x13\x20y\x00",
		"UTF-16BE with mark":  "\xfe\xff\x00x\x00\xb2\x20\x13\x00y",
		"UTF-16LE":            "x\x00\xb2\x00\x13\x20y\x00",
		"UTF-16BE":            "\x00x\x00\xb2\x20\x13\x00y",
		"UTF-16 past the BMP": "\xff\xfe\x35\xd8\x65\xdc\xb2\x00-\x00y\x00",
		"Windows-1252":        "x\xb2\x96y # caf\xe9",
		"UTF-8 and a stray":   "x²–y # caf\xe9",
	} {
		d, encoding := Read([]byte(data))
		assert.Equal(t, "x^2 - y", polynomials(t, d), name)
		again, err := encoding.Encode(d.Text())
		require.NoError(t, err, name)
		assert.Equal(t, data, string(again), name)
	}
}

func TestEncodeLosesNothing(t *testing.T) {
	for _, data := range []string{"\xff\xfex\x00#\x00\x35\xd8", "\xff\xfex\x00y", "x # \x81"} {
		d, encoding := Read([]byte(data))
		_, err := encoding.Encode(d.Text())
		assert.ErrorContains(t, err, "lose", "%q", data)
	}
	_, western := Read([]byte("x\xb2"))
	_, err := western.Encode("x⁴")
	assert.ErrorContains(t, err, "Windows-1252")
}
