"""Builds rows of orders, writes them as a CSV file, and prints that file's digest."""

import csv
import hashlib
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

NOTES = ["", "paid by card", "late, but whole", 'a 12" box', "left at the door"]


def order(i: int) -> dict[str, object]:
    return {"id": i, "product": f"product-{i % 5000}", "quantity": i % 20, "price": i % 400 + 0.25,
            "note": NOTES[i % 5]}


with TemporaryDirectory() as folder:
    path = Path(folder, "orders.csv")
    rows = [order(i) for i in range(int(sys.argv[1]))]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    print(hashlib.sha1(path.read_bytes()).hexdigest())
