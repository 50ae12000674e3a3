// Parses an event on each line, sums up by city, and writes the large purchases out again as JSON.
"use strict";
const { eachLine, print } = require("./streams.js");

const spent = new Map();
const tags = new Map();
eachLine(process.argv[2], (line) => {
  const event = JSON.parse(line);
  for (const tag of event.tags) tags.set(tag, (tags.get(tag) ?? 0) + 1);
  if (event.paid) {
    spent.set(event.user.city, (spent.get(event.user.city) ?? 0) + event.amount);
    if (event.amount > 400) print(JSON.stringify({ id: event.id, name: event.user.name, tags: event.tags }));
  }
});
for (const tag of [...tags.keys()].sort()) print(`${tag} ${tags.get(tag)}`);
for (const city of [...spent.keys()].sort()) print(`${city} ${spent.get(city).toFixed(2)}`);
