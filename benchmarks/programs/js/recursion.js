// Recursion: Fibonacci numbers and binomial coefficients, straight from their definitions.
"use strict";
const harness = require("./harness.js");

function fibonacci(n) {
  if (n < 2) return n;
  return fibonacci(n - 1) + fibonacci(n - 2);
}

function choose(n, k) {
  if (k === 0 || k === n) return 1;
  return choose(n - 1, k - 1) + choose(n - 1, k);
}

function run(size) {
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    checksum = (checksum + fibonacci(18 + (round % 4)) + choose(16, 5 + (round % 3))) % 1000003;
  }
  return checksum;
}

harness.measure(run);
