// Exceptions: transfers between accounts, of which about one in ten fails two calls down.
"use strict";
const harness = require("./harness.js");

/** @typedef {{balance: number, attempts: number}} Account */

/** @param {Account} account @param {number} amount */
function withdraw(account, amount) {
  if (amount > account.balance) throw new Error("not enough money");
  account.balance -= amount;
}

/** @param {Account} source @param {Account} target @param {number} amount */
function transfer(source, target, amount) {
  try {
    withdraw(source, amount);
    target.balance += amount;
  } finally {
    source.attempts++;
  }
}

/** @param {number} size */
function run(size) {
  const accounts = [];
  for (let i = 0; i < 50; i++) accounts.push({ balance: 500, attempts: 0 });
  let seed = 1;
  let checksum = 0;
  for (let i = 0; i < size; i++) {
    seed = (seed * 1021 + 7) % 1048573;
    try {
      transfer(accounts[seed % 50], accounts[(seed % 997) % 50], seed % 101);
    } catch (error) {
      checksum = (checksum + /** @type {Error} */ (error).message.length) % 1000003;
    }
  }
  for (const account of accounts) checksum = (checksum * 31 + account.balance + account.attempts) % 1000003;
  return checksum;
}

harness.measure(run);
