// Classes with polymorphic calls: evaluate a formula held as a tree of five kinds of node.
"use strict";
const harness = require("./harness.js");

function Constant(value) {
  this.value = value;
}
Constant.prototype = {
  evaluate() {
    return this.value;
  },
};

function Variable() {}
Variable.prototype = {
  evaluate(x) {
    return x;
  },
};

function Operation(left, right) {
  this.left = left;
  this.right = right;
}
Operation.prototype = {
  evaluate(x) {
    return this.combine(this.left.evaluate(x), this.right.evaluate(x));
  },
};

function Sum(left, right) {
  Operation.call(this, left, right);
}
Sum.prototype = {
  __proto__: Operation.prototype,
  combine(a, b) {
    return (a + b) % 10007;
  },
};

function Product(left, right) {
  Operation.call(this, left, right);
}
Product.prototype = {
  __proto__: Operation.prototype,
  combine(a, b) {
    return (a * b) % 10007;
  },
};

function Distance(left, right) {
  Operation.call(this, left, right);
}
Distance.prototype = {
  __proto__: Operation.prototype,
  combine(a, b) {
    return a > b ? a - b : b - a;
  },
};

function build(depth, seed) {
  if (depth === 0) return seed % 2 === 0 ? new Variable() : new Constant(seed);
  const left = build(depth - 1, (seed * 31 + 7) % 1009);
  const right = build(depth - 1, (seed * 17 + 3) % 1009);
  if (seed % 3 === 0) return new Sum(left, right);
  if (seed % 3 === 1) return new Product(left, right);
  return new Distance(left, right);
}

function run(size) {
  const formula = build(8, 1);
  let checksum = 0;
  for (let x = 0; x < size; x++) checksum = (checksum + formula.evaluate(x % 10007)) % 1000003;
  return checksum;
}

harness.measure(run);
