"""A large exact number: multiply out a factorial, and add up its printed digits."""

import sys

import harness

sys.set_int_max_str_digits(0)


def run(size: int) -> int:
    product = 1
    for n in range(1, size + 1):
        product *= n
    return sum(map(int, str(product)))


harness.measure(run)
