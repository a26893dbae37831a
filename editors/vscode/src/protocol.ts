// What the server adds to LSP. docs/protocol.md describes each type.

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export type FeatureKind = "singularPoint" | "asymptote" | "degreeDrop" | "verticalLine" | "fiber" | "tinyComponent" | "point";

export interface Focus {
  key: string;
  kind?: FeatureKind;
  index?: number;
}

export interface Status {
  uri: string;
  version: number;
  curves: number;
  running: number;
  waiting: number;
  failed: number;
  broken: number;
}

export interface Feature {
  kind: FeatureKind;
  index: number;
  label: string;
}

export interface Statement {
  key: string;
  kind: "curve" | "fiber" | "intersect";
  name: string;
  range: Range;
  color: number;
  state: "ready" | "running" | "waiting" | "failed" | "broken";
  stale: boolean;
  summary: string;
  features: Feature[];
}

export interface Colors {
  light: string[];
  dark: string[];
}

export interface FeaturesResult {
  version: number;
  statements: Statement[];
  colors: Colors;
}

export interface Size {
  width: number;
  height: number;
}

export interface View extends Size {
  uri: string;
  window?: string;
  focus?: Focus;
  hidden?: string[];
  only?: string[];
  fiberLines?: boolean;
  graph?: boolean;
}

export type Pixel = [x: number, y: number];
export type Segment = [Pixel, Pixel];

export interface Axis {
  name: string;
  zero?: number;
  ticks?: { at: number; label: string }[];
  offset?: string;
}

export interface Spot {
  at: Pixel;
  kind: "singular" | "isolated" | "open" | "vertex" | "mark";
  label?: string;
  labelAt?: Pixel;
  index: number;
}

export interface Arrow {
  tail: Pixel;
  tip: Pixel;
  label: string;
  labelAt?: Pixel;
}

export interface Drawing {
  name: string;
  color: number;
  paths?: { points: Pixel[]; component: number }[];
  spots?: Spot[];
  asymptotes?: Segment[];
  fibers?: { at: number; index: number }[];
  fiberLines?: boolean;
  rings?: Pixel[];
  arrows?: Arrow[];
  edges?: { segment: Segment; open?: boolean }[];
}

export interface Scene extends Size {
  window?: string;
  graph?: boolean;
  x: Axis;
  y: Axis;
  drawings?: Drawing[];
  marks?: Spot[];
}

export interface SceneResult {
  version: number;
  scene: Scene;
  keys: string[];
}

export interface FiberPoint {
  at: number;
  y: string;
  multiplicity: number;
  left: number;
  right: number;
  singular?: string;
}

export interface CurveFiber {
  key: string;
  name: string;
  variables: [string, string];
  special: boolean;
  degree: number;
  degreeDrop: boolean;
  verticalLine: boolean;
  down: [left: number, right: number];
  up: [left: number, right: number];
  points: FiberPoint[];
}

export interface FiberResult {
  at: number;
  x: string;
  curves: CurveFiber[];
}

export type ExportFormat = "svg" | "png" | "tikz";

export interface Requests {
  "curvels/features": { params: { uri: string }; result: FeaturesResult };
  "curvels/scene": { params: View; result: SceneResult };
  "curvels/fiber": { params: View & { pixel: Pixel }; result: FiberResult | null };
  "curvels/export": { params: View & { format: ExportFormat }; result: { base64: string } };
}

export interface Notifications {
  "curvels/status": Status;
  "curvels/showPreview": { uri: string; focus: Focus };
  "curvels/showReport": { title: string; markdown: string };
  "curvels/copy": { title: string; text: string };
}

/** The server's commands that act on the statement at the cursor and need no other argument. */
export const STATEMENT_COMMANDS = ["analyze", "verify", "coordinates", "nonRealSingularPoints", "measures"] as const;
