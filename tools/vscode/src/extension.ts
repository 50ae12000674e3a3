import * as vscode from "vscode";
import { registerDebugger } from "./debugger";
import { LanguageServer } from "./languageServer";

const server = new LanguageServer();

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  context.subscriptions.push(
    ...registerDebugger(),
    vscode.commands.registerCommand("aleng.restartServer", () => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("aleng.path")) {
        await server.restart();
      }
    }),
  );
  await server.restart();
}

export function deactivate(): Promise<void> {
  return server.stop();
}
