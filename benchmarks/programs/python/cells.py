"""Maps whose string keys are built for each look-up: walk over a grid, and count the visits to each cell."""

import harness


def run(size: int) -> int:
    seed = 1
    checksum = 0
    for _ in range(size):
        visits: dict[str, int] = {}
        x = 0
        y = 0
        for _ in range(5000):
            seed = (seed * 1021 + 7) % 1048573
            x += seed % 3 - 1
            y += seed % 5 - 2
            cell = f"{x},{y}"
            visits[cell] = visits.get(cell, 0) + 1
            if f"{x},{y + 1}" in visits:
                checksum += 1
        checksum = (checksum + len(visits)) % 1000003
    return checksum


harness.measure(run)
