import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { alengCommand } from "./settings";

/** The `aleng --lsp` process and the client that talks to it. */
export class LanguageServer {
  private client: LanguageClient | undefined;
  private watcher: vscode.FileSystemWatcher | undefined;

  async restart(): Promise<void> {
    await this.stop();
    const command = alengCommand();
    this.watcher = vscode.workspace.createFileSystemWatcher("**/*.aleng");
    this.client = new LanguageClient(
      "aleng",
      "Aleng",
      { command, args: ["--lsp"] },
      {
        documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "aleng" })),
        synchronize: { fileEvents: this.watcher },
      },
    );
    try {
      await this.client.start();
    } catch {
      void vscode.window.showErrorMessage(`Could not run '${command} --lsp'. Set 'aleng.path' to the aleng command.`);
    }
  }

  async stop(): Promise<void> {
    this.watcher?.dispose();
    if (this.client?.isRunning()) {
      await this.client.stop();
    }
    this.client = undefined;
  }
}
