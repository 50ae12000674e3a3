"""Classes with polymorphic calls: evaluate a formula held as a tree of five kinds of node."""

import harness


class Formula:
    def evaluate(self, x: int) -> int:
        raise NotImplementedError


class Constant(Formula):
    def __init__(self, value: int) -> None:
        self.value = value

    def evaluate(self, x: int) -> int:
        return self.value


class Variable(Formula):
    def evaluate(self, x: int) -> int:
        return x


class Operation(Formula):
    def __init__(self, left: Formula, right: Formula) -> None:
        self.left = left
        self.right = right

    def evaluate(self, x: int) -> int:
        return self.combine(self.left.evaluate(x), self.right.evaluate(x))

    def combine(self, a: int, b: int) -> int:
        raise NotImplementedError


class Sum(Operation):
    def combine(self, a: int, b: int) -> int:
        return (a + b) % 10007


class Product(Operation):
    def combine(self, a: int, b: int) -> int:
        return a * b % 10007


class Distance(Operation):
    def combine(self, a: int, b: int) -> int:
        return a - b if a > b else b - a


def build(depth: int, seed: int) -> Formula:
    if depth == 0:
        return Variable() if seed % 2 == 0 else Constant(seed)
    left = build(depth - 1, (seed * 31 + 7) % 1009)
    right = build(depth - 1, (seed * 17 + 3) % 1009)
    if seed % 3 == 0:
        return Sum(left, right)
    if seed % 3 == 1:
        return Product(left, right)
    return Distance(left, right)


def run(size: int) -> int:
    formula = build(8, 1)
    checksum = 0
    for x in range(size):
        checksum = (checksum + formula.evaluate(x % 10007)) % 1000003
    return checksum


harness.measure(run)
