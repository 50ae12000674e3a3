"""Recursion: Fibonacci numbers and binomial coefficients, straight from their definitions."""

import harness


def fibonacci(n: int) -> int:
    if n < 2:
        return n
    return fibonacci(n - 1) + fibonacci(n - 2)


def choose(n: int, k: int) -> int:
    if k == 0 or k == n:
        return 1
    return choose(n - 1, k - 1) + choose(n - 1, k)


def run(size: int) -> int:
    checksum = 0
    for round_ in range(size):
        checksum = (checksum + fibonacci(18 + round_ % 4) + choose(16, 5 + round_ % 3)) % 1000003
    return checksum


harness.measure(run)
