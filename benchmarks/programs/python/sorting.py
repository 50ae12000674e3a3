"""Sorting: numbers with a quicksort and records with a merge sort, both written here."""

from collections.abc import Callable

import harness

Player = dict[str, int]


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


def merge_sort(items: list[Player], key: Callable[[Player], int]) -> list[Player]:
    if len(items) < 2:
        return items
    middle = len(items) // 2
    left = merge_sort(items[:middle], key)
    right = merge_sort(items[middle:], key)
    i = 0
    j = 0
    for at in range(len(items)):
        if j == len(right) or i < len(left) and key(left[i]) <= key(right[j]):
            items[at] = left[i]
            i += 1
        else:
            items[at] = right[j]
            j += 1
    return items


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
        merge_sort(players, lambda player: player["score"])
        for number, player in zip(numbers, players):
            checksum = (checksum * 31 + number + player["id"]) % 1000003
    return checksum


harness.measure(run)
