import * as vscode from "vscode";
import { withoutLinks } from "./wording";

/** Shows a notification as plain text, and runs the action that the user picks. */
export async function inform(
  severity: "information" | "warning" | "error",
  text: string,
  actions: Record<string, () => unknown> = {},
): Promise<void> {
  const show = {
    information: vscode.window.showInformationMessage,
    warning: vscode.window.showWarningMessage,
    error: vscode.window.showErrorMessage,
  }[severity];
  const choice = await show(withoutLinks(text), ...Object.keys(actions));
  if (choice) {
    await actions[choice]?.();
  }
}
