// Builds rows of orders, writes them as a CSV file, and prints that file's digest. Node has no CSV writer.
"use strict";
const crypto = require("node:crypto");
const fs = require("node:fs");
const os = require("node:os");

const NOTES = ["", "paid by card", "late, but whole", 'a 12" box', "left at the door"];

function order(id) {
  return { id, product: `product-${id % 5000}`, quantity: id % 20, price: (id % 400) + 0.25, note: NOTES[id % 5] };
}

function line(cells) {
  const quoted = cells.map((cell) =>
    typeof cell === "string" && /[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell,
  );
  return `${quoted.join(",")}\n`;
}

const folder = fs.mkdtempSync(`${os.tmpdir()}/orders-`);
const rows = Array.from({ length: Number(process.argv[2]) }, (_, id) => order(id));
const file = fs.openSync(`${folder}/orders.csv`, "w");
let pending = line(Object.keys(rows[0]));
for (const row of rows) {
  pending += line(Object.values(row));
  if (pending.length > 65536) {
    fs.writeFileSync(file, pending);
    pending = "";
  }
}
fs.writeFileSync(file, pending);
fs.closeSync(file);
console.log(
  crypto
    .createHash("sha1")
    .update(fs.readFileSync(`${folder}/orders.csv`))
    .digest("hex"),
);
fs.rmSync(folder, { recursive: true });
