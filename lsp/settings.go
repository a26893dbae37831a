package lsp

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"go.lsp.dev/protocol"
	"go.uber.org/zap"

	"github.com/curvels/curvels/lsp/internal/jobs"
	"github.com/curvels/curvels/lsp/report"
)

const (
	timeoutSetting = serverName + ".timeout"
	defaultDigits  = 6
)

// settings are the user's choices, as docs/protocol.md lists them.
type settings struct {
	onSaveOnly    bool
	timeout       time.Duration
	digits        int
	hoverPictures bool
}

func defaultSettings() settings {
	return settings{timeout: 30 * time.Second, digits: defaultDigits, hoverPictures: true}
}

func (c settings) options() report.Options {
	if c.digits == defaultDigits {
		return report.Options{}
	}
	return report.Options{Digits: c.digits}
}

// budget limits a request's own work as an analysis is limited.
func (c settings) budget(ctx context.Context) (context.Context, context.CancelFunc) {
	if c.timeout == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeoutCause(ctx, c.timeout, jobs.ErrTimeout)
}

// explain names the setting in an error that the budget caused.
func (c settings) explain(err error) error {
	if errors.Is(err, jobs.ErrTimeout) {
		return requestFailed("this did not finish in %v; raise %s to give it longer", c.timeout, timeoutSetting)
	}
	return err
}

// set changes one setting, or tells what it should have been. Names that it
// does not know are the client's own.
func (c *settings) set(name string, value any) (expected string) {
	number, isNumber := value.(float64)
	switch name {
	case "analyzeOn":
		if value != "type" && value != "save" {
			return `"type" or "save"`
		}
		c.onSaveOnly = value == "save"
	case "timeout":
		if !isNumber || number < 0 {
			return "a number of seconds, or 0 for no limit"
		}
		const longest = 1e9 // Seconds; more would overflow.
		c.timeout = time.Duration(min(number, longest) * float64(time.Second))
	case "digits":
		if number < 1 || number > 1000 || number != float64(int(number)) {
			return "a whole number from 1 to 1000"
		}
		c.digits = int(number)
	case "hoverPictures":
		on, ok := value.(bool)
		if !ok {
			return "true or false"
		}
		c.hoverPictures = on
	}
	return ""
}

// with returns the settings after reading an object, which may be wrapped in
// its section, and a complaint for each bad value.
func (c settings) with(raw protocol.LSPAny) (settings, []string) {
	var values map[string]any
	if protocol.Unmarshal(raw, &values) != nil {
		return c, nil
	}
	if section, ok := values[serverName].(map[string]any); ok {
		values = section
	}
	var complaints []string
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if values[name] == nil {
			continue
		}
		if expected := c.set(name, values[name]); expected != "" {
			complaints = append(complaints,
				fmt.Sprintf("The setting %s.%s must be %s, not %s.", serverName, name, expected, encode(values[name])))
		}
	}
	return c, complaints
}

func (s *server) registerSettings() {
	onNotification(s, protocol.MethodWorkspaceDidChangeConfiguration, func(params *protocol.DidChangeConfigurationParams) error {
		s.configure(params.Settings)
		s.askForSettings()
		return nil
	})
}

// followConfiguration reads the settings, and asks to hear of changes.
func (s *server) followConfiguration() {
	s.askForSettings()
	if !valueOf(valueOf(s.client.workspace.DidChangeConfiguration).DynamicRegistration) {
		return
	}
	s.spawn("registering for settings", func() {
		params := &protocol.RegistrationParams{Registrations: []protocol.Registration{{
			ID:              "settings",
			Method:          protocol.MethodWorkspaceDidChangeConfiguration,
			RegisterOptions: encode(map[string]string{"section": serverName}),
		}}}
		if err := s.call(s.ctx, protocol.MethodClientRegisterCapability, params, nil); err != nil {
			s.log.Warn("the client will not tell of changed settings", zap.Error(err))
		}
	})
}

func (s *server) askForSettings() {
	if !valueOf(s.client.workspace.Configuration) {
		return
	}
	s.mu.Lock()
	s.settingsAsked++
	asked := s.settingsAsked
	s.mu.Unlock()
	s.spawn("reading the settings", func() {
		var answer []protocol.LSPAny
		params := &protocol.ConfigurationParams{Items: []protocol.ConfigurationItem{{Section: new(serverName)}}}
		if err := s.call(s.ctx, protocol.MethodWorkspaceConfiguration, params, &answer); err != nil || len(answer) != 1 {
			s.log.Warn("could not read the settings", zap.Error(err))
			return
		}
		s.configureIf(answer[0], func() bool { return asked == s.settingsAsked })
	})
}

func (s *server) configure(raw protocol.LSPAny) {
	s.configureIf(raw, func() bool { return true })
}

// configureIf applies settings to every open file, if current holds under the server's lock.
func (s *server) configureIf(raw protocol.LSPAny, current func() bool) {
	var complaints []string
	s.mu.Lock()
	if before := s.settings; current() {
		s.settings, complaints = before.with(raw)
		if s.settings != before {
			s.pool.SetBudget(s.settings.timeout)
			for _, f := range s.files {
				f.reconfigure(s.settings)
			}
		}
	}
	s.mu.Unlock()
	for _, complaint := range complaints {
		s.showMessage(protocol.MessageTypeWarning, complaint)
	}
}
