// Package lsp is the language server. docs/protocol.md describes what it adds
// to the Language Server Protocol.
package lsp

import (
	"context"
	"errors"
	"io"
)

// Serve speaks the protocol with one client until it sends exit, its input
// ends, its process dies or ctx ends. The error is nil unless the connection
// broke or exit came without shutdown; the process should then end with status 1.
// Logs go to the client, never to standard error.
func Serve(ctx context.Context, in io.Reader, out io.Writer, version string) error {
	return errors.New("lsp: not built yet")
}
