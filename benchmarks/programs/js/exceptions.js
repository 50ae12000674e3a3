// Exceptions: transfers between accounts, of which about one in ten fails two calls down.
"use strict";
const harness = require("./harness.js");

// Not an Error, which would capture a stack trace that nobody reads.
function Refusal(shortfall) {
  this.shortfall = shortfall;
}

function withdraw(account, amount) {
  if (amount > account.balance) throw new Refusal(amount - account.balance);
  account.balance -= amount;
}

function transfer(source, target, amount) {
  try {
    withdraw(source, amount);
    target.balance += amount;
  } finally {
    source.attempts++;
  }
}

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
      checksum = (checksum + error.shortfall) % 1000003;
    }
  }
  for (const account of accounts) checksum = (checksum * 31 + account.balance + account.attempts) % 1000003;
  return checksum;
}

harness.measure(run);
