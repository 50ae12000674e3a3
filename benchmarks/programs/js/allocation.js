// Allocation: a persistent search tree, where each insertion copies the path to the new key.
"use strict";
const harness = require("./harness.js");

function Node(left, key, right) {
  this.left = left;
  this.key = key;
  this.right = right;
}

function insert(tree, key) {
  if (tree === null) return new Node(null, key, null);
  if (key < tree.key) return new Node(insert(tree.left, key), tree.key, tree.right);
  return new Node(tree.left, tree.key, insert(tree.right, key));
}

function totalDepth(tree, depth) {
  if (tree === null) return 0;
  return depth + totalDepth(tree.left, depth + 1) + totalDepth(tree.right, depth + 1);
}

function run(size) {
  let seed = 1;
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    let tree = null;
    for (let i = 0; i < 1000; i++) {
      seed = (seed * 1021 + 7) % 1048573;
      tree = insert(tree, seed);
    }
    checksum = (checksum + totalDepth(tree, 1)) % 1000003;
  }
  return checksum;
}

harness.measure(run);
