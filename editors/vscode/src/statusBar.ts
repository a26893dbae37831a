import * as vscode from "vscode";
import { type Cursor, isCurveFile } from "./cursor";
import type { Status } from "./protocol";
import type { Server } from "./server";
import { statusText } from "./wording";

/** Shows the state of the server and of the active curve file. */
export function createStatusBar(server: Server, cursor: Cursor): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Left);
  item.name = "curvels";
  const statuses = new Map<string, Status>();

  function update(): void {
    const document = vscode.window.activeTextEditor?.document ?? cursor.place?.document;
    if (!document || !isCurveFile(document)) {
      item.hide();
      return;
    }
    if (server.state.kind === "down") {
      item.text = "$(error) curvels is not running";
      item.tooltip = `${server.state.problem}\nClick to restart it.`;
      item.command = "curvels.restart";
      item.backgroundColor = new vscode.ThemeColor("statusBarItem.errorBackground");
    } else {
      const status = statuses.get(document.uri.toString());
      item.text = status ? statusText(status) : "$(sync~spin) curvels";
      item.tooltip = "curvels: click to open the preview.";
      item.command = "curvels.showPreview";
      item.backgroundColor = undefined;
    }
    item.show();
  }

  server.on("curvels/status", (status) => {
    statuses.set(vscode.Uri.parse(status.uri).toString(), status);
    update();
  });
  return vscode.Disposable.from(
    item,
    cursor.onDidMove(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => statuses.delete(uri.toString())),
    server.onDidChangeState(({ kind }) => {
      if (kind !== "running") {
        statuses.clear();
      }
      update();
    }),
  );
}
