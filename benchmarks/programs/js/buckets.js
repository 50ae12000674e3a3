// Many small lists: build a tree of them, each made at its full length, and count the slots.
"use strict";
const harness = require("./harness.js");

function build(depth, seed) {
  // The slots stay empty, since `fill` is slow on short arrays.
  if (depth === 0) return new Array((seed % 9) + 1);
  const children = new Array(4);
  for (let i = 0; i < 4; i++) children[i] = build(depth - 1, (seed * 1021 + i) % 65521);
  return children;
}

function countSlots(tree, depth) {
  let slots = tree.length;
  if (depth > 0) {
    for (const child of tree) slots += countSlots(child, depth - 1);
  }
  return slots;
}

function run(size) {
  let checksum = 0;
  for (let round = 0; round < size; round++) checksum = (checksum + countSlots(build(6, round % 1000), 6)) % 1000003;
  return checksum;
}

harness.measure(run);
