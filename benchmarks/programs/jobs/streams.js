// Lines in and out, in large blocks: Node's readline and console.log are slower.
"use strict";
const fs = require("node:fs");
const { StringDecoder } = require("node:string_decoder");

const BLOCK = 65536;

function eachLine(path, action) {
  const file = fs.openSync(path, "r");
  const block = Buffer.alloc(BLOCK);
  const decoder = new StringDecoder("utf8");
  let rest = "";
  for (let count = fs.readSync(file, block); count > 0; count = fs.readSync(file, block)) {
    const lines = (rest + decoder.write(block.subarray(0, count))).split("\n");
    rest = lines.pop();
    for (const line of lines) action(line);
  }
  if (rest !== "") action(rest);
  fs.closeSync(file);
}

let pending = "";

function flush() {
  fs.writeFileSync(1, pending);
  pending = "";
}

function print(line) {
  pending += `${line}\n`;
  if (pending.length > BLOCK) flush();
}

process.on("exit", flush);

module.exports = { eachLine, print };
