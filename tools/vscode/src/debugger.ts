import type { ChildProcess } from "node:child_process";
import * as path from "node:path";
import * as vscode from "vscode";
import { type Launch, LOOPBACK, startDebuggee } from "./debuggee";
import { alengCommand } from "./settings";

const DEFAULT_PORT = 4711;

/** How long a script whose session is over may take to write its error report. */
const GRACE_MILLISECONDS = 1000;

/** Makes F5 work: starts `aleng --dap`, or attaches to one, and points VS Code at its port. */
export function registerDebugger(): vscode.Disposable[] {
  const running = new Map<string, ChildProcess>();

  async function createDebugAdapterDescriptor(session: vscode.DebugSession): Promise<vscode.DebugAdapterServer> {
    if (session.configuration.request === "attach") {
      return new vscode.DebugAdapterServer(session.configuration.port ?? DEFAULT_PORT, LOOPBACK);
    }
    const launch = session.configuration as vscode.DebugConfiguration & Launch;
    const cwd = launch.cwd ?? session.workspaceFolder?.uri.fsPath ?? path.dirname(launch.program);
    const debuggee = await startDebuggee(alengCommand(), { ...launch, cwd }, (text) =>
      vscode.debug.activeDebugConsole.append(text),
    );
    running.set(session.id, debuggee.process);
    debuggee.process.on("close", () => running.delete(session.id));
    return new vscode.DebugAdapterServer(debuggee.port, LOOPBACK);
  }

  return [
    vscode.debug.registerDebugConfigurationProvider("aleng", { resolveDebugConfiguration }),
    vscode.debug.registerDebugAdapterDescriptorFactory("aleng", { createDebugAdapterDescriptor }),
    vscode.debug.onDidTerminateDebugSession((session) => {
      setTimeout(() => running.get(session.id)?.kill(), GRACE_MILLISECONDS);
    }),
    new vscode.Disposable(() => {
      for (const child of running.values()) {
        child.kill();
      }
    }),
  ];
}

/** Without a launch.json the configuration is empty, and stands for the open file. */
function resolveDebugConfiguration(
  _folder: vscode.WorkspaceFolder | undefined,
  configuration: vscode.DebugConfiguration,
): vscode.DebugConfiguration {
  const program = vscode.window.activeTextEditor?.document.fileName;
  return {
    program,
    ...configuration,
    type: "aleng",
    name: configuration.name || "Aleng",
    request: configuration.request || "launch",
  };
}
