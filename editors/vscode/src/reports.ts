import * as vscode from "vscode";
import { messageOf } from "./messages";
import { inform } from "./notices";
import type { Server } from "./server";

const SCHEME = "curvels-report";

/** Shows the answers of the server's commands: reports as rendered Markdown, equations on the clipboard. */
export function showAnswers(server: Server): vscode.Disposable {
  const reports = new Map<string, string>();
  const changes = new vscode.EventEmitter<vscode.Uri>();
  const complain = (error: unknown) => inform("error", messageOf(error));

  server.on("curvels/showReport", ({ title, markdown }) => {
    const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${title.replaceAll(/[/\\]/g, "∕")}.md` });
    reports.set(uri.path, markdown);
    changes.fire(uri);
    vscode.commands.executeCommand("markdown.showPreviewToSide", uri).then(undefined, complain);
  });
  server.on("curvels/copy", ({ title, text }) => {
    vscode.env.clipboard.writeText(text).then(() => inform("information", `Copied ${title}.`), complain);
  });
  return vscode.Disposable.from(
    changes,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changes.event,
      provideTextDocumentContent: (uri) => reports.get(uri.path) ?? "Run the command again to see this report.",
    }),
  );
}
