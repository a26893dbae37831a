// The fiber under the pointer: a line through the picture, and a card that lists its points.
import type { CurveFiber, FiberPoint, FiberResult, Pixel } from "../src/protocol";
import { counted } from "../src/wording";
import { find, html, svg, tinted } from "./dom";
import { Latest } from "./latest";
import { circle, vertical } from "./picture";
import type { Ask, Viewer } from "./viewer";
import { fiberFacts } from "./wording";

const MAX_CURVES = 3;
const MAX_POINTS = 12;

export class Probe {
  pinned = false;
  private pixel: Pixel | undefined;
  private readonly asking = new Latest((overtaken) => this.fetch(overtaken));

  constructor(
    private readonly ask: Ask,
    private readonly viewer: () => Viewer | undefined,
  ) {}

  get place(): Pixel | undefined {
    return this.pixel;
  }

  moveTo(pixel: Pixel, pinned = false): void {
    this.pixel = pixel;
    this.pinned = pinned;
    this.asking.request();
  }

  /** Call it when the picture changes. */
  refresh(): void {
    if (this.pixel) {
      this.asking.request();
    }
  }

  release(): void {
    this.pixel = undefined;
    this.pinned = false;
    this.hide();
  }

  hide(): void {
    this.asking.abandon();
    find("#fiber").hidden = true;
    find("#overlay .probe").replaceChildren();
  }

  private async fetch(overtaken: () => boolean): Promise<void> {
    const [viewer, pixel] = [this.viewer(), this.pixel];
    if (!viewer || !pixel || viewer.drawing || viewer.choices.graph || !viewer.view.window) {
      this.hide();
      return;
    }
    // The picture's own request reports any trouble with the server.
    const fiber = await this.ask("curvels/fiber", { ...viewer.view, pixel }).catch(() => null);
    if (overtaken()) {
      return;
    }
    if (fiber?.curves.length) {
      this.show(viewer, fiber, pixel);
    } else {
      this.hide();
    }
  }

  private show({ outline, size }: Viewer, fiber: FiberResult, [, row]: Pixel): void {
    const isCurrent = ({ key }: CurveFiber) => Number(key === outline.current?.key);
    const distance = (point: FiberPoint) => Math.abs(point.at - row);
    const currentFirst = fiber.curves.toSorted((a, b) => isCurrent(b) - isCurrent(a));
    const nearest = currentFirst.flatMap(({ points }) => points).toSorted((a, b) => distance(a) - distance(b))[0];
    const rank = ({ special, points }: CurveFiber) => 2 * Number(points.some((point) => point === nearest)) + Number(special);
    const curves = currentFirst.toSorted((a, b) => rank(b) - rank(a));
    const tint = <E extends HTMLElement | SVGElement>(element: E, { key }: CurveFiber) =>
      tinted(element, outline.colors, outline.find(key)?.color ?? 0);

    find("#overlay .probe").replaceChildren(
      vertical(curves.some(({ special }) => special) ? "special" : "", fiber.at),
      ...curves.map((curve) => {
        const inView = curve.points.filter(({ at }) => at >= 0 && at <= size.height);
        return tint(svg("g", {}, ...inView.map((point) => circle("", [fiber.at, point.at], point === nearest ? 6 : 3.5))), curve);
      }),
    );

    const shown = curves.slice(0, MAX_CURVES);
    const x = shown[0]?.variables[0] ?? "x";
    const card = find("#fiber");
    card.replaceChildren(
      html("h2", {}, `${x} ${fiber.x}`, this.pinned && html("small", {}, "pinned · Esc")),
      html(
        "table",
        {},
        html("thead", {}, cells("th", "", "mult.", "branches", "")),
        ...shown.map((curve) => tint(section(curve, row, Math.ceil(MAX_POINTS / shown.length), nearest), curve)),
      ),
      curves.length > shown.length ? html("p", {}, `and ${counted(curves.length - shown.length, "more curve")}`) : "",
    );
    card.classList.toggle("pinned", this.pinned);
    card.classList.toggle("left", fiber.at > size.width / 2);
    card.classList.toggle("top", row > size.height / 2);
    card.hidden = false;
  }
}

/** One curve's rows, top to bottom as in the picture. A long fiber shows the points around the pointer. */
function section(curve: CurveFiber, row: number, limit: number, nearest: FiberPoint | undefined): HTMLElement {
  const y = curve.variables[1];
  const points = curve.points.toReversed();
  const above = points.filter(({ at }) => at < row).length;
  const start = Math.max(0, Math.min(above - Math.floor(limit / 2), points.length - limit));
  const wide = (...children: (Node | string)[]) => html("tr", {}, html("td", { colspan: 4 }, ...children));
  const more = (count: number, side: string) => count > 0 && wide(html("small", {}, `${count} more ${side}`));
  const escape = (end: string, [left, right]: [number, number]) => left + right > 0 && cells("td", `${y} → ${end}`, "", branches(left, right), "");
  return html(
    "tbody",
    {},
    wide(html("b", { class: "swatch" }, curve.name), " ", html("small", {}, fiberFacts(curve))),
    escape("+∞", curve.up),
    more(start, "above"),
    ...points.slice(start, start + limit).map((point) => {
      const line = cells("td", `${y} ${point.y}`, String(point.multiplicity), branches(point.left, point.right), point.singular ?? "");
      line.classList.toggle("nearest", point === nearest);
      return line;
    }),
    more(points.length - start - limit, "below"),
    escape("−∞", curve.down),
  );
}

function branches(left: number, right: number): string {
  return `${left} left, ${right} right`;
}

function cells(tag: "td" | "th", ...texts: string[]): HTMLElement {
  return html("tr", {}, ...texts.map((text) => html(tag, {}, text)));
}
