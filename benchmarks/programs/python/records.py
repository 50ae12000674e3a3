"""Maps as records: balls that push each other apart and bounce inside a box."""

from math import floor

import harness

Ball = dict[str, float]


def repel(a: Ball, b: Ball) -> None:
    dx = a["x"] - b["x"]
    dy = a["y"] - b["y"]
    push = 0.01 / (dx * dx + dy * dy + 0.5)
    a["vx"] += dx * push * b["mass"]
    a["vy"] += dy * push * b["mass"]
    b["vx"] -= dx * push * a["mass"]
    b["vy"] -= dy * push * a["mass"]


def move(ball: Ball) -> None:
    ball["x"] += ball["vx"] * 0.1
    ball["y"] += ball["vy"] * 0.1
    if ball["x"] < 0 and ball["vx"] < 0 or ball["x"] > 20 and ball["vx"] > 0:
        ball["vx"] = -ball["vx"]
        ball["bounces"] += 1
    if ball["y"] < 0 and ball["vy"] < 0 or ball["y"] > 20 and ball["vy"] > 0:
        ball["vy"] = -ball["vy"]
        ball["bounces"] += 1


def run(size: int) -> int:
    balls = [
        {"x": i + 0.5, "y": i * 7 % 16 + 0.5, "vx": 0.25, "vy": -0.5, "mass": i % 3 + 1.5, "bounces": 0}
        for i in range(16)
    ]
    for _ in range(size):
        for i, ball in enumerate(balls):
            for j in range(i):
                repel(ball, balls[j])
        for ball in balls:
            move(ball)
    return sum(floor(ball["bounces"]) + floor(ball["x"] * 1000) for ball in balls)


harness.measure(run)
