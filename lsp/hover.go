package lsp

import (
	"context"
	"net/url"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/curvels/curvels/lsp/document"
	"github.com/curvels/curvels/lsp/internal/jobs"
	"github.com/curvels/curvels/lsp/report"
)

func (s *server) registerHover() {
	s.capabilities.HoverProvider = protocol.Boolean(true)
	onDocument(s, protocol.MethodTextDocumentHover, s.hover, "position")
	onNotification(s, "curvels/didChangeTheme", func(params *struct {
		Theme theme `json:"theme"`
	}) error {
		s.darkTheme.Store(params.Theme == darkTheme)
		return nil
	}, "theme")
}

func (s *server) hover(ctx context.Context, snap *snapshot, params *protocol.HoverParams) (*protocol.Hover, error) {
	offset := snap.positions.Offset(params.Position)
	curve, let, span := snap.doc.DefinitionAt(offset)
	var st *statement
	switch {
	case curve != nil:
		st = snap.statementAt(curve.Span.Start)
	case let == nil:
		if st = snap.statementAt(offset); st != nil {
			span = st.span
		} else if let = letAt(snap.doc, offset); let != nil {
			span = let.Span
		}
	}

	content := &protocol.MarkupContent{Kind: s.hoverFormat()}
	switch markdown := content.Kind == protocol.MarkupKindMarkdown; {
	case let != nil:
		content.Value = letHover(let, markdown)
	case st != nil && !st.broken():
		content.Value = s.statementHover(ctx, snap, st, markdown)
	default:
		return nil, nil
	}
	return &protocol.Hover{Contents: content, Range: new(snap.positions.Range(span))}, ctx.Err()
}

func (s *server) hoverFormat() protocol.MarkupKind {
	for _, kind := range valueOf(s.client.textDocument.Hover).ContentFormat {
		if kind == protocol.MarkupKindMarkdown || kind == protocol.MarkupKindPlainText {
			return kind
		}
	}
	return protocol.MarkupKindPlainText
}

func letAt(doc *document.Document, offset int) *document.Let {
	lets := doc.Lets()
	if i := slices.IndexFunc(lets, func(l *document.Let) bool { return l.Span.Contains(offset) }); i >= 0 {
		return lets[i]
	}
	return nil
}

func letHover(let *document.Let, markdown bool) string {
	value, exact := let.Value()
	switch {
	case exact && markdown:
		return "```curve\nlet " + let.Name + " = " + value + "\n```"
	case exact:
		return let.Name + " = " + value
	}
	return titled(let.Name, value, markdown)
}

func titled(title, text string, markdown bool) string {
	if markdown {
		return "**" + report.EscapeMarkdown(title) + "**: " + report.EscapeMarkdown(text)
	}
	return title + ": " + text
}

func (s *server) statementHover(ctx context.Context, snap *snapshot, st *statement, markdown bool) string {
	o := s.glance(ctx, snap, st)
	switch {
	case o.State != jobs.Done:
		return titled(st.title(), snap.headline(st, o), markdown)
	case !markdown:
		return st.text(o.Value)
	}
	// The title comes first, then what a small hover should show without scrolling.
	title, body, _ := strings.Cut(st.markdown(o.Value, s.coordinateLink(snap, st)), "\n")
	parts := []string{title}
	if r, ok := o.Value.(*report.CurveResult); ok && s.client.extras.Images && snap.settings.hoverPictures {
		parts = append(parts, s.hoverPicture(ctx, st, r))
	}
	parts = append(parts, strings.TrimSpace(body), s.commandLinks(snap, st, o.Value))
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "\n\n")
}

// coordinateLink links each irrational coordinate to its digits, for as long as
// the links leave the hover room for its table.
func (s *server) coordinateLink(snap *snapshot, st *statement) report.Link {
	if !s.client.extras.CommandLinks {
		return nil
	}
	room := 8000
	return func(fiber, point int) string {
		arguments := coordinateArguments{target: snap.target(st), Fiber: &fiber}
		if point >= 0 {
			arguments.Point = &point
		}
		link := commandURL(coordinatesCommand, arguments)
		if room -= len(link); room < 0 {
			return ""
		}
		return link
	}
}

func (s *server) commandLinks(snap *snapshot, st *statement, value result) string {
	if !s.client.extras.CommandLinks {
		return ""
	}
	var links []string
	for _, command := range s.commandsFor(snap, st, value) {
		links = append(links, "["+report.EscapeMarkdown(command.Title)+"]("+commandURL(command.Command, snap.target(st))+")")
	}
	return strings.Join(links, " · ")
}

// commandURL keeps percent signs out of the JSON, because VS Code decodes the
// query twice and would spoil the escapes in a document's URI.
func commandURL(command string, argument any) string {
	arguments := strings.ReplaceAll(string(encode([]any{argument})), "%", `\u0025`)
	return "command:" + command + "?" + strings.ReplaceAll(url.QueryEscape(arguments), "+", "%20")
}
