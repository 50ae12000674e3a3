// Sorting: numbers with a quicksort written here, and records with the built-in sort.
"use strict";
const harness = require("./harness.js");

/** @param {number[]} items @param {number} low @param {number} high */
function quicksort(items, low, high) {
  if (low >= high) return;
  const pivot = items[low];
  let i = low;
  let j = high;
  while (i <= j) {
    while (items[i] < pivot) i++;
    while (items[j] > pivot) j--;
    if (i <= j) {
      const held = items[i];
      items[i] = items[j];
      items[j] = held;
      i++;
      j--;
    }
  }
  quicksort(items, low, j);
  quicksort(items, i, high);
}

/** @param {number} size */
function run(size) {
  let seed = 1;
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    const numbers = [];
    const players = [];
    for (let id = 0; id < 2000; id++) {
      seed = (seed * 1021 + 7) % 1048573;
      numbers.push(seed);
      players.push({ id, score: (seed % 5003) * 2000 + id });
    }
    quicksort(numbers, 0, numbers.length - 1);
    players.sort((a, b) => a.score - b.score);
    for (let i = 0; i < 2000; i++) checksum = (checksum * 31 + numbers[i] + players[i].id) % 1000003;
  }
  return checksum;
}

harness.measure(run);
