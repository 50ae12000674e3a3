import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { normalize } from "node:path";
import { test } from "node:test";
import { listFiles, PackageManager } from "@vscode/vsce";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

test("the package holds what the manifest names, and no sources", async () => {
  const { grammars, languages } = manifest.contributes;
  const named: string[] = [manifest.main, grammars[0].path, languages[0].configuration, "package.json", "README.md"];
  const packaged = await listFiles({ packageManager: PackageManager.None });
  assert.deepEqual(packaged.map(normalize).sort(), named.map(normalize).sort());
});

test("the lock file names no registry", () => {
  assert.doesNotMatch(readFileSync("package-lock.json", "utf8"), /"resolved"/);
});

test("a line that opens a block indents the next", () => {
  const rules = JSON.parse(readFileSync("language-configuration.json", "utf8")).indentationRules;
  const opens = new RegExp(rules.increaseIndentPattern);
  for (const line of ["If x", "  Else", "Fn Go(a)", "xs.Map(Fn(x)", "xs = [", 'If word == "End"']) {
    assert.match(line, opens);
  }
  for (const line of ["If x y End", 'If x Print("a") End', "Iffy = 1", "# If x", "xs.Map(Fn(x) x End).Sort()"]) {
    assert.doesNotMatch(line, opens);
  }
});
