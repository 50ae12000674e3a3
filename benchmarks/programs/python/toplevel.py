"""All work at the top level, in global variables: a random walk around a ring."""

from math import floor

import harness

for _ in range(harness.passes):
    started = harness.now()
    visits = [0] * 256
    seed = 1
    position = 0
    average = 0.5
    for _ in range(harness.size):
        seed = (seed * 1021 + 7) % 1048573
        if seed % 8 < 3:
            position = (position + 255) % 256
        else:
            position = (position + seed % 5) % 256
        visits[position] += 1
        average = average * 0.999 + position * 0.001
    checksum = floor(average * 1000)
    for count in visits:
        checksum = (checksum * 31 + count) % 1000003
    harness.report(started, checksum)
