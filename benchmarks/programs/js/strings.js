// String building and scanning: write a log, scan it character by character, then split and search it.
"use strict";
const harness = require("./harness.js");

const VERBS = ["get", "put", "post", "delete", "head"];

function writeLog(seed) {
  const lines = [];
  for (let i = 0; i < 200; i++) {
    seed = (seed * 1021 + 7) % 1048573;
    lines.push(`${VERBS[seed % 5]} /item/${seed % 997} took ${seed % 89}ms`);
  }
  return lines.join("\n");
}

function sumNumbers(text) {
  let sum = 0;
  let number = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 48 && code <= 57) {
      number = number * 10 + code - 48;
    } else {
      sum += number;
      number = 0;
    }
  }
  return sum + number;
}

function summarise(text) {
  let summary = "";
  for (const line of text.split("\n")) {
    if (line.startsWith("p")) summary += `${line.slice(0, line.indexOf(" took")).toUpperCase()};`;
  }
  return summary;
}

function run(size) {
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    const log = writeLog(round);
    const summary = summarise(log);
    checksum = (checksum + sumNumbers(log) + sumNumbers(summary) + summary.length) % 1000003;
  }
  return checksum;
}

harness.measure(run);
