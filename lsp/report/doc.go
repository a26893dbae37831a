// Package report runs the engine on the statements of a document and tells the
// results: as diagnostics, one-line titles, Markdown, plain text and JSON. It
// knows no LSP type, and serves both the editor and the command line.
//
// A result is immutable and holds no name and no position, so it serves every
// statement with the same Key. All arithmetic is done when it is made; wording
// it for a statement is cheap.
package report
