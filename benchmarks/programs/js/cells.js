// Maps whose string keys are built for each look-up: walk over a grid, and count the visits to each cell.
"use strict";
const harness = require("./harness.js");

function run(size) {
  let seed = 1;
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    const visits = new Map();
    let x = 0;
    let y = 0;
    for (let move = 0; move < 5000; move++) {
      seed = (seed * 1021 + 7) % 1048573;
      x += (seed % 3) - 1;
      y += (seed % 5) - 2;
      const cell = `${x},${y}`;
      visits.set(cell, (visits.get(cell) ?? 0) + 1);
      if (visits.has(`${x},${y + 1}`)) checksum++;
    }
    checksum = (checksum + visits.size) % 1000003;
  }
  return checksum;
}

harness.measure(run);
