"""Modular arithmetic on exact numbers: inverses by repeated squaring, under a prime of 30 bits and one of 61."""

import harness


def power(base: int, exponent: int, modulus: int) -> int:
    result = 1
    while exponent > 0:
        if exponent & 1 == 1:
            result = result * base % modulus
        base = base * base % modulus
        exponent >>= 1
    return result


def run(size: int) -> int:
    checksum = 0
    for prime in (1000000007, 2305843009213693951):
        for n in range(1, size + 1):
            checksum = (checksum + power(n, prime - 2, prime)) % prime
    return checksum


harness.measure(run)
