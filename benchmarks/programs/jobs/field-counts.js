// Splits tab-separated sales into fields, and counts them by city and by product.
"use strict";
const { eachLine, print } = require("./streams.js");

const orders = new Map();
const takings = new Map();
eachLine(process.argv[2], (line) => {
  const [, city, product, quantity, price] = line.split("\t");
  orders.set(product, (orders.get(product) ?? 0) + 1);
  takings.set(city, (takings.get(city) ?? 0) + Number(quantity) * Number(price));
});
for (const product of [...orders.keys()].sort()) print(`${product} ${orders.get(product)}`);
for (const city of [...takings.keys()].sort()) print(`${city} ${takings.get(city).toFixed(2)}`);
