// Streams the rows of a CSV file by their header, and sums up the sales of each city.
// Node has no CSV reader, so this one knows only what the input needs: quotes, but no line breaks in them.
"use strict";
const { eachLine, print } = require("./streams.js");

function cellsOf(line) {
  const cells = [];
  for (let at = 0; at <= line.length; ) {
    let end = at;
    while (line[end] === '"') end = line.indexOf('"', end + 1) + 1;
    if (end > at) {
      cells.push(line.slice(at + 1, end - 1).replaceAll('""', '"'));
    } else {
      end = line.indexOf(",", at);
      if (end < 0) end = line.length;
      cells.push(line.slice(at, end));
    }
    at = end + 1;
  }
  return cells;
}

const takings = new Map();
const notes = new Map();
let header = null;
eachLine(process.argv[2], (line) => {
  const cells = cellsOf(line);
  if (header === null) {
    header = cells;
    return;
  }
  const row = {};
  for (let i = 0; i < header.length; i++) row[header[i]] = cells[i];
  takings.set(row.city, (takings.get(row.city) ?? 0) + Number(row.quantity) * Number(row.price));
  notes.set(row.note, (notes.get(row.note) ?? 0) + 1);
});
for (const city of [...takings.keys()].sort()) print(`${city} ${takings.get(city).toFixed(2)}`);
for (const note of [...notes.keys()].sort()) print(`${notes.get(note)} ${note}`);
