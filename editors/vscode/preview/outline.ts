import type { Colors, FeaturesResult, Focus, Position, Statement } from "../src/protocol";

/** The statements of the previewed file, and which of them the cursor is on. */
export class Outline {
  statements: Statement[] = [];
  colors: Colors = { light: [], dark: [] };
  loaded = false;
  private key: string | undefined;

  constructor(private cursor?: Position) {}

  get curves(): Statement[] {
    return this.statements.filter(({ kind }) => kind === "curve");
  }

  /** Whether the curves are too many, or too unrelated, to be drawn together. */
  get isGallery(): boolean {
    const related = this.statements.some(({ kind }) => kind === "intersect");
    return this.curves.length > (related ? this.colors.light.length : 3);
  }

  /** Between statements, the last one that the cursor was on. */
  get current(): Statement | undefined {
    return this.find(this.key) ?? this.statements[0];
  }

  find(key: string | undefined): Statement | undefined {
    return this.statements.find((statement) => statement.key === key);
  }

  update({ statements, colors }: FeaturesResult): void {
    this.statements = statements;
    this.colors = colors;
    this.loaded = true;
    this.moveCursor(this.cursor);
  }

  moveCursor(cursor: Position | undefined): void {
    this.cursor = cursor;
    const under = cursor && this.statements.find(({ range }) => range.start.line <= cursor.line && cursor.line <= range.end.line);
    this.key = under?.key ?? this.key;
  }

  select(key: string): void {
    this.key = key;
    this.cursor = undefined;
  }

  /** The feature of the current statement after or before one, going round. */
  neighbour(from: Focus | undefined, step: 1 | -1): Focus | undefined {
    const { current } = this;
    if (!current) {
      return undefined;
    }
    const { key, features } = current;
    const place = features.findIndex(({ kind, index }) => from?.key === key && from.kind === kind && from.index === index);
    const next = features.at(place < 0 ? Math.min(step, 0) : (place + step) % features.length);
    return next && { key, kind: next.kind, index: next.index };
  }
}
