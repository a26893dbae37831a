// The preview's webview: joins the session to the page and to the extension.
import type { FromPreview, ToPreview } from "../src/messages";
import type { Focus, Position, SceneResult, Size } from "../src/protocol";
import { paintControls, wireControls } from "./controls";
import { find } from "./dom";
import { StatementList } from "./list";
import { paintPicture } from "./picture";
import { followPointer } from "./pointer";
import { Probe } from "./probe";
import { type Ask, type Choices, Session } from "./session";
import { pictureNotice } from "./wording";

/** What VS Code keeps across reloads: the choices for the last few files, newest first. */
interface Saved {
  uri?: string;
  files: [uri: string, choices: Choices][];
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromPreview): void;
  getState(): Saved | undefined;
  setState(state: Saved): void;
};

const REMEMBERED_FILES = 20;

const host = acquireVsCodeApi();
const waiting = new Map<number, (response: { result?: unknown; error?: string }) => void>();
let files = host.getState()?.files ?? [];
let lastId = Date.now();
let session: Session | undefined;
let serverProblem: string | undefined;
let probed: SceneResult | undefined;
let frame = 0;

const ask: Ask = (method, params) =>
  new Promise((resolve, reject) => {
    const id = ++lastId;
    waiting.set(id, ({ result, error }) => (error === undefined ? resolve(result as never) : reject(new Error(error))));
    host.postMessage({ type: "request", id, method, params });
  });

const plot = find("#plot");
const probe = new Probe(ask, () => session);
const list = new StatementList(choose);

function choose(focus: Focus): void {
  const statement = session?.outline.find(focus.key);
  if (statement && statement !== session?.outline.current) {
    host.postMessage({ type: "reveal", position: statement.range.start });
  }
  session?.focusOn(focus);
}

function plotSize(): Size {
  const pixels = (length: number) => Math.max(16, Math.min(length, 8192));
  return { width: pixels(plot.clientWidth), height: pixels(plot.clientHeight) };
}

function open(uri: string | undefined, cursor: Position | undefined): void {
  session?.close();
  probe.release();
  const choices = files.find(([other]) => other === uri)?.[1];
  session = uri ? new Session(uri, plotSize(), ask, changed, { cursor, choices }) : undefined;
  session?.refresh();
  changed();
}

function changed(): void {
  plot.setAttribute("aria-busy", "true");
  frame ||= requestAnimationFrame(paint);
}

function paint(): void {
  frame = 0;
  paintPicture(session);
  paintControls(session);
  paintNotice();
  list.paint(session);
  plot.setAttribute("aria-busy", String(session !== undefined && !session.problem && (session.drawing || !session.picture)));
  if (session?.drawing) {
    probe.hide();
  } else if (session) {
    if (session.picture !== probed) {
      probed = session.picture;
      probe.refresh();
    }
    remember(session);
  }
}

function paintNotice(): void {
  const text = serverProblem ?? (session ? sessionNotice(session) : "Open a .curve file to see its curves here.");
  find("#notice-text").textContent = text ?? "";
  find("#notice").hidden = !text;
  find("#notice").classList.toggle("problem", Boolean(serverProblem ?? session?.problem));
  find("[data-action=restart]").hidden = !serverProblem;
}

function sessionNotice({ problem, picture, outline, drawing }: Session): string | undefined {
  if (problem || !picture || (drawing && picture.keys.length === 0)) {
    return problem;
  }
  return pictureNotice(outline.statements, outline.current, picture.keys);
}

function remember({ uri, choices, view }: Session): void {
  files = [[uri, choices], ...files.filter(([other]) => other !== uri).slice(0, REMEMBERED_FILES - 1)];
  host.setState({ uri, files });
  host.postMessage({ type: "view", view });
}

function receive(message: ToPreview): void {
  switch (message.type) {
    case "document":
      open(message.uri, message.cursor);
      break;
    case "cursor":
      session?.moveCursor(message.cursor);
      break;
    case "changed":
      session?.refresh();
      break;
    case "focus":
      session?.focusOn(message.focus);
      break;
    case "server":
      serverProblem = message.problem;
      changed();
      break;
    case "response":
      waiting.get(message.id)?.(message);
      waiting.delete(message.id);
      break;
  }
}

addEventListener("message", ({ data }: MessageEvent<ToPreview>) => receive(data));
new ResizeObserver(() => session?.resize(plotSize())).observe(plot);
followPointer(() => session, probe);
wireControls(() => session, probe, (message) => host.postMessage(message));
host.postMessage({ type: "ready" });
