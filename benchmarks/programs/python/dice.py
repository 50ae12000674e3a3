"""Seeded random numbers for the applications. The products pass 2^31, and stay below 2^53."""

from typing import TypeVar

T = TypeVar("T")


class Dice:
    def __init__(self, seed: int) -> None:
        self.state = seed

    def below(self, limit: int) -> int:
        self.state = self.state * 48271 % 2147483647
        return self.state % limit

    def between(self, low: int, high: int) -> int:
        return low + self.below(high - low + 1)

    def pick(self, choices: list[T]) -> T:
        return choices[self.below(len(choices))]


def mix(checksum: int, value: int) -> int:
    return (checksum * 65599 + value) % 1000000007
