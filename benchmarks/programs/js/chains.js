// Recursion over linked objects: the edit distance of two short chains, with nothing remembered.
"use strict";
const harness = require("./harness.js");

function Link(value, next) {
  this.value = value;
  this.next = next;
}

function chain(count, seed) {
  if (count === 0) return null;
  return new Link(seed % 6, chain(count - 1, (seed * 1021 + 7) % 1048573));
}

function length(link) {
  if (link === null) return 0;
  return 1 + length(link.next);
}

function distance(a, b) {
  if (a === null || b === null) return length(a) + length(b);
  if (a.value === b.value) return distance(a.next, b.next);
  return 1 + Math.min(distance(a.next, b.next), Math.min(distance(a.next, b), distance(a, b.next)));
}

function run(size) {
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    checksum = (checksum * 31 + distance(chain(6, round % 100), chain(6, (round % 100) + 500))) % 1000003;
  }
  return checksum;
}

harness.measure(run);
