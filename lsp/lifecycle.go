package lsp

import (
	"context"
	"errors"
	"maps"
	"os"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/lsp/internal/process"
)

type phase int

const (
	created phase = iota
	running
	shutDown
)

var errNoShutdown = errors.New("the client sent exit without shutdown")

// admit returns the error that a method gets in this phase, if any.
func (p phase) admit(method string) error {
	switch {
	case method == protocol.MethodExit:
	case p == created && method != protocol.MethodInitialize:
		return jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "the server is not initialized")
	case p == running && method == protocol.MethodInitialize:
		return jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is already initialized")
	case p == shutDown:
		return jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is shut down")
	}
	return nil
}

func (s *server) registerLifeCycle() {
	onRequest(s, protocol.MethodInitialize, s.initialize, "capabilities")
	onNotification(s, protocol.MethodInitialized, s.initialized)
	onRequest(s, protocol.MethodShutdown, s.shutdown)
	onNotification(s, protocol.MethodExit, s.exit)
}

func (s *server) initialize(_ context.Context, params *protocol.InitializeParams) (*protocol.InitializeResult, error) {
	s.client = newClient(params.Capabilities)
	s.phase = running
	s.configure(params.InitializationOptions)
	s.watchClient(int(valueOf(params.ProcessID)))
	s.spawn("refreshing", s.forwardRefreshes)

	s.capabilities.PositionEncoding = s.client.encoding
	s.capabilities.ExecuteCommandProvider.Commands = slices.Sorted(maps.Keys(s.commands))
	s.announceEditing()
	return &protocol.InitializeResult{
		Capabilities: s.capabilities,
		ServerInfo:   protocol.ServerInfo{Name: serverName, Version: protocol.NewOptional(s.version)},
	}, nil
}

// watchClient stops the server when a process dies. If the client named none, or
// one that cannot be seen, as from inside a container, that is our parent.
func (s *server) watchClient(pid int) {
	if !process.Alive(pid) {
		pid = os.Getppid()
	}
	if wait := process.Watch(pid); wait != nil {
		s.spawn("watching the client", func() {
			wait(s.ctx)
			s.stop(nil)
		})
	}
}

// anything stands for parameters that do not matter.
type anything = protocol.LSPAny

func (s *server) initialized(*anything) error {
	s.followConfiguration()
	return nil
}

func (s *server) shutdown(context.Context, *anything) (any, error) {
	s.phase = shutDown
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, f := range s.files {
		f.close()
	}
	clear(s.files)
	return nil, nil
}

func (s *server) exit(*anything) error {
	if s.phase == shutDown {
		s.stop(nil)
	} else {
		s.stop(errNoShutdown)
	}
	return nil
}
