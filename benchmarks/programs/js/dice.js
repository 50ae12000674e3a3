// Seeded random numbers for the applications. The products pass 2^31, and stay below 2^53.
"use strict";

function Dice(seed) {
  this.state = seed;
}
Dice.prototype = {
  below(limit) {
    this.state = (this.state * 48271) % 2147483647;
    return this.state % limit;
  },
  between(low, high) {
    return low + this.below(high - low + 1);
  },
  pick(choices) {
    return choices[this.below(choices.length)];
  },
};

function mix(checksum, value) {
  return (checksum * 65599 + value) % 1000000007;
}

module.exports = { Dice, mix };
