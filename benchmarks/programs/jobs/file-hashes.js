// Prints three digests of each file in a folder.
"use strict";
const crypto = require("node:crypto");
const fs = require("node:fs");
const { print } = require("./streams.js");

for (const name of fs.readdirSync(process.argv[2]).sort()) {
  const file = `${process.argv[2]}/${name}`;
  const content = fs.readFileSync(file);
  const digests = ["sha256", "sha1", "md5"].map((kind) => crypto.createHash(kind).update(content).digest("hex"));
  print(`${file} ${digests.join(" ")}`);
}
