// Floating point: the brightness of a Julia set, sampled row by row.
"use strict";
const harness = require("./harness.js");

function brightness(x, y) {
  let steps = 0;
  while (steps < 60 && x * x + y * y < 4) {
    const nextX = x * x - y * y - 0.79;
    y = 2 * x * y + 0.15;
    x = nextX;
    steps++;
  }
  return steps / (1 + Math.sqrt(x * x + y * y));
}

function run(size) {
  let total = 0;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < 200; column++) {
      total += brightness(column / 66.5 - 1.5, (1.8 * row) / size - 0.9);
    }
  }
  return Math.floor(total);
}

harness.measure(run);
