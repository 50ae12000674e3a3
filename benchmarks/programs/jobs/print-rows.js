// Formats and prints a long statement of account, in columns.
"use strict";
const { print } = require("./streams.js");

function main(count) {
  const kinds = ["rent", "groceries", "travel", "insurance", "books"];
  let seed = 1;
  let balance = 0;
  for (let row = 0; row < count; row++) {
    seed = (seed * 48271) % 2147483647;
    const cents = seed % 100000;
    balance += cents;
    const amount = (cents / 100).toFixed(2);
    print(`${String(row).padStart(8)} ${kinds[seed % 5].padEnd(10)} ${amount.padStart(9)} ${balance}`);
  }
}

main(Number(process.argv[2]));
