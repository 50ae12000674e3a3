import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type TestContext, test } from "node:test";
import { commandLine, startDebuggee } from "../src/debuggee";

const posixOnly = { skip: process.platform === "win32" };

/** A shell script that stands in for the aleng command. */
function standIn(context: TestContext, body: string): string {
  const folder = mkdtempSync(join(tmpdir(), "aleng "));
  context.after(() => rmSync(folder, { recursive: true }));
  const command = join(folder, "aleng");
  writeFileSync(command, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return command;
}

test("the script and its arguments follow the options", () => {
  assert.deepEqual(commandLine({ program: "a b.aleng", args: ["$HOME; x"], stopOnEntry: true }, 5000), [
    "--dap=127.0.0.1:5000",
    "--dap.Suspend=true",
    "--dap.WaitAttached=true",
    "a b.aleng",
    "$HOME; x",
  ]);
});

test("the port is handed over once it is announced", posixOnly, async (context) => {
  const command = standIn(context, 'echo "listening on $1"; exec sleep 30');
  const debuggee = await startDebuggee(command, { program: "a.aleng" }, assert.fail);
  assert.ok(debuggee.process.spawnargs.includes(`--dap=127.0.0.1:${debuggee.port}`));
  debuggee.process.kill();
  await once(debuggee.process, "close");
});

test("an early end is reported in the command's own words", posixOnly, async (context) => {
  const command = standIn(context, 'echo "No such file." >&2; exit 2');
  await assert.rejects(startDebuggee(command, { program: "a.aleng" }, assert.fail), /No such file\./);
});

test("a missing command names the setting", async () => {
  await assert.rejects(startDebuggee(join(tmpdir(), "no-aleng-here"), { program: "a" }, assert.fail), /aleng\.path/);
});
