// Closures and list methods: pipelines of map, filter and reduce over functions made on the fly.
"use strict";
const harness = require("./harness.js");

function scale(factor) {
  return (x) => (x * factor) % 1009;
}

function compose(first, second) {
  return (x) => second(first(x));
}

function runningTotal() {
  let sum = 0;
  return (x) => (sum += x);
}

function run(size) {
  const numbers = Array.from({ length: 1000 }, (_, i) => i);
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    const offset = round % 97;
    const divisor = (round % 3) + 2;
    checksum = numbers
      .map(compose((x) => x + offset, scale((round % 13) + 2)))
      .filter((x) => x % divisor !== 0)
      .map(runningTotal())
      .reduce((hash, x) => (hash * 31 + x) % 1000003, checksum);
  }
  return checksum;
}

harness.measure(run);
