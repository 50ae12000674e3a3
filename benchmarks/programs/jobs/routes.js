// Dijkstra's search over a square of that many cells. Node has no heap, and no pairs as keys, so cells are numbered.
"use strict";

const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

function push(heap, entry) {
  let at = heap.length;
  for (; at > 0 && entry[0] < heap[(at - 1) >> 1][0]; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[at] = entry;
}

function pop(heap) {
  const first = heap[0];
  const last = heap.pop();
  if (heap.length === 0) return first;
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && heap[child + 1][0] < heap[child][0]) child++;
    if (heap[child][0] >= last[0]) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = last;
  return first;
}

function main(side) {
  const settled = new Set();
  const frontier = [[0, 0, 0]];
  let total = 0;
  while (frontier.length > 0) {
    const [cost, x, y] = pop(frontier);
    if (settled.has(x * side + y)) continue;
    settled.add(x * side + y);
    total += cost;
    for (const [dx, dy] of STEPS) {
      const nx = x + dx;
      const ny = y + dy;
      if (nx >= 0 && ny >= 0 && nx < side && ny < side && !settled.has(nx * side + ny)) {
        push(frontier, [cost + ((x * 7 + ny * 13 + nx * y) % 9) + 1, nx, ny]);
      }
    }
  }
  console.log(`${settled.size} cells cost ${total}`);
}

main(Math.floor(Math.sqrt(Number(process.argv[2]))));
