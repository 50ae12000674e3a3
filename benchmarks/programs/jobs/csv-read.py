"""Streams the rows of a CSV file by their header, and sums up the sales of each city."""

import csv
import sys


def main(path: str) -> None:
    takings: dict[str, float] = {}
    notes: dict[str, int] = {}
    with open(path, encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            takings[row["city"]] = takings.get(row["city"], 0) + int(row["quantity"]) * float(row["price"])
            notes[row["note"]] = notes.get(row["note"], 0) + 1
    for city in sorted(takings):
        print(f"{city} {takings[city]:.2f}")
    for note in sorted(notes):
        print(notes[note], note)


main(sys.argv[1])
