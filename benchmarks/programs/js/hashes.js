// Maps as hash tables: count visits by page name, and open and close sessions by number.
"use strict";
const harness = require("./harness.js");

function run(size) {
  const pages = [];
  for (let i = 0; i < 2000; i++) pages.push(`page-${i}`);
  let seed = 1;
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    const visits = new Map();
    const sessions = new Map();
    for (let event = 0; event < 10000; event++) {
      seed = (seed * 1021 + 7) % 1048573;
      const page = pages[seed % 2000];
      visits.set(page, (visits.get(page) ?? 0) + 1);
      const user = (seed % 4099) * 37;
      if (sessions.has(user)) {
        checksum += event - sessions.get(user);
        sessions.delete(user);
      } else {
        sessions.set(user, event);
      }
    }
    for (const [page, count] of visits) checksum += page.length * count * count;
    checksum = (checksum + sessions.size) % 1000003;
  }
  return checksum;
}

harness.measure(run);
