"""Recursion over linked objects: the edit distance of two short chains, with nothing remembered."""

from __future__ import annotations

import harness


class Link:
    def __init__(self, value: int, next_: Link | None) -> None:
        self.value = value
        self.next = next_


def chain(count: int, seed: int) -> Link | None:
    if count == 0:
        return None
    return Link(seed % 6, chain(count - 1, (seed * 1021 + 7) % 1048573))


def length(link: Link | None) -> int:
    if link is None:
        return 0
    return 1 + length(link.next)


def smaller(a: int, b: int) -> int:
    return a if a < b else b


def distance(a: Link | None, b: Link | None) -> int:
    if a is None or b is None:
        return length(a) + length(b)
    if a.value == b.value:
        return distance(a.next, b.next)
    return 1 + smaller(distance(a.next, b.next), smaller(distance(a.next, b), distance(a, b.next)))


def run(size: int) -> int:
    checksum = 0
    for round_ in range(size):
        checksum = (checksum * 31 + distance(chain(6, round_ % 100), chain(6, round_ % 100 + 500))) % 1000003
    return checksum


harness.measure(run)
