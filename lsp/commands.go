package lsp

import (
	"context"
	"errors"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/lsp/internal/jobs"
	"github.com/curvels/curvels/lsp/report"
)

const (
	showCommand        = "curvels.server.show"
	analyzeCommand     = "curvels.server.analyze"
	verifyCommand      = "curvels.server.verify"
	nonRealCommand     = "curvels.server.nonRealSingularPoints"
	measuresCommand    = "curvels.server.measures"
	coordinatesCommand = "curvels.server.coordinates"
)

// target names the statement that a command is about. Other arguments embed it.
type target struct {
	URI      uri.URI            `json:"uri"`
	Key      string             `json:"key,omitempty"`
	Position *protocol.Position `json:"position,omitzero"`
}

func (t *target) statement(snap *snapshot) (*statement, error) {
	switch {
	case t.Key != "":
		if st := snap.statementByKey(t.Key); st != nil {
			return st, nil
		}
		return nil, requestFailed("the statement %q is no longer in the file", t.Key)
	case t.Position == nil:
		return nil, invalidParams("the command needs a key or a position")
	}
	if st := snap.statementAt(snap.positions.Offset(*t.Position)); st != nil {
		return st, nil
	}
	// A cursor in the margin or the comment of a statement's line means that statement.
	for _, st := range snap.statements {
		if at := snap.positions.Range(st.span); at.Start.Line <= t.Position.Line && t.Position.Line <= at.End.Line {
			return st, nil
		}
	}
	return nil, requestFailed("put the cursor on a curve first")
}

func (snap *snapshot) target(st *statement) target { return target{URI: snap.uri, Key: st.key} }

func newCommand(title, name string, argument any) protocol.Command {
	return protocol.Command{Title: title, Command: name, Arguments: []protocol.LSPAny{encode(argument)}}
}

// onCommand registers a command whose argument A embeds [target]. The handler
// may get a broken statement. It shows its own answer, and returns it as text.
func onCommand[A any, P interface {
	*A
	statement(*snapshot) (*statement, error)
}](s *server, name string, run func(context.Context, *snapshot, *statement, P) (string, error), required ...string) {
	s.commands[name] = onFile(s, func(ctx context.Context, snap *snapshot, argument *A) (string, error) {
		st, err := P(argument).statement(snap)
		if err != nil {
			return "", err
		}
		return run(ctx, snap, st, argument)
	}, required...)
}

func (s *server) registerCommands() {
	onRequest(s, protocol.MethodWorkspaceExecuteCommand, s.executeCommand, "command")
	onCommand(s, showCommand, s.show)
	onCommand(s, analyzeCommand, s.analyze)
	onCommand(s, verifyCommand, s.verify)
	onCommand(s, nonRealCommand, s.extendedReport("Non-real singular points", func(o *report.Options) { o.NonReal = true }))
	onCommand(s, measuresCommand, s.extendedReport("Measures", func(o *report.Options) { o.Measures = true }))
	onCommand(s, coordinatesCommand, s.coordinates)
}

func (s *server) executeCommand(ctx context.Context, params *protocol.ExecuteCommandParams) (any, error) {
	run, ok := s.commands[params.Command]
	if !ok {
		return nil, invalidParams("unknown command %q", params.Command)
	}
	if len(params.Arguments) != 1 {
		return nil, invalidParams("%s takes one argument", params.Command)
	}
	return run(ctx, params.Arguments[0])
}

// commandsFor returns what a hover or a code action can offer for a statement.
// The value is nil if it has none yet.
func (s *server) commandsFor(snap *snapshot, st *statement, value result) []protocol.Command {
	var commands []protocol.Command
	offer := func(wanted bool, title, name string) {
		if wanted && !st.broken() {
			commands = append(commands, newCommand(title, name, snap.target(st)))
		}
	}
	offer(s.client.extras.Preview, "Preview", showCommand)
	offer(len(irrationalCoordinates(st, value)) > 0, "More digits", coordinatesCommand)
	offer(st.curve != nil, "Verify", verifyCommand)
	offer(st.curve != nil, "Non-real singular points", nonRealCommand)
	offer(st.curve != nil, "Measures", measuresCommand)
	return commands
}

type showArguments struct {
	target
	Kind featureKind `json:"kind,omitempty"`
}

func (s *server) show(ctx context.Context, snap *snapshot, st *statement, arguments *showArguments) (string, error) {
	if s.client.extras.Preview {
		s.notify("curvels/showPreview", map[string]any{"uri": snap.uri, "focus": focus{Key: st.key, Kind: arguments.Kind}})
		// The preview shows the progress or the error, and fills in by itself.
		o := st.outcome()
		if snap.condition(st, o) == isWaiting {
			st.job.Start(s.task(snap, st, full))
		}
		if o.State != jobs.Done {
			return st.title() + ": " + snap.headline(st, st.outcome()), nil
		}
		return details(st, o.Value, arguments.Kind), nil
	}
	value, err := s.demand(ctx, snap, st)
	if err != nil {
		return "", err
	}
	return s.tell(details(st, value, arguments.Kind)), nil
}

// details lists a statement's features of one kind or, for no kind, tells all.
func details(st *statement, value result, kind featureKind) string {
	var lines []string
	for _, f := range featuresOf(st.curve, value) {
		if f.Kind == kind {
			lines = append(lines, f.Label)
		}
	}
	if len(lines) == 0 {
		return st.text(value)
	}
	return st.title() + ": " + strings.Join(lines, ";\n")
}

// tell shows the start of a text in a message, and returns the text.
func (s *server) tell(text string) string {
	const longest = 4000
	shown := strings.TrimSpace(text)
	if len(shown) > longest {
		shown = strings.ToValidUTF8(shown[:longest], "") + "…"
	}
	s.showMessage(protocol.MessageTypeInfo, shown)
	return text
}

// showReport shows a long answer, and returns its plain form.
func (s *server) showReport(title, markdown, text string) string {
	if !s.client.extras.Reports {
		return s.tell(text)
	}
	s.notify("curvels/showReport", map[string]string{"title": title, "markdown": markdown})
	return text
}

func (s *server) analyze(ctx context.Context, snap *snapshot, st *statement, _ *target) (string, error) {
	if !st.broken() {
		st.job.Forget()
	}
	value, err := s.demand(ctx, snap, st)
	if err != nil {
		return "", err
	}
	summary := st.title() + ": " + st.summary(value)
	if !valueOf(valueOf(s.client.workspace.CodeLens).RefreshSupport) {
		s.tell(summary) // Otherwise the lens that was clicked will say it.
	}
	return summary, nil
}

func needCurve(st *statement) error {
	switch {
	case st.kind != curveKind:
		return requestFailed("this command is for a curve, not for %s", st.title())
	case st.broken():
		return errBroken(st)
	}
	return nil
}

func (s *server) verify(ctx context.Context, snap *snapshot, st *statement, _ *target) (string, error) {
	if err := needCurve(st); err != nil {
		return "", err
	}
	value, err := s.demand(ctx, snap, st)
	if err != nil {
		return "", err
	}
	err = s.labour(ctx, snap, st, "Verifying "+st.title(), func(ctx context.Context, _ *progress) error {
		return value.(*report.CurveResult).Curve.Verify(ctx)
	})
	if errors.Is(err, engine.ErrDisagreement) {
		// Some clients only log a command's error, and this one must be seen.
		message := st.title() + ": " + report.Failure(st.anchor, err).Message
		s.showMessage(protocol.MessageTypeError, message)
		return "", requestFailed("%s", message)
	}
	if err != nil {
		return "", err
	}
	return s.tell(st.title() + " is verified: adjacency boxes give the same branch counts."), nil
}

// extendedReport returns a command that shows a curve's report with one more section.
func (s *server) extendedReport(section string, ask func(*report.Options)) func(context.Context, *snapshot, *statement, *target) (string, error) {
	return func(ctx context.Context, snap *snapshot, st *statement, _ *target) (string, error) {
		if err := needCurve(st); err != nil {
			return "", err
		}
		title := section + " of " + st.title()
		var value result
		err := s.labour(ctx, snap, st, title, func(ctx context.Context, p *progress) (err error) {
			options := snap.settings.options()
			options.Progress = p.report
			ask(&options)
			value, err = s.compute(st, ctx, options)
			return err
		})
		if err != nil {
			return "", err
		}
		return s.showReport(title, st.markdown(value, nil), st.text(value)), nil
	}
}

// labour does a command's own work on a statement: within the time budget, with
// progress, and only for as long as the statement's equations are in a file.
func (s *server) labour(ctx context.Context, snap *snapshot, st *statement, title string, work func(context.Context, *progress) error) error {
	ctx, p := s.startProgress(ctx, title)
	defer p.end()
	defer context.AfterFunc(st.job.Context(), func() { p.cancel(jobs.ErrReleased) })()
	ctx, cancel := snap.settings.budget(ctx)
	defer cancel()
	return snap.settings.explain(causeOf(ctx, work(ctx, p)))
}
