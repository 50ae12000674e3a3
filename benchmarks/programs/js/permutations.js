// Recursive methods that swap the items of a list field: try every order of seven guests.
"use strict";
const harness = require("./harness.js");

function Seating(first) {
  this.guests = Array.from({ length: 7 }, (_, i) => first + i);
  this.score = 0;
}
Seating.prototype = {
  swap(i, j) {
    const held = this.guests[i];
    this.guests[i] = this.guests[j];
    this.guests[j] = held;
  },
  arrange(seat) {
    if (seat === 0) {
      if (this.guests[0] < this.guests[3]) this.score += this.guests[6];
      return;
    }
    for (let other = 0; other <= seat; other++) {
      this.swap(other, seat);
      this.arrange(seat - 1);
      this.swap(other, seat);
    }
  },
};

function run(size) {
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    const seating = new Seating(round % 100);
    seating.arrange(6);
    checksum = (checksum + seating.score) % 1000003;
  }
  return checksum;
}

harness.measure(run);
