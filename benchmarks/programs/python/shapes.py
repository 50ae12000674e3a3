"""Polymorphic objects in a collection class of the script's own, which is walked with closures."""

from __future__ import annotations

from collections.abc import Callable

import harness


class Bag:
    def __init__(self) -> None:
        self.items: list[Shape] = []

    def add(self, item: Shape) -> None:
        self.items.append(item)

    def each(self, action: Callable[[Shape], None]) -> None:
        for item in self.items:
            action(item)

    def select(self, test: Callable[[Shape], bool]) -> Bag:
        chosen = Bag()
        self.each(lambda item: chosen.add(item) if test(item) else None)
        return chosen

    def total(self, measure: Callable[[Shape], int]) -> int:
        total = 0

        def add(item: Shape) -> None:
            nonlocal total
            total += measure(item)

        self.each(add)
        return total


class Square:
    def __init__(self, side: int) -> None:
        self.side = side

    def area(self) -> int:
        return self.side * self.side

    def grow(self, by: int) -> None:
        self.side = (self.side + by) % 50


class Triangle:
    def __init__(self, base: int, height: int) -> None:
        self.base = base
        self.height = height

    def area(self) -> int:
        return self.base * self.height

    def grow(self, by: int) -> None:
        self.height = (self.height + by) % 40


class Frame:
    def __init__(self, border: int, content: Shape) -> None:
        self.border = border
        self.content = content

    def area(self) -> int:
        return self.content.area() + 4 * self.border

    def grow(self, by: int) -> None:
        self.content.grow(by + 1)


class Group:
    def __init__(self, parts: Bag) -> None:
        self.parts = parts

    def area(self) -> int:
        return self.parts.total(lambda part: part.area())

    def grow(self, by: int) -> None:
        self.parts.each(lambda part: part.grow(by))


Shape = Square | Triangle | Frame | Group


def draw(count: int, depth: int) -> Bag:
    shapes = Bag()
    for i in range(count):
        if i % 4 == 3 and depth > 0:
            shapes.add(Group(draw(5, depth - 1)))
        elif i % 3 == 0:
            shapes.add(Square(i % 50))
        elif i % 3 == 1:
            shapes.add(Triangle(i % 7 + 1, i % 40))
        else:
            shapes.add(Frame(i % 5, Square(depth)))
    return shapes


def run(size: int) -> int:
    drawing = draw(100, 2)
    checksum = 0
    for round_ in range(size):
        limit = round_ % 900
        large = drawing.select(lambda shape: shape.area() > limit)
        drawing.each(lambda shape: shape.grow(round_ % 5))
        checksum = (checksum + large.total(lambda shape: shape.area() % 101)) % 1000003
    return checksum


harness.measure(run)
