// Modular arithmetic on exact numbers: inverses by repeated squaring, under a prime of 30 bits and one of 61.
"use strict";
const harness = require("./harness.js");

function power(base, exponent, modulus) {
  let result = 1n;
  while (exponent > 0n) {
    if ((exponent & 1n) === 1n) result = (result * base) % modulus;
    base = (base * base) % modulus;
    exponent >>= 1n;
  }
  return result;
}

function run(size) {
  let checksum = 0n;
  for (const prime of [1000000007n, 2305843009213693951n]) {
    for (let n = 1; n <= size; n++) checksum = (checksum + power(BigInt(n), prime - 2n, prime)) % prime;
  }
  return checksum;
}

harness.measure(run);
