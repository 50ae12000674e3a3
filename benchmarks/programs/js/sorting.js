// Sorting: numbers with a quicksort and records with a merge sort, both written here.
"use strict";
const harness = require("./harness.js");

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

function mergeSort(items, key) {
  if (items.length < 2) return items;
  const middle = items.length >> 1;
  const left = mergeSort(items.slice(0, middle), key);
  const right = mergeSort(items.slice(middle), key);
  let i = 0;
  let j = 0;
  for (let at = 0; at < items.length; at++) {
    if (j === right.length || (i < left.length && key(left[i]) <= key(right[j]))) items[at] = left[i++];
    else items[at] = right[j++];
  }
  return items;
}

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
    mergeSort(players, (player) => player.score);
    for (let i = 0; i < 2000; i++) checksum = (checksum * 31 + numbers[i] + players[i].id) % 1000003;
  }
  return checksum;
}

harness.measure(run);
