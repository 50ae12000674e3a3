// Integers and lists: sieve for primes, then count the ways to write a number as a sum of them.
"use strict";
const harness = require("./harness.js");

function primesUpTo(limit) {
  const crossed = new Array(limit + 1).fill(0);
  const primes = [];
  for (let n = 2; n <= limit; n++) {
    if (crossed[n] === 0) {
      primes.push(n);
      for (let multiple = n * n; multiple <= limit; multiple += n) crossed[multiple] = 1;
    }
  }
  return primes;
}

function waysToSum(target, parts) {
  const ways = new Array(target + 1).fill(0);
  ways[0] = 1;
  for (const part of parts) {
    if (part > target) break;
    for (let sum = part; sum <= target; sum++) ways[sum] = (ways[sum] + ways[sum - part]) % 1000003;
  }
  return ways[target];
}

function run(size) {
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    const primes = primesUpTo(5000 + (round % 100));
    checksum = (checksum + primes.length + waysToSum(1000 + (round % 50), primes)) % 1000003;
  }
  return checksum;
}

harness.measure(run);
