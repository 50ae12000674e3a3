"""Sorting: numbers with a quicksort written here, and records with the built-in sort."""

import harness


def quicksort(items: list[int], low: int, high: int) -> None:
    if low >= high:
        return
    pivot = items[low]
    i, j = low, high
    while i <= j:
        while items[i] < pivot:
            i += 1
        while items[j] > pivot:
            j -= 1
        if i <= j:
            items[i], items[j] = items[j], items[i]
            i += 1
            j -= 1
    quicksort(items, low, j)
    quicksort(items, i, high)


def run(size: int) -> int:
    seed = 1
    checksum = 0
    for _ in range(size):
        numbers = []
        players = []
        for id_ in range(2000):
            seed = (seed * 1021 + 7) % 1048573
            numbers.append(seed)
            players.append({"id": id_, "score": seed % 5003 * 2000 + id_})
        quicksort(numbers, 0, len(numbers) - 1)
        players.sort(key=lambda player: player["score"])
        for number, player in zip(numbers, players):
            checksum = (checksum * 31 + number + player["id"]) % 1000003
    return checksum


harness.measure(run)
