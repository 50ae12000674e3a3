// Keeps every parsed event in memory, and then ranks them.
"use strict";
const { eachLine, print } = require("./streams.js");

const events = [];
eachLine(process.argv[2], (line) => events.push(JSON.parse(line)));
const paid = events.filter((event) => event.paid).sort((a, b) => b.amount - a.amount);
print(`${paid.length} of ${events.length} are paid`);
for (const event of paid.slice(0, 10)) print(`${event.id} ${event.user.name} ${event.amount.toFixed(2)}`);
