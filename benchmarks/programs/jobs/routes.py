"""Dijkstra's search over a square of that many cells, with the library's heap and set."""

import sys
from heapq import heappop, heappush
from math import isqrt

STEPS = [(1, 0), (0, 1), (-1, 0), (0, -1)]


def main(side: int) -> None:
    settled = set()
    frontier = [(0, 0, 0)]
    total = 0
    while frontier:
        cost, x, y = heappop(frontier)
        if (x, y) in settled:
            continue
        settled.add((x, y))
        total += cost
        for dx, dy in STEPS:
            nx, ny = x + dx, y + dy
            if 0 <= nx < side and 0 <= ny < side and (nx, ny) not in settled:
                heappush(frontier, (cost + (x * 7 + ny * 13 + nx * y) % 9 + 1, nx, ny))
    print(f"{len(settled)} cells cost {total}")


main(isqrt(int(sys.argv[1])))
