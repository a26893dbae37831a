package lsp

import (
	"context"
	"errors"
	"strings"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"go.uber.org/zap"

	"github.com/curvels/curvels/lsp/internal/jobs"
)

// route handles one method or command. Its parameters are valid until it returns or calls [release].
type route func(ctx context.Context, params []byte) (any, error)

type routes struct {
	requests, notifications, commands map[string]route
}

func newRoutes() routes {
	return routes{map[string]route{}, map[string]route{}, map[string]route{}}
}

// onNotification registers a handler that runs in wire order, and so must be
// quick. Each of required is a field of the parameters, such as "textDocument.uri".
func onNotification[P any](s *server, method string, handle func(*P) error, required ...string) {
	s.notifications[method] = func(_ context.Context, raw []byte) (any, error) {
		params, err := decode[P](raw, required...)
		if err != nil {
			return nil, err
		}
		return nil, handle(params)
	}
}

// onRequest registers a handler that holds up later messages until it returns
// or calls [release].
func onRequest[P, R any](s *server, method string, handle func(context.Context, *P) (R, error), required ...string) {
	s.requests[method] = func(ctx context.Context, raw []byte) (any, error) {
		params, err := decode[P](raw, required...)
		if err != nil {
			return nil, err
		}
		return handle(ctx, params)
	}
}

// onDocument registers a request about params.textDocument. The handler gets
// the text as it was when the request came, and runs beside later messages. For
// a document that is not open, the answer is null.
func onDocument[P, R any](s *server, method string, handle func(context.Context, *snapshot, *P) (R, error), required ...string) {
	required = append([]string{"textDocument.uri"}, required...)
	s.requests[method] = func(ctx context.Context, raw []byte) (any, error) {
		params, err := decode[P](raw, required...)
		if err != nil {
			return nil, err
		}
		about, err := decode[protocol.DidCloseTextDocumentParams](raw)
		if err != nil {
			return nil, err
		}
		if snap := s.snapshot(ctx, about.TextDocument.URI); snap != nil {
			return handle(ctx, snap, params)
		}
		return nil, nil
	}
}

// onFile is [onDocument] for our own methods, which name the document in params.uri
// and fail if it is not open.
func onFile[P, R any](s *server, handle func(context.Context, *snapshot, *P) (R, error), required ...string) route {
	return func(ctx context.Context, raw []byte) (any, error) {
		params, err := decode[P](raw, required...)
		if err != nil {
			return nil, err
		}
		about, err := decode[protocol.TextDocumentIdentifier](raw, "uri")
		if err != nil {
			return nil, err
		}
		if snap := s.snapshot(ctx, about.URI); snap != nil {
			return handle(ctx, snap, params)
		}
		return nil, notOpen(about.URI)
	}
}

func invalidParams(format string, args ...any) error {
	return jsonrpc2.Errorf(jsonrpc2.InvalidParams, format, args...)
}

// requestFailed is the error of a well-formed request that cannot be met.
func requestFailed(format string, args ...any) error {
	return jsonrpc2.Errorf(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), format, args...)
}

func notOpen(document uri.URI) error { return invalidParams("%s is not open", document) }

type releaseKey struct{}

// release lets later messages in while this handler goes on. Call it on the
// handler's goroutine, before slow work or a request to the client.
func release(ctx context.Context) { ctx.Value(releaseKey{}).(func())() }

// handler runs every message in wire order. Neither a panic nor a bad
// notification ends the connection.
func (s *server) handler() jsonrpc2.Handler {
	next := protocol.CancelHandler(s.dispatch)
	return func(ctx context.Context, request *jsonrpc2.Request) (answer any, err error) {
		defer func() {
			if value := recover(); value != nil {
				s.reportPanic(request.Method(), value)
				answer, err = nil, jsonrpc2.Errorf(jsonrpc2.InternalError, "internal error: %v", value)
			} else if err != nil && !request.IsCall() && s.phase == running {
				s.log.Warn("ignored "+request.Method(), zap.Error(err))
			}
			if err = wireError(err); !request.IsCall() {
				err = nil
			}
		}()
		// jsonrpc2 pools ctx: a context derived from it would outlive it and crash.
		async := sync.OnceFunc(func() { jsonrpc2.Async(ctx) })
		return next(context.WithValue(jsonrpc2.DetachContext(ctx), releaseKey{}, async), request)
	}
}

func (s *server) dispatch(ctx context.Context, request *jsonrpc2.Request) (any, error) {
	method := request.Method()
	if err := s.phase.admit(method); err != nil {
		return nil, err
	}
	table := s.notifications
	if request.IsCall() {
		table = s.requests
	}
	if handle, ok := table[method]; ok {
		return handle(ctx, request.Params())
	}
	if !request.IsCall() && strings.HasPrefix(method, "$/") {
		return nil, nil
	}
	return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "unknown method %q", method)
}

// wireError gives an error the protocol's code for it.
func wireError(err error) error {
	if coded, ok := errors.AsType[*jsonrpc2.Error](err); ok {
		return coded
	}
	switch {
	case err == nil:
		return nil
	case errors.Is(err, jobs.ErrReleased):
		return protocol.ErrContentModified
	case errors.Is(err, context.Canceled), errors.Is(err, jobs.ErrStopped):
		return protocol.ErrRequestCancelled
	}
	return requestFailed("%v", err)
}
