"""Formats and prints a long statement of account, in columns."""

import sys


def main(count: int) -> None:
    kinds = ["rent", "groceries", "travel", "insurance", "books"]
    seed = 1
    balance = 0
    for row in range(count):
        seed = seed * 48271 % 2147483647
        cents = seed % 100000
        balance += cents
        print("%8d %-10s %9.2f %d" % (row, kinds[seed % 5], cents / 100, balance))


main(int(sys.argv[1]))
