"""String building and scanning: write a log, scan it character by character, then split and search it."""

import harness

VERBS = ["get", "put", "post", "delete", "head"]


def write_log(seed: int) -> str:
    lines = []
    for _ in range(200):
        seed = (seed * 1021 + 7) % 1048573
        lines.append(f"{VERBS[seed % 5]} /item/{seed % 997} took {seed % 89}ms")
    return "\n".join(lines)


def sum_numbers(text: str) -> int:
    total = 0
    number = 0
    for character in text:
        code = ord(character)
        if 48 <= code <= 57:
            number = number * 10 + code - 48
        else:
            total += number
            number = 0
    return total + number


def summarise(text: str) -> str:
    summary = ""
    for line in text.split("\n"):
        if line.startswith("p"):
            summary += line[: line.find(" took")].upper() + ";"
    return summary


def run(size: int) -> int:
    checksum = 0
    for round_ in range(size):
        log = write_log(round_)
        summary = summarise(log)
        checksum = (checksum + sum_numbers(log) + sum_numbers(summary) + len(summary)) % 1000003
    return checksum


harness.measure(run)
