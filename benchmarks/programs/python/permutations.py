"""Recursive methods that swap the items of a list field: try every order of seven guests."""

import harness


class Seating:
    def __init__(self, first: int) -> None:
        self.guests = list(range(first, first + 7))
        self.score = 0

    def swap(self, i: int, j: int) -> None:
        self.guests[i], self.guests[j] = self.guests[j], self.guests[i]

    def arrange(self, seat: int) -> None:
        if seat == 0:
            if self.guests[0] < self.guests[3]:
                self.score += self.guests[6]
            return
        for other in range(seat + 1):
            self.swap(other, seat)
            self.arrange(seat - 1)
            self.swap(other, seat)


def run(size: int) -> int:
    checksum = 0
    for round_ in range(size):
        seating = Seating(round_ % 100)
        seating.arrange(6)
        checksum = (checksum + seating.score) % 1000003
    return checksum


harness.measure(run)
