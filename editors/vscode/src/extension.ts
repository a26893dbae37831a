import * as vscode from "vscode";
import { registerCommands } from "./commands";
import { Cursor } from "./cursor";
import { Preview } from "./panel";
import { showAnswers } from "./reports";
import { Server } from "./server";
import { createStatusBar } from "./statusBar";

let active: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = (active = new Server(context.extensionPath));
  const cursor = new Cursor();
  const preview = new Preview(context.extensionUri, server, cursor);
  showAnswers(server);
  context.subscriptions.push(
    cursor,
    preview,
    createStatusBar(server, cursor),
    registerCommands(server, cursor, preview),
    vscode.window.onDidChangeActiveColorTheme(() => server.sendTheme()),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("curvels.serverPath") && server.restart()),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await active?.stop();
}
