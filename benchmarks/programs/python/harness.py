"""Times a program. Its arguments are SIZE PASSES, and each pass prints "SECONDS CHECKSUM"."""

import sys
from collections.abc import Callable
from time import perf_counter

size = int(sys.argv[1])
passes = int(sys.argv[2])
now = perf_counter


def report(started: float, checksum: int) -> None:
    print(now() - started, checksum, flush=True)


def measure(work: Callable[[int], int]) -> None:
    for _ in range(passes):
        started = now()
        report(started, work(size))
