"""Many small lists: build a tree of them, each made at its full length, and count the slots."""

from typing import Any

import harness


def build(depth: int, seed: int) -> list[Any]:
    if depth == 0:
        return [None] * (seed % 9 + 1)
    children: list[Any] = [None] * 4
    for i in range(4):
        children[i] = build(depth - 1, (seed * 1021 + i) % 65521)
    return children


def count_slots(tree: list[Any], depth: int) -> int:
    slots = len(tree)
    if depth > 0:
        for child in tree:
            slots += count_slots(child, depth - 1)
    return slots


def run(size: int) -> int:
    checksum = 0
    for round_ in range(size):
        checksum = (checksum + count_slots(build(6, round_ % 1000), 6)) % 1000003
    return checksum


harness.measure(run)
