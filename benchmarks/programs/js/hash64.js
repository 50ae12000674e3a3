// Exact numbers of 64 bits: hash a random generator's bytes with FNV-1a. Both multiply, and then mask.
"use strict";
const harness = require("./harness.js");

const MASK = 0xffffffffffffffffn;

function run(size) {
  let state = 1n;
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < size; i++) {
    state = (state * 6364136223846793005n + 1442695040888963407n) & MASK;
    hash = ((hash ^ (state >> 56n)) * 0x100000001b3n) & MASK;
  }
  return hash;
}

harness.measure(run);
