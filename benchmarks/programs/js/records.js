// Maps as records: balls that push each other apart and bounce inside a box.
"use strict";
const harness = require("./harness.js");

function repel(a, b) {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  const push = 0.01 / (dx * dx + dy * dy + 0.5);
  a.vx += dx * push * b.mass;
  a.vy += dy * push * b.mass;
  b.vx -= dx * push * a.mass;
  b.vy -= dy * push * a.mass;
}

function move(ball) {
  ball.x += ball.vx * 0.1;
  ball.y += ball.vy * 0.1;
  if ((ball.x < 0 && ball.vx < 0) || (ball.x > 20 && ball.vx > 0)) {
    ball.vx = -ball.vx;
    ball.bounces++;
  }
  if ((ball.y < 0 && ball.vy < 0) || (ball.y > 20 && ball.vy > 0)) {
    ball.vy = -ball.vy;
    ball.bounces++;
  }
}

function run(size) {
  const balls = [];
  for (let i = 0; i < 16; i++) {
    balls.push({ x: i + 0.5, y: ((i * 7) % 16) + 0.5, vx: 0.25, vy: -0.5, mass: (i % 3) + 1.5, bounces: 0 });
  }
  for (let tick = 0; tick < size; tick++) {
    for (let i = 0; i < balls.length; i++) {
      for (let j = 0; j < i; j++) repel(balls[i], balls[j]);
    }
    for (const ball of balls) move(ball);
  }
  let checksum = 0;
  for (const ball of balls) checksum += ball.bounces + Math.floor(ball.x * 1000);
  return checksum;
}

harness.measure(run);
