// Takes each line of a web server's log apart with a pattern of six groups, and sums up the traffic.
"use strict";
const { eachLine, print } = require("./streams.js");

const ENTRY = /^(\S+) \S+ \S+ \[([^\]]+)\] "(\w+) (\S+) [^"]*" (\d{3}) (\d+)$/;

const clients = new Set();
const hours = new Map();
const statuses = new Map();
const sent = new Map();
let malformed = 0;
eachLine(process.argv[2], (line) => {
  const entry = ENTRY.exec(line);
  if (entry === null) {
    malformed++;
    return;
  }
  const [, client, time, method, page, status, size] = entry;
  clients.add(client);
  const hour = time.slice(12, 14);
  hours.set(hour, (hours.get(hour) ?? 0) + 1);
  statuses.set(status, (statuses.get(status) ?? 0) + 1);
  if (method === "GET") sent.set(page, (sent.get(page) ?? 0) + Number(size));
});
print(`${clients.size} clients, ${malformed} malformed lines`);
for (const table of [hours, statuses, sent]) {
  for (const key of [...table.keys()].sort()) print(`${key} ${table.get(key)}`);
}
