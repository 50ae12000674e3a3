// Polymorphic objects in a collection class of the script's own, which is walked with closures.
"use strict";
const harness = require("./harness.js");

function Bag() {
  this.items = [];
}
Bag.prototype = {
  add(item) {
    this.items.push(item);
  },
  each(action) {
    for (const item of this.items) action(item);
  },
  select(test) {
    const chosen = new Bag();
    this.each((item) => {
      if (test(item)) chosen.add(item);
    });
    return chosen;
  },
  total(measure) {
    let total = 0;
    this.each((item) => {
      total += measure(item);
    });
    return total;
  },
};

function Square(side) {
  this.side = side;
}
Square.prototype = {
  area() {
    return this.side * this.side;
  },
  grow(by) {
    this.side = (this.side + by) % 50;
  },
};

function Triangle(base, height) {
  this.base = base;
  this.height = height;
}
Triangle.prototype = {
  area() {
    return this.base * this.height;
  },
  grow(by) {
    this.height = (this.height + by) % 40;
  },
};

function Frame(border, content) {
  this.border = border;
  this.content = content;
}
Frame.prototype = {
  area() {
    return this.content.area() + 4 * this.border;
  },
  grow(by) {
    this.content.grow(by + 1);
  },
};

function Group(parts) {
  this.parts = parts;
}
Group.prototype = {
  area() {
    return this.parts.total((part) => part.area());
  },
  grow(by) {
    this.parts.each((part) => part.grow(by));
  },
};

function draw(count, depth) {
  const shapes = new Bag();
  for (let i = 0; i < count; i++) {
    if (i % 4 === 3 && depth > 0) shapes.add(new Group(draw(5, depth - 1)));
    else if (i % 3 === 0) shapes.add(new Square(i % 50));
    else if (i % 3 === 1) shapes.add(new Triangle((i % 7) + 1, i % 40));
    else shapes.add(new Frame(i % 5, new Square(depth)));
  }
  return shapes;
}

function run(size) {
  const drawing = draw(100, 2);
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    const limit = round % 900;
    const large = drawing.select((shape) => shape.area() > limit);
    drawing.each((shape) => shape.grow(round % 5));
    checksum = (checksum + large.total((shape) => shape.area() % 101)) % 1000003;
  }
  return checksum;
}

harness.measure(run);
