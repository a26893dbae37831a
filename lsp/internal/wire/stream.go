// Package wire frames protocol messages, and survives those that are malformed
// or too large.
package wire

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"strconv"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// MaxMessageSize is the most bytes that the body of a message may hold.
const MaxMessageSize = 64 << 20

// Connect returns a connection over in and out. It calls lost for each message
// that was too large to read, and ended with the cause once the input is over.
func Connect(in io.Reader, out io.Writer, lost func(Head), ended func(error)) jsonrpc2.Conn {
	framed := jsonrpc2.NewHeaderStream(duplex{in, out})
	return jsonrpc2.NewConn(&stream{framed, bufio.NewReader(in), lost, ended}, jsonrpc2.WithCodec(codec{}))
}

type duplex struct {
	io.Reader
	io.Writer
}

func (duplex) Close() error { return nil }

// codec knows the protocol's unions, which jsonrpc2's default does not.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error)   { return protocol.Marshal(v) }
func (codec) Unmarshal(b []byte, v any) error { return protocol.Unmarshal(b, v) }

// stream does its own reading, because jsonrpc2's accepts a gigabyte, keeps its
// largest buffer for ever, and gives up at the first bad message.
type stream struct {
	jsonrpc2.Stream
	in    *bufio.Reader
	lost  func(Head)
	ended func(error)
}

// Read returns the next good message, after answering any bad ones before it.
func (s *stream) Read(ctx context.Context) (jsonrpc2.Message, int64, error) {
	for {
		message, id, err := s.next()
		if refusal, ok := errors.AsType[*jsonrpc2.Error](err); ok {
			_, err = s.Write(ctx, jsonrpc2.NewResponse(id, nil, refusal))
		}
		if err != nil {
			s.ended(err)
			return nil, 0, err
		}
		if message != nil {
			return message, 0, nil
		}
	}
}

// next reads one frame. A *jsonrpc2.Error is the answer that it is owed, under id.
func (s *stream) next() (message jsonrpc2.Message, id jsonrpc2.ID, err error) {
	length, err := s.header()
	if err != nil {
		return nil, id, err
	}
	if length > MaxMessageSize {
		id, err = s.skip(length)
		return nil, id, err
	}
	body := make([]byte, length)
	if _, err := io.ReadFull(s.in, body); err != nil {
		return nil, id, err
	}
	if message, err = jsonrpc2.DecodeMessage(body); err == nil {
		return message, id, nil
	}
	if !protocol.LSPAny(body).IsValid() {
		return nil, id, jsonrpc2.ErrParse
	}
	if head := readHead(body); head.Method != "" {
		id = head.ID
	}
	return nil, id, jsonrpc2.ErrInvalidRequest
}

// header reads up to a blank line and returns the length that was announced.
func (s *stream) header() (int64, error) {
	const field = "content-length:"
	length, started := int64(-1), false
	for {
		line, err := s.in.ReadSlice('\n')
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return 0, err
		}
		line = bytes.ToLower(bytes.TrimSpace(line))
		// After a bad header its body runs into the next one, so look anywhere.
		if at := bytes.LastIndex(line, []byte(field)); at >= 0 {
			if length, err = strconv.ParseInt(string(bytes.TrimSpace(line[at+len(field):])), 10, 64); err != nil {
				length = -1
			}
		}
		switch {
		case len(line) > 0:
			started = true
		case length >= 0:
			return length, nil
		case started:
			return 0, jsonrpc2.NewError(jsonrpc2.ParseError, "the header has no valid Content-Length")
		}
	}
}

// skip passes over a message that is too large, without holding it.
func (s *stream) skip(length int64) (jsonrpc2.ID, error) {
	start := make([]byte, 16<<10)
	if _, err := io.ReadFull(s.in, start); err != nil {
		return jsonrpc2.ID{}, err
	}
	if _, err := io.CopyN(io.Discard, s.in, length-int64(len(start))); err != nil {
		return jsonrpc2.ID{}, err
	}
	head := readHead(start)
	s.lost(head)
	return head.ID, jsonrpc2.Errorf(jsonrpc2.InvalidRequest,
		"too-large: the message has %d bytes, and the limit is %d MB", length, MaxMessageSize>>20)
}
