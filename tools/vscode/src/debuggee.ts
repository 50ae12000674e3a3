import { type ChildProcess, spawn } from "node:child_process";
import { type AddressInfo, createServer } from "node:net";

export const LOOPBACK = "127.0.0.1";

/** The attributes of a `launch` configuration. */
export interface Launch {
  program: string;
  args?: string[];
  cwd?: string;
  env?: Record<string, string>;
  stopOnEntry?: boolean;
}

/** A script that waits for a debugger on a port. */
export interface Debuggee {
  port: number;
  process: ChildProcess;
}

export function commandLine(launch: Launch, port: number): string[] {
  const suspend = `--dap.Suspend=${launch.stopOnEntry === true}`;
  return [`--dap=${LOOPBACK}:${port}`, suspend, "--dap.WaitAttached=true", launch.program, ...(launch.args ?? [])];
}

/**
 * Runs `aleng --dap`, and resolves once it listens. The adapter takes a single connection, so the port cannot be
 * probed: its announcement is the only sign that it is ready.
 */
export async function startDebuggee(
  command: string,
  launch: Launch,
  onErrorOutput: (text: string) => void,
): Promise<Debuggee> {
  const port = await freePort();
  const child = spawn(command, commandLine(launch, port), {
    cwd: launch.cwd,
    env: { ...process.env, ...launch.env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  return new Promise((resolve, reject) => {
    let early = "";
    let listening = false;
    const awaitAnnouncement = (text: string): void => {
      if (!listening) {
        early += text;
        listening = /listening on/i.test(early) && early.includes(`:${port}`);
        if (listening) {
          resolve({ port, process: child });
        }
      }
    };
    child.stdout.setEncoding("utf8").on("data", awaitAnnouncement);
    child.stderr
      .setEncoding("utf8")
      .on("data", (text: string) => (listening ? onErrorOutput : awaitAnnouncement)(text));
    child.on("error", () => reject(new Error(`Could not run '${command}'. Set 'aleng.path' to the aleng command.`)));
    child.on("close", (status) => reject(new Error(early.trim() || `'${command}' ended with status ${status}.`)));
  });
}

function freePort(): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer().on("error", reject);
    server.listen(0, LOOPBACK, () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => resolve(port));
    });
  });
}
