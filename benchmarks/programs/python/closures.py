"""Closures and list methods: pipelines of map, filter and reduce over functions made on the fly."""

from collections.abc import Callable
from functools import reduce

import harness

Step = Callable[[int], int]


def scale(factor: int) -> Step:
    return lambda x: x * factor % 1009


def compose(first: Step, second: Step) -> Step:
    return lambda x: second(first(x))


def running_total() -> Step:
    total = 0

    def add(x: int) -> int:
        nonlocal total
        total += x
        return total

    return add


def run(size: int) -> int:
    numbers = list(range(1000))
    checksum = 0
    for round_ in range(size):
        offset = round_ % 97
        divisor = round_ % 3 + 2
        scaled = map(compose(lambda x: x + offset, scale(round_ % 13 + 2)), numbers)
        kept = filter(lambda x: x % divisor != 0, scaled)
        totals = map(running_total(), kept)
        checksum = reduce(lambda hash_, x: (hash_ * 31 + x) % 1000003, totals, checksum)
    return checksum


harness.measure(run)
