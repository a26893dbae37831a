import * as vscode from "vscode";
import { messageOf } from "./messages";
import { inform } from "./notices";
import { reportPage } from "./page";
import type { Server } from "./server";

/** Shows the answers of the server's commands: reports in a panel, equations on the clipboard. */
export function showAnswers(server: Server): void {
  let panel: vscode.WebviewPanel | undefined;
  const complain = (error: unknown) => inform("error", messageOf(error));

  function show(title: string, body: string): void {
    if (!panel) {
      panel = vscode.window.createWebviewPanel("curvels.report", title, vscode.ViewColumn.Beside, { enableFindWidget: true });
      panel.onDidDispose(() => (panel = undefined));
    }
    panel.title = title;
    panel.webview.html = reportPage(body);
    panel.reveal();
  }

  server.on("curvels/showReport", ({ title, markdown }) => {
    vscode.commands.executeCommand<string>("markdown.api.render", markdown).then((body) => show(title, body), complain);
  });
  server.on("curvels/copy", ({ title, text }) => {
    vscode.env.clipboard.writeText(text).then(() => inform("information", `Copied ${title}.`), complain);
  });
}
