package wire

import (
	"bytes"
	"strconv"

	"github.com/go-json-experiment/json/jsontext"
	"go.lsp.dev/jsonrpc2"
)

// Head is what the start of a message tells about it. Any field may be missing.
type Head struct {
	ID     jsonrpc2.ID
	Method string
	// URI is that of the text document, as the client spelled it.
	URI string
}

// readHead reads JSON that may be cut short, for as long as it makes sense.
func readHead(start []byte) Head {
	var head Head
	decoder := jsontext.NewDecoder(bytes.NewReader(start))
	for {
		token, err := decoder.ReadToken()
		if err != nil {
			return head
		}
		depth := decoder.StackDepth()
		if _, read := decoder.StackIndex(depth); depth > 3 || read%2 == 1 {
			continue // Too deep to matter, or the name of a member.
		}
		switch place, kind := decoder.StackPointer(), token.Kind(); {
		case place == "/id" && kind == '0':
			head.ID = numberID(token.String())
		case place == "/id" && kind == '"':
			head.ID = jsonrpc2.NewStringID(token.String())
		case place == "/method" && kind == '"':
			head.Method = token.String()
		case place == "/params/textDocument/uri" && kind == '"':
			head.URI = token.String()
		}
	}
}

func numberID(literal string) jsonrpc2.ID {
	number, err := strconv.ParseInt(literal, 10, 64)
	if err != nil {
		return jsonrpc2.ID{}
	}
	return jsonrpc2.NewNumberID(number)
}
