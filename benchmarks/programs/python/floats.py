"""Floating point: the brightness of a Julia set, sampled row by row."""

from math import floor, sqrt

import harness


def brightness(x: float, y: float) -> float:
    steps = 0
    while steps < 60 and x * x + y * y < 4.0:
        x, y = x * x - y * y - 0.79, 2.0 * x * y + 0.15
        steps += 1
    return steps / (1.0 + sqrt(x * x + y * y))


def run(size: int) -> int:
    total = 0.0
    for row in range(size):
        for column in range(200):
            total += brightness(column / 66.5 - 1.5, 1.8 * row / size - 0.9)
    return floor(total)


harness.measure(run)
