// What the extension and the preview's webview say to each other.
import type { Focus, Position, Requests, View } from "./protocol";

/** The requests that the extension passes on to the server. */
export const PREVIEW_METHODS = ["curvels/features", "curvels/scene", "curvels/fiber"] as const;
export type PreviewMethod = (typeof PREVIEW_METHODS)[number];

export type ToPreview =
  | { type: "document"; uri?: string; cursor?: Position }
  | { type: "cursor"; cursor: Position }
  | { type: "changed" }
  | { type: "focus"; focus: Focus }
  | { type: "server"; problem?: string }
  | { type: "response"; id: number; result?: unknown; error?: string };

/** A request cancels the one before it of the same method. */
export interface PreviewRequest {
  type: "request";
  id: number;
  method: PreviewMethod;
  params: Requests[PreviewMethod]["params"];
}

export type FromPreview =
  | PreviewRequest
  | { type: "ready" }
  | { type: "view"; view: View }
  | { type: "reveal"; position: Position }
  | { type: "export" }
  | { type: "restart" };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
