// Classes with polymorphic calls: evaluate a formula held as a tree of five kinds of node.
"use strict";
const harness = require("./harness.js");

/** @typedef {{evaluate(x: number): number}} Formula */

class Constant {
  /** @param {number} value */
  constructor(value) {
    this.value = value;
  }

  evaluate() {
    return this.value;
  }
}

class Variable {
  /** @param {number} x */
  evaluate(x) {
    return x;
  }
}

class Operation {
  /** @param {Formula} left @param {Formula} right */
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }

  /** @this {Sum | Product | Distance} @param {number} x @returns {number} */
  evaluate(x) {
    return this.combine(this.left.evaluate(x), this.right.evaluate(x));
  }
}

class Sum extends Operation {
  /** @param {number} a @param {number} b */
  combine(a, b) {
    return (a + b) % 10007;
  }
}

class Product extends Operation {
  /** @param {number} a @param {number} b */
  combine(a, b) {
    return (a * b) % 10007;
  }
}

class Distance extends Operation {
  /** @param {number} a @param {number} b */
  combine(a, b) {
    return a > b ? a - b : b - a;
  }
}

/** @param {number} depth @param {number} seed @returns {Formula} */
function build(depth, seed) {
  if (depth === 0) return seed % 2 === 0 ? new Variable() : new Constant(seed);
  const left = build(depth - 1, (seed * 31 + 7) % 1009);
  const right = build(depth - 1, (seed * 17 + 3) % 1009);
  if (seed % 3 === 0) return new Sum(left, right);
  if (seed % 3 === 1) return new Product(left, right);
  return new Distance(left, right);
}

/** @param {number} size */
function run(size) {
  const formula = build(8, 1);
  let checksum = 0;
  for (let x = 0; x < size; x++) checksum = (checksum + formula.evaluate(x % 10007)) % 1000003;
  return checksum;
}

harness.measure(run);
