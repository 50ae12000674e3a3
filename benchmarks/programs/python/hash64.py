"""Exact numbers of 64 bits: hash a random generator's bytes with FNV-1a. Both multiply, and then mask."""

import harness

MASK = 0xFFFFFFFFFFFFFFFF


def run(size: int) -> int:
    state = 1
    hash_ = 0xcbf29ce484222325
    for _ in range(size):
        state = (state * 6364136223846793005 + 1442695040888963407) & MASK
        hash_ = ((hash_ ^ (state >> 56)) * 0x100000001b3) & MASK
    return hash_


harness.measure(run)
