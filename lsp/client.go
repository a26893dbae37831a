package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"go.lsp.dev/protocol"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
)

const serverName = "curvels"

// client is what the client said that it can do. Its parts are never nil.
type client struct {
	textDocument protocol.TextDocumentClientCapabilities
	workspace    protocol.WorkspaceClientCapabilities
	window       protocol.WindowClientCapabilities
	encoding     protocol.PositionEncodingKind
	extras       extras
}

// extras are the client's capabilities under experimental.curvels.
type extras struct {
	Status       bool `json:"status"`
	Preview      bool `json:"preview"`
	Reports      bool `json:"reports"`
	Clipboard    bool `json:"clipboard"`
	Images       bool `json:"images"`
	CommandLinks bool `json:"commandLinks"`
}

func newClient(capabilities protocol.ClientCapabilities) client {
	c := client{
		textDocument: valueOf(capabilities.TextDocument),
		workspace:    valueOf(capabilities.Workspace),
		window:       valueOf(capabilities.Window),
		encoding:     protocol.PositionEncodingKindUTF16,
	}
	known := []protocol.PositionEncodingKind{
		protocol.PositionEncodingKindUTF8, protocol.PositionEncodingKindUTF16, protocol.PositionEncodingKindUTF32,
	}
	for _, offered := range valueOf(capabilities.General).PositionEncodings {
		if slices.Contains(known, offered) {
			c.encoding = offered
			break
		}
	}
	type experimental struct {
		Curvels extras `json:"curvels"`
	}
	if declared, err := decode[experimental](capabilities.Experimental); err == nil {
		c.extras = declared.Curvels
	}
	return c
}

// valueOf returns what an optional field holds, or else the zero value.
func valueOf[T any](optional *T) (value T) {
	if optional != nil {
		value = *optional
	}
	return value
}

// notify sends a notification. If the connection is broken, that ends the server.
func (s *server) notify(method string, params any) {
	if err := s.conn.Notify(s.ctx, method, params); err != nil && s.ctx.Err() == nil {
		s.stop(fmt.Errorf("sending %s: %w", method, err))
	}
}

// call asks the client something. A handler must call [release] first.
func (s *server) call(ctx context.Context, method string, params, answer any) error {
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	_, err := s.conn.Call(ctx, method, params, answer)
	return err
}

func (s *server) showMessage(kind protocol.MessageType, message string) {
	s.notify(protocol.MethodWindowShowMessage, &protocol.ShowMessageParams{Type: kind, Message: message})
}

// copyText puts text on the client's clipboard or, failing that, before the user.
func (s *server) copyText(title, text string) {
	if !s.client.extras.Clipboard {
		s.showMessage(protocol.MessageTypeInfo, text)
		return
	}
	s.notify("curvels/copy", map[string]string{"title": title, "text": text})
}

// forwardRefreshes asks the client to fetch lenses and hints again whenever
// results have come in, but one request at a time.
func (s *server) forwardRefreshes() {
	var methods []string
	if valueOf(valueOf(s.client.workspace.CodeLens).RefreshSupport) {
		methods = append(methods, protocol.MethodWorkspaceCodeLensRefresh)
	}
	if valueOf(valueOf(s.client.workspace.InlayHint).RefreshSupport) {
		methods = append(methods, protocol.MethodWorkspaceInlayHintRefresh)
	}
	for {
		select {
		case <-s.ctx.Done():
			return
		case <-s.refreshes:
		}
		for _, method := range methods {
			if err := s.call(s.ctx, method, nil, nil); err != nil {
				s.log.Warn(method+" failed", zap.Error(err))
			}
		}
	}
}

// reportPanic tells the user of a panic. Call it while recovering, for the stack's sake.
func (s *server) reportPanic(what string, value any) {
	s.log.Error("panic", zap.String("in", what), zap.Any("value", value), zap.Stack("stack"))
	s.showMessage(protocol.MessageTypeError,
		fmt.Sprintf("curvels hit an internal error (%s): %v. The log has the details.", what, value))
}

// newLogger logs to the client, which would show standard error as errors.
func (s *server) newLogger() *zap.Logger {
	encoder := zapcore.NewConsoleEncoder(zapcore.EncoderConfig{MessageKey: "message", EncodeDuration: zapcore.StringDurationEncoder})
	core := func(level zapcore.Level, kind protocol.MessageType) zapcore.Core {
		only := zap.LevelEnablerFunc(func(l zapcore.Level) bool { return l == level })
		return zapcore.NewCore(encoder, zapcore.AddSync(logWriter{s, kind}), only)
	}
	return zap.New(zapcore.NewTee(
		core(zapcore.ErrorLevel, protocol.MessageTypeError),
		core(zapcore.WarnLevel, protocol.MessageTypeWarning),
		core(zapcore.InfoLevel, protocol.MessageTypeInfo),
	))
}

type logWriter struct {
	server *server
	kind   protocol.MessageType
}

func (w logWriter) Write(line []byte) (int, error) {
	w.server.notify(protocol.MethodWindowLogMessage,
		&protocol.LogMessageParams{Type: w.kind, Message: strings.TrimSpace(string(line))})
	return len(line), nil
}
