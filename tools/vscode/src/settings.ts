import * as path from "node:path";
import * as vscode from "vscode";

/** The program to run as `aleng`. A bare name is left for the system to find on the PATH. */
export function alengCommand(): string {
  const command = vscode.workspace.getConfiguration("aleng").get<string>("path") || "aleng";
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  return folder !== undefined && path.basename(command) !== command ? path.resolve(folder, command) : command;
}
