"""Integers and lists: sieve for primes, then count the ways to write a number as a sum of them."""

import harness


def primes_up_to(limit: int) -> list[int]:
    crossed = [0] * (limit + 1)
    primes = []
    for n in range(2, limit + 1):
        if crossed[n] == 0:
            primes.append(n)
            for multiple in range(n * n, limit + 1, n):
                crossed[multiple] = 1
    return primes


def ways_to_sum(target: int, parts: list[int]) -> int:
    ways = [0] * (target + 1)
    ways[0] = 1
    for part in parts:
        if part > target:
            break
        for total in range(part, target + 1):
            ways[total] = (ways[total] + ways[total - part]) % 1000003
    return ways[target]


def run(size: int) -> int:
    checksum = 0
    for round_ in range(size):
        primes = primes_up_to(5000 + round_ % 100)
        checksum = (checksum + len(primes) + ways_to_sum(1000 + round_ % 50, primes)) % 1000003
    return checksum


harness.measure(run)
