// All work at the top level, in the script's own variables: a random walk around a ring.
"use strict";
const harness = require("./harness.js");

let visits = [];
let seed = 0;
let position = 0;
let average = 0;
let checksum = 0;

for (let pass = 0; pass < harness.passes; pass++) {
  const started = harness.now();
  visits = new Array(256).fill(0);
  seed = 1;
  position = 0;
  average = 0.5;
  for (let i = 0; i < harness.size; i++) {
    seed = (seed * 1021 + 7) % 1048573;
    if (seed % 8 < 3) {
      position = (position + 255) % 256;
    } else {
      position = (position + (seed % 5)) % 256;
    }
    visits[position]++;
    average = average * 0.999 + position * 0.001;
  }
  checksum = Math.floor(average * 1000);
  for (const count of visits) checksum = (checksum * 31 + count) % 1000003;
  harness.report(started, checksum);
}
