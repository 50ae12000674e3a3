// A large exact number: multiply out a factorial, and add up its printed digits.
"use strict";
const harness = require("./harness.js");

function run(size) {
  let product = 1n;
  for (let n = 1; n <= size; n++) product *= BigInt(n);
  let sum = 0;
  for (const digit of String(product)) sum += Number(digit);
  return sum;
}

harness.measure(run);
