package lsp

import (
	"context"

	"go.lsp.dev/protocol"
)

func (s *server) registerLenses() {
	s.capabilities.CodeLensProvider = &protocol.CodeLensOptions{}
	onDocument(s, protocol.MethodTextDocumentCodeLens, s.codeLenses)
}

func (s *server) codeLenses(ctx context.Context, snap *snapshot, _ *protocol.CodeLensParams) ([]protocol.CodeLens, error) {
	s.settle(ctx, snap)
	lenses := []protocol.CodeLens{}
	for _, st := range snap.statements {
		start := snap.positions.Position(st.span.Start)
		for _, command := range snap.lensCommands(st) {
			lenses = append(lenses, protocol.CodeLens{Range: protocol.Range{Start: start, End: start}, Command: command})
		}
	}
	return lenses, ctx.Err()
}

// lensCommands gives every statement a lens, a broken one too, so that the
// text does not jump up and down while it is typed.
func (snap *snapshot) lensCommands(st *statement) []protocol.Command {
	o, about := st.outcome(), snap.target(st)
	switch snap.condition(st, o) {
	case isBroken:
		return []protocol.Command{newCommand("has an error", showCommand, about)}
	case isRunning:
		return []protocol.Command{newCommand(snap.headline(st, o), showCommand, about)}
	case isWaiting:
		return []protocol.Command{newCommand("not analysed yet: save, or click here", analyzeCommand, about)}
	case isFailed:
		return []protocol.Command{newCommand("the analysis did not finish: click to try again", analyzeCommand, about)}
	}
	words := snap.wording(st, o.Value)
	commands := []protocol.Command{newCommand(words.summary, showCommand, about)}
	for _, lens := range words.lenses {
		commands = append(commands, newCommand(lens.Title, showCommand, showArguments{about, featureKindOf(lens.Code)}))
	}
	return commands
}
