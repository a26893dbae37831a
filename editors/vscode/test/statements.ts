import type { Statement } from "../src/protocol";

export function statement(name: string, line: number, rest: Partial<Statement> = {}): Statement {
  const range = { start: { line, character: 0 }, end: { line, character: 20 } };
  return { key: name, name, kind: "curve", range, color: line, state: "ready", stale: false, summary: "", features: [], ...rest };
}
